export { PlatformError as Error, type FileSystem } from "effect"
export { HttpClient as Client } from "effect/http"
// TODO(schema-codemod): @effect/platform/MsgPack: Call the package msgpackr in a schema transformation or a stream, or change to Ndjson on both ends.
export { MsgPack } from "@effect/platform"
export * as Jar from "effect/http/Cookies"
export { fromInput } from "effect/http/Headers"
export * from "@effect/platform-node"
export { NodeChildProcessSpawner as NodeCommandExecutor, NodeServices as NodeContext } from "@effect/platform-node"
// TODO(schema-codemod): @effect/rpc: Import each module from its new place.
export * from "@effect/rpc"

export const later = () => import("effect/http/Url").then((module) => module.fromString)
