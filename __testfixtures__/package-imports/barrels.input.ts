import { FileSystem, Headers as H, type HttpApiSecurity, Path, UrlParams } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import type { SqlClient } from "@effect/sql"
import { Effect } from "effect"

export type Needs = SqlClient.SqlClient | HttpApiSecurity.Basic

export const observeAll = () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const path = yield* Path.Path
    return [yield* fs.exists(path.resolve(".")), H.fromInput({ A: "1" }).a, UrlParams.toString(UrlParams.empty)]
  }).pipe(Effect.provide(NodeContext.layer), Effect.runPromise)
