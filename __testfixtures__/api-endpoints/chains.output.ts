import { Effect, Layer, Schema } from "effect"
import { HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiError, HttpApiGroup, HttpApiSchema } from "effect/http-api"
import * as SchemaCompat from "../schema-compat"

class Frozen extends Schema.TaggedError<Frozen>()("Frozen", {}, { httpApiStatus: 423 }) {}
class Overdrawn extends Schema.TaggedError<Overdrawn>()("Overdrawn", {}, { httpApiStatus: 402 }) {}
class Closed extends Schema.TaggedError<Closed>()("Closed", {}) {}
class Refusal extends Schema.Union([Frozen, Overdrawn]) {}
const Trouble = Schema.Union([Refusal, HttpApiError.ConflictNoContent])

const Settled = Schema.TaggedStruct("Settled", { note: Schema.optional(Schema.String) })
const Queued = Schema.TaggedStruct("Queued", {}).annotate({ httpApiStatus: 202 })
const Page = Schema.Struct({ size: Schema.optional(SchemaCompat.NumberFromString) })
class Filter extends Schema.Class<Filter>("Filter")({ owner: Schema.String }) {}
const account = Schema.Trim

const close = HttpApiEndpoint.delete("close", "/:account", {
  params: { account },
  error: [Frozen, Overdrawn]
})
const audited = <Name extends string>(name: Name) => HttpApiEndpoint.get(name, "/audit", { success: Schema.Int })

class Accounts extends HttpApiGroup.make("accounts")
  .add(
    HttpApiEndpoint.post("pay", "/:account/pay/:1", {
      params: { account, 1: SchemaCompat.NumberFromString },
      // Either at once, or later.
      success: [Settled, Queued],
      error: [...Trouble.members[0].members, Trouble.members[1], Closed.pipe(HttpApiSchema.status(410))], // each has its status
      disableCodecs: true
    })
  )
  .add(HttpApiEndpoint.get("list", "/", {
    query: Page.fields,
    success: Settled,
    disableCodecs: true
  }))
  .add(HttpApiEndpoint.get("filter", "/filter", {
    query: Filter,
    success: SchemaCompat.plainJson(Settled.pipe(HttpApiSchema.status(203)))
  }))
  .add(HttpApiEndpoint.get("search", "/search", {
    payload: Page.fields,
    success: HttpApiSchema.Empty(205)
  }))
  .add(HttpApiEndpoint.make("PUT")("touch", "/touch", { success: [HttpApiSchema.NoContent, Schema.Int] }).prefix("/v2"))
  .add(close)
  .add(audited("audit").pipe(SchemaCompat.addError(Closed)))
  .prefix("/accounts")
  .pipe(SchemaCompat.addError(HttpApiError.UnauthorizedNoContent)) {}

const Api = HttpApi.make("bank").addHttpApi(HttpApi.make("core").add(Accounts).pipe(SchemaCompat.withErrorResponses)).prefix("/api")

const failures = [new Frozen(), new Overdrawn(), new HttpApiError.Conflict(), new Closed()]
const AccountsLive = HttpApiBuilder.group(Api, "accounts", (handlers) =>
  handlers
    .handle("pay", ({ params }) =>
      Effect.gen(function* () {
        const failure = failures[params[1]]
        if (failure) return yield* Effect.fail(failure)
        return params.account === "slow" ? Queued.make({}) : Settled.make({ note: undefined })
      })
    )
    .handle("list", ({ query }) => Effect.succeed(Settled.make({ note: query.size?.toFixed() })))
    .handle("filter", ({ query }) => Effect.succeed(Settled.make({ note: query.owner || undefined })))
    .handle("search", ({ payload }) => (payload.size ? Effect.void : Effect.fail(new HttpApiError.Unauthorized())))
    .handle("touch", () => Effect.orDie(new Frozen()))
    .handle("close", () => Effect.die(new Overdrawn()))
    .handle("audit", () => Effect.succeed(0.5))
)
const ApiLive = HttpApiBuilder.layer(Api).pipe(Layer.provide(AccountsLive))

const send = async (path: string, init?: RequestInit) => {
  const { handler } = HttpRouter.toWebHandler(Layer.provideMerge(ApiLive, HttpServer.layerServices), { disableLogger: true })
  const response = await handler(new Request(`http://app.test${path}`, init))
  const text = await response.text()
  const body = text.startsWith("{") ? JSON.parse(text) : text
  return [response.status, response.headers.get("content-type"), body._tag === "HttpApiDecodeError" ? body._tag : body]
}

export const observePayments = () =>
  Promise.all(
    ["a/pay/0", "a/pay/1", "a/pay/2", "a/pay/3", "a/pay/9", "slow/pay/9", "a/pay/x"].map((path) =>
      send(`/api/accounts/${path}`, { method: "POST" })
    )
  )
export const observeReads = () =>
  Promise.all(
    ["", "?size=2", "/filter?owner=", "/filter?owner=ann", "/search?size=1", "/search", "/audit"].map((path) =>
      send(`/api/accounts${path}`)
    )
  )
export const observeOthers = () =>
  Promise.all([send("/api/accounts/v2/touch", { method: "PUT" }), send("/api/accounts/a", { method: "DELETE" })])
