import { assertExitSuccess, assertFailure, assertSuccess } from "@effect/vitest/utils"
import { Exit, Result } from "effect"

assertExitSuccess(Exit.succeed(1), 1)
assertSuccess(Result.succeed(1), 1)
assertFailure(Result.fail("no"), "no")
