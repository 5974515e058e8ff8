import * as Platform from "@effect/platform"

const headers: Platform.Headers.Headers = Platform.Headers.fromInput({ A: "1" })
export const header = headers.a

export type Client = import("@effect/platform").HttpClient.HttpClient
export type Failure = import("@effect/platform").Error.PlatformError
export type Jar = import("@effect/platform/Cookies").Cookies
export type Module = typeof import("@effect/platform/Headers")

export async function observeLoaded() {
  const { Headers, Error: Errors, Path } = await import("@effect/platform")
  const Cookies = await import("@effect/platform/Cookies")
  const { NodeContext } = await import("@effect/platform-node")
  const loaded = [Errors.isPlatformError, Path.layer, NodeContext.layer].every(Boolean)
  return [Headers.fromInput({ B: "2" }).b, Cookies.isEmpty(Cookies.empty), loaded]
}
