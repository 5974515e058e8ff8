export { Error, type FileSystem, HttpClient as Client, MsgPack } from "@effect/platform"
export * as Jar from "@effect/platform/Cookies"
export { fromInput } from "@effect/platform/Headers"
export * from "@effect/platform-node"
export * from "@effect/rpc"

export const later = () => import("@effect/platform/Url").then((module) => module.fromString)
