import { NodeFileSystem, NodeHttpClient, NodePath, NodeRuntime, NodeServices, NodeStream } from "@effect/platform-node"
import { Config, ConfigProvider, Effect, FileSystem, Layer, Stream } from "effect"
import { KeyValueStore } from "effect/persistence"
import { Readable } from "node:stream"

export const main = () => NodeRuntime.runMain(Effect.provide(Effect.void, NodeHttpClient.layerNodeHttp))

export const observeFiles = () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    const root = yield* fs.makeTempDirectoryScoped()
    yield* fs.writeFileString(`${root}/.env`, "SHOP_NAME=Corner\nSHOP_MOTTO=\n")
    yield* fs.writeFileString(`${root}/SHOP_NAME`, "Tree\n")
    const name = Config.String("SHOP_NAME")
    yield* Effect.provide(
      Effect.flatMap(KeyValueStore.KeyValueStore, (store) => store.set("a b", "1")),
      Layer.provide(KeyValueStore.layerFileSystem(root), [NodeFileSystem.layer, NodePath.layer])
    )
    return [
      yield* Effect.provide(Effect.all([name, Config.String("SHOP_MOTTO")]), ConfigProvider.layer(ConfigProvider.fromDotEnv({ path: `${root}/.env`, preserveEmptyStrings: true }))),
      yield* Effect.provide(Effect.isSuccess(name), ConfigProvider.layerAdd(
        Effect.orElseSucceed(ConfigProvider.fromDotEnv({ path: `${root}/absent`, preserveEmptyStrings: true }), () => ConfigProvider.fromUnknown({}))
      )),
      yield* Effect.provide(name, ConfigProvider.layer(ConfigProvider.fromDir({ rootPath: root, preserveEmptyStrings: true }))),
      (yield* fs.readDirectory(root)).sort()
    ]
  }).pipe(Effect.scoped, Effect.provide(NodeServices.layer), Effect.runPromise)

const source = () => Readable.from([Buffer.from("ab")], { objectMode: false })

export const observeStreams = () =>
  Effect.runPromise(
    Effect.all([
      Stream.mkString(Stream.decodeText(NodeStream.fromReadable({ evaluate: source, onError: String }))),
      NodeStream.toString(source, { onError: String })
    ])
  )
