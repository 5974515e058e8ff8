import { assertLeft, assertRight, assertSuccess } from "@effect/vitest/utils"
import { Either, Exit } from "effect"

assertSuccess(Exit.succeed(1), 1)
assertRight(Either.right(1), 1)
assertLeft(Either.left("no"), "no")
