import { Cookies, HttpBody, HttpClientRequest, UrlParams } from "@effect/platform"
import { Effect, Schema } from "effect"

const request = HttpClientRequest.get("/", { urlParams: { q: "a b", page: 2 } })

export const names = request.urlParams.map(([name]) => name)
export const record = Object.fromEntries(request.urlParams)
export const query = UrlParams.toString(request.urlParams)
export const decoded = Effect.runSync(UrlParams.schemaStruct(Schema.Struct({ q: Schema.String }))(request.urlParams))
export const cookie = Cookies.toCookieHeader(Cookies.unsafeSet(Cookies.empty, "a", "1"))
export const length = HttpBody.unsafeJson({ a: undefined }).contentLength
export const types = [request.body, HttpBody.text("a")].map((body) => body.contentType)
export const size = request.body.contentLength !== undefined ? request.body.contentLength.toString() : "none"
export const isRefusal = (error: Cookies.CookiesError) => error._tag === "CookieError"
