import * as EffectHeaders from "effect/http/Headers"

const headers: EffectHeaders.Headers = EffectHeaders.fromInput({ A: "1" })
export const header = headers.a

export type Client = import("effect/http").HttpClient.HttpClient
export type Failure = import("effect").PlatformError.PlatformError
export type Jar = import("effect/http/Cookies").Cookies
export type Module = typeof import("effect/http/Headers")

export async function observeLoaded() {
  const { Headers } = await import("effect/http"), { PlatformError: Errors, Path } = await import("effect")
  const Cookies = await import("effect/http/Cookies")
  const { NodeServices: NodeContext } = await import("@effect/platform-node")
  const loaded = [Errors.isPlatformError, Path.layer, NodeContext.layer].every(Boolean)
  return [Headers.fromInput({ B: "2" }).b, Cookies.isEmpty(Cookies.empty), loaded]
}
