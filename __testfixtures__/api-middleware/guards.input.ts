import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiSecurity,
  HttpServer,
  HttpServerRequest
} from "@effect/platform"
import { Context, Effect, Layer, Option, Redacted, Schema } from "effect"

const ran: Array<string> = []
const record = (name: string) => Effect.sync(() => void ran.push(name))

class User extends Context.Tag("User")<User, string>() {}
const Locale = Context.GenericTag<"Locale", string>("Locale")

class Login extends HttpApiMiddleware.Tag<Login>()("Login", {
  provides: User,
  failure: Schema.Union(HttpApiError.Unauthorized, HttpApiError.Forbidden),
  security: { basic: HttpApiSecurity.basic, key: HttpApiSecurity.apiKey({ key: "x-key" }), token: HttpApiSecurity.bearer }
}) {}
class Localized extends HttpApiMiddleware.Tag<Localized>()("Localized", { provides: Locale, optional: true }) {}
class Audit extends HttpApiMiddleware.Tag<Audit>()("Audit") {
  static readonly layer = Layer.succeed(this, record("audit"))
}
class Meter extends HttpApiMiddleware.Tag<Meter>()("Meter") {}

const byToken = (token: Redacted.Redacted) =>
  Redacted.value(token) === "t" ? Effect.succeed("robot") : Effect.fail(new HttpApiError.Forbidden())

const LoginLive = Layer.effect(
  Login,
  Effect.gen(function* () {
    const secret = yield* Effect.succeed("pw")
    return Login.of({
      basic: Effect.fnUntraced(function* ({ password, username }) {
        yield* record("login")
        return Redacted.value(password) === secret ? username : yield* new HttpApiError.Unauthorized()
      }),
      key(key) {
        if (Redacted.value(key) === "k") return Effect.succeed("script")
        return Effect.fail(new HttpApiError.Unauthorized())
      },
      token: byToken
    })
  })
)
const LocalizedLive = Layer.scoped(
  Localized,
  Effect.gen(function* () {
    return Effect.gen(function* () {
      const { headers } = yield* HttpServerRequest.HttpServerRequest
      return headers["accept-language"] ?? (yield* Effect.fail("none"))
    })
  })
)
const makeMeter = Effect.flatMap(Effect.void, () => Effect.succeed(record("meter")))
const MeterLive = Layer.effect(Meter, makeMeter)

const text = <Name extends string>(name: Name) => HttpApiEndpoint.get(name, `/${name}`).addSuccess(Schema.String)

const Guarded = HttpApiGroup.make("site")
  .middleware(Login)
  .add(HttpApiEndpoint.get("audited", "/audited").addSuccess(Schema.String).middleware(Audit))
  .add(text("metered"))
  .middlewareEndpoints(Meter)
  .middleware(Localized)
const Site = Guarded.add(text("later"))
const Api = HttpApi.make("api").add(Site)

const greet = () =>
  Effect.gen(function* () {
    return `${yield* User} ${Option.getOrElse(yield* Effect.serviceOption(Locale), () => "en")}`
  })
const SiteLive = HttpApiBuilder.group(Api, "site", (handlers) =>
  handlers.handle("audited", greet).handle("metered", greet).handle("later", greet)
).pipe(Layer.provide([LoginLive, LocalizedLive, Audit.layer, MeterLive]))
const ApiLive = HttpApiBuilder.api(Api).pipe(Layer.provide(SiteLive))

const send = async (path: string, init?: RequestInit) => {
  const { handler } = HttpApiBuilder.toWebHandler(Layer.mergeAll(ApiLive, HttpServer.layerContext))
  const response = await handler(new Request(`http://app.test${path}`, init))
  const text = await response.text()
  const body = text.startsWith("{") ? JSON.parse(text) : text
  return [response.status, response.headers.get("content-type"), body._tag === "HttpApiDecodeError" ? body._tag : body]
}

export const observeAccess = async () => {
  const answers = []
  for (const path of ["/audited", "/metered", "/later"])
    for (const headers of [
      {},
      { authorization: `Basic ${btoa("ann:pw")}`, "accept-language": "de" },
      { authorization: "Bearer t" },
      { "x-key": "k" }
    ])
      answers.push([await send(path, { headers }), ran.splice(0)])
  return answers
}
