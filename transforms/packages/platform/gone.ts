// The modules that v4 lacks, or has remade as a whole.
import type { Advice } from "../../../src/kit/index.js"

const workers: Advice = {
  message: "v4's workers only pass messages: pools, serialized requests and their runners are gone.",
  fix: "Describe the requests as an RpcGroup. Use `RpcClient.layerProtocolWorker` for the pool, and `RpcServer.layerProtocolWorkerRunner` in the worker."
}
const watcher: Advice = {
  message: "v4 has no backend for @parcel/watcher.",
  fix: "Leave the layer out and watch with `{ recursive: true }`, or provide a `FileSystem.WatchBackend` of your own."
}
const addresses: Advice = {
  message: "v4 has remade this module: an address is a `SocketAddress`, and an error's `reason` is an object.",
  fix: "Adapt this use to `SocketServer` of effect/socket."
}
const reasons: Advice = {
  message: "In v4 this error's `reason` is an object.",
  fix: "Build it from one of the module's reason classes, and test `reason._tag`."
}

export const goneModules: Readonly<Record<string, Advice>> = {
  "@effect/platform/Worker": workers,
  "@effect/platform/WorkerRunner": workers,
  "@effect/platform/WorkerError": reasons,
  "@effect/platform/SocketServer": addresses,
  "@effect/platform-node/NodeWorker": workers,
  "@effect/platform-node/NodeWorkerRunner": workers,
  "@effect/platform-bun/BunWorker": workers,
  "@effect/platform-bun/BunWorkerRunner": workers,
  "@effect/platform-browser/BrowserWorker": workers,
  "@effect/platform-browser/BrowserWorkerRunner": workers,
  "@effect/platform-browser/Geolocation": reasons,
  "@effect/platform-browser/Permissions": reasons,
  "@effect/platform-node/NodeFileSystem.ParcelWatcher": watcher,
  "@effect/platform-bun/BunFileSystem.ParcelWatcher": watcher,
  "@effect/platform/MsgPack": {
    message: "v4 has no MessagePack.",
    fix: "Call the package msgpackr in a schema transformation or a stream, or change to Ndjson on both ends."
  }
}
