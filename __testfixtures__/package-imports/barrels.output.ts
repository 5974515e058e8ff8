import { NodeServices } from "@effect/platform-node"
import { Effect, FileSystem, Path } from "effect"
import { Headers as H, UrlParams } from "effect/http"
import type { HttpApiSecurity } from "effect/http-api"
import type { SqlClient } from "effect/sql"

export type Needs = SqlClient.SqlClient | HttpApiSecurity.Basic

export const observeAll = () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const path = yield* Path.Path
    return [yield* fs.exists(path.resolve(".")), H.fromInput({ A: "1" }).a, UrlParams.toString(UrlParams.empty)]
  }).pipe(Effect.provide(NodeServices.layer), Effect.runPromise)
