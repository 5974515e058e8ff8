import { NodeServices } from "@effect/platform-node"
import { ByteSize, Effect, FileSystem, Option, Stream } from "effect"

const appending: NonNullable<Parameters<FileSystem.FileSystem["open"]>[1]> = { flag: "r+" }

const program: Effect.Effect<unknown, unknown, NodeServices.NodeServices> = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const path = yield* fs.makeTempFileScoped()
  yield* fs.writeFileString(path, "abcdefgh")
  yield* fs.truncate(path, 6)
  const file = yield* fs.open(path, appending)
  yield* file.seek(BigInt(2), "start")
  const count = yield* Effect.map(file.read(new Uint8Array(3)), ByteSize.bytes)
  const info = yield* fs.stat(path)
  const chunks = yield* Stream.runCount(fs.stream(path, { chunkSize: 2 }))
  return [count, info.size < ByteSize.kibibytes(1), typeof Number(info.dev), Option.getOrNull(Option.map(info.nlink, Number)), chunks]
}).pipe(Effect.scoped)

export const observeFile = () => Effect.runPromise(Effect.provide(program, NodeServices.layer))
