import { Effect, Schema } from "effect"
import { Cookies, HttpBody, HttpClientRequest, UrlParams } from "effect/http"

const request = HttpClientRequest.get("/", { urlParams: { q: "a b", page: 2 } })

export const names = [...new URLSearchParams(UrlParams.toString(request.urlParams))].map(([name]) => name)
export const record = Object.fromEntries([...new URLSearchParams(UrlParams.toString(request.urlParams))])
export const query = UrlParams.toString(request.urlParams)
export const decoded = Effect.runSync(((params: UrlParams.UrlParams) => Schema.decodeUnknownEffect(Schema.Struct({ q: Schema.String }))(UrlParams.toRecord(params)))(request.urlParams))
export const cookie = Cookies.toCookieHeader(Cookies.setUnsafe(Cookies.empty, "a", "1"))
export const length = HttpBody.jsonUnsafe({ a: undefined }).contentLength
export const types = [request.body, HttpBody.text("a")].map((body) => ("contentType" in body ? body.contentType : undefined))
export const size = "contentLength" in request.body && request.body.contentLength !== undefined ? request.body.contentLength.toString() : "none"
export const isRefusal = (error: Cookies.CookiesError) => error._tag === "CookiesError"
