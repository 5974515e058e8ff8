import { FileSystem, KeyValueStore, PlatformConfigProvider } from "@effect/platform"
import { NodeContext, NodeHttpClient, NodeKeyValueStore, NodeRuntime, NodeStream } from "@effect/platform-node"
import { Config, Effect, Stream } from "effect"
import { Readable } from "node:stream"

export const main = () => NodeRuntime.runMain(Effect.provide(Effect.void, NodeHttpClient.layer), { disablePrettyLogger: true })

export const observeFiles = () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const root = yield* fs.makeTempDirectoryScoped()
    yield* fs.writeFileString(`${root}/.env`, "SHOP_NAME=Corner\nSHOP_MOTTO=\n")
    yield* fs.writeFileString(`${root}/SHOP_NAME`, "Tree\n")
    const name = Config.string("SHOP_NAME")
    yield* Effect.provide(
      Effect.flatMap(KeyValueStore.KeyValueStore, (store) => store.set("a b", "1")),
      NodeKeyValueStore.layerFileSystem(root)
    )
    return [
      yield* Effect.provide(Effect.all([name, Config.string("SHOP_MOTTO")]), PlatformConfigProvider.layerDotEnv(`${root}/.env`)),
      yield* Effect.provide(Effect.isSuccess(name), PlatformConfigProvider.layerDotEnvAdd(`${root}/absent`)),
      yield* Effect.provide(name, PlatformConfigProvider.layerFileTree({ rootDirectory: root })),
      (yield* fs.readDirectory(root)).sort()
    ]
  }).pipe(Effect.scoped, Effect.provide(NodeContext.layer), Effect.runPromise)

const source = () => Readable.from([Buffer.from("ab")], { objectMode: false })

export const observeStreams = () =>
  Effect.runPromise(
    Effect.all([
      Stream.mkString(Stream.decodeText(NodeStream.fromReadable(source, String))),
      NodeStream.toString(source, { onFailure: String })
    ])
  )
