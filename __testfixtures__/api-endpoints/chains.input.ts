import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpApiSchema,
  HttpServer
} from "@effect/platform"
import { Effect, Layer, Schema } from "effect"

class Frozen extends Schema.TaggedError<Frozen>()("Frozen", {}, HttpApiSchema.annotations({ status: 423 })) {}
class Overdrawn extends Schema.TaggedError<Overdrawn>()("Overdrawn", {}, HttpApiSchema.annotations({ status: 402 })) {}
class Closed extends Schema.TaggedError<Closed>()("Closed", {}) {}
class Refusal extends Schema.Union(Frozen, Overdrawn) {}
const Trouble = Schema.Union(Refusal, HttpApiError.Conflict)

const Settled = Schema.TaggedStruct("Settled", { note: Schema.optional(Schema.String) })
const Queued = Schema.TaggedStruct("Queued", {}).annotations(HttpApiSchema.annotations({ status: 202 }))
const Page = Schema.Struct({ size: Schema.optional(Schema.NumberFromString) })
class Filter extends Schema.Class<Filter>("Filter")({ owner: Schema.String }) {}
const account = HttpApiSchema.param("account", Schema.Trim)

const close = HttpApiEndpoint.del("close")`/${account}`.addError(Schema.Union(Frozen, Overdrawn))
const audited = <Name extends string>(name: Name) => HttpApiEndpoint.get(name, "/audit").addSuccess(Schema.Int)

class Accounts extends HttpApiGroup.make("accounts")
  .addError(HttpApiError.Unauthorized)
  .add(
    HttpApiEndpoint.post("pay")`/${account}/pay/${Schema.NumberFromString}`
      // Either at once, or later.
      .addSuccess(Schema.Union(Settled, Queued))
      .addError(Trouble) // each has its status
      .addError(Closed, { status: 410 })
  )
  .add(HttpApiEndpoint.get("list", "/").setUrlParams(Page).addSuccess(Settled))
  .add(HttpApiEndpoint.get("filter", "/filter").setUrlParams(Filter).addSuccess(Settled, { status: 203 }))
  .add(HttpApiEndpoint.get("search", "/search").setPayload(Page).addSuccess(Schema.Void, { status: 205 }))
  .add(HttpApiEndpoint.make("PUT")("touch", "/touch").addSuccess(Schema.Void).addSuccess(Schema.Int).prefix("/v2"))
  .add(close)
  .add(audited("audit").addError(Closed))
  .prefix("/accounts") {}

const Api = HttpApi.make("bank").addHttpApi(HttpApi.make("core").add(Accounts)).prefix("/api")

const failures = [new Frozen(), new Overdrawn(), new HttpApiError.Conflict(), new Closed()]
const AccountsLive = HttpApiBuilder.group(Api, "accounts", (handlers) =>
  handlers
    .handle("pay", ({ path }) =>
      Effect.gen(function* () {
        const failure = failures[path[1]]
        if (failure) return yield* Effect.fail(failure)
        return path.account === "slow" ? Queued.make() : Settled.make({ note: undefined })
      })
    )
    .handle("list", ({ urlParams }) => Effect.succeed(Settled.make({ note: urlParams.size?.toFixed() })))
    .handle("filter", ({ urlParams }) => Effect.succeed(Settled.make({ note: urlParams.owner || undefined })))
    .handle("search", ({ payload }) => (payload.size ? Effect.void : Effect.fail(new HttpApiError.Unauthorized())))
    .handle("touch", () => Effect.orDie(new Frozen()))
    .handle("close", () => Effect.die(new Overdrawn()))
    .handle("audit", () => Effect.succeed(0.5))
)
const ApiLive = HttpApiBuilder.api(Api).pipe(Layer.provide(AccountsLive))

const send = async (path: string, init?: RequestInit) => {
  const { handler } = HttpApiBuilder.toWebHandler(Layer.mergeAll(ApiLive, HttpServer.layerContext))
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
