import { FileSystem } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { Effect, Option, Stream } from "effect"

const appending: FileSystem.OpenFileOptions = { flag: "r+" }

const program: Effect.Effect<unknown, unknown, NodeContext.NodeContext> = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const path = yield* fs.makeTempFileScoped()
  yield* fs.writeFileString(path, "abcdefgh")
  yield* fs.truncate(path, FileSystem.Size(6))
  const file = yield* fs.open(path, appending)
  yield* file.seek(2, "start")
  const count = yield* file.read(new Uint8Array(3))
  const info = yield* fs.stat(path)
  const chunks = yield* Stream.runCount(fs.stream(path, { chunkSize: FileSystem.Size(2), bufferSize: 1 }))
  return [count, info.size < FileSystem.KiB(1), typeof info.dev, Option.getOrNull(info.nlink), chunks]
}).pipe(Effect.scoped)

export const observeFile = () => Effect.runPromise(Effect.provide(program, NodeContext.layer))
