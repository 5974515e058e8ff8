import { Context, Effect, Layer, Option, Redacted, Schema } from "effect"
import { HttpRouter, HttpServer, HttpServerRequest } from "effect/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiSecurity
} from "effect/http-api"
import * as SchemaCompat from "../schema-compat"

const ran: Array<string> = []
const record = (name: string) => Effect.sync(() => void ran.push(name))

class User extends Context.Service<User, string>()("User") {}
const Locale = Context.Service<"Locale", string>("Locale")

class Login extends HttpApiMiddleware.Service<Login, { provides: User }>()("Login", {
  error: [HttpApiError.UnauthorizedNoContent, HttpApiError.ForbiddenNoContent],
  security: { basic: HttpApiSecurity.basic, key: HttpApiSecurity.apiKey({ key: "x-key" }), token: HttpApiSecurity.bearer }
}) {}
class Localized extends HttpApiMiddleware.Service<Localized>()("Localized") {}
class Audit extends HttpApiMiddleware.Service<Audit>()("Audit") {
  static readonly layer = Layer.succeed(this, (next) => Effect.andThen(record("audit"), next))
}
class Meter extends HttpApiMiddleware.Service<Meter>()("Meter") {}

const byToken = (token: Redacted.Redacted) =>
  Redacted.value(token) === "t" ? Effect.succeed("robot") : Effect.fail(new HttpApiError.Forbidden())

const LoginLive = Layer.effect(
  Login,
  Effect.gen(function* () {
    const secret = yield* Effect.succeed("pw")
    return Login.of({
      basic: (next, { credential }) =>
        Effect.provideServiceEffect(
          next,
          User,
          Effect.fnUntraced(function* ({ password, username }: HttpApiSecurity.Credentials) {
            yield* record("login")
            return Redacted.value(password) === secret ? username : yield* new HttpApiError.Unauthorized()
          })(credential)
        ),
      key: (next, { credential: key }) => {
        if (Redacted.value(key) === "k") return Effect.provideServiceEffect(next, User, Effect.succeed("script"))
        return Effect.provideServiceEffect(next, User, Effect.fail(new HttpApiError.Unauthorized()))
      },
      token: (next, { credential }) =>
        Effect.provideServiceEffect(next, User, byToken(credential))
    })
  })
)
const LocalizedLive = Layer.effect(
  Localized,
  Effect.gen(function* () {
    return (next) =>
      Effect.matchEffect(
        Effect.gen(function* () {
          const { headers } = yield* HttpServerRequest.HttpServerRequest
          return headers["accept-language"] ?? (yield* Effect.fail("none"))
        }),
        {
          onFailure: () => next,
          onSuccess: (service) => Effect.provideService(next, Locale, service)
        }
      )
  })
)
const makeMeter = Effect.flatMap(Effect.void, () => Effect.succeed(record("meter")))
const MeterLive = Layer.effect(Meter, Effect.map(makeMeter, (guard) => Meter.of((next) => Effect.andThen(guard, next))))

const text = <Name extends string>(name: Name) => HttpApiEndpoint.get(name, `/${name}`, { success: Schema.String })

const Guarded = HttpApiGroup.make("site")
  .add(HttpApiEndpoint.get("audited", "/audited", { success: Schema.String }).middleware(Login).middleware(Localized).middleware(Audit))
  .add(text("metered"))
  .middleware(Login)
  .middleware(Localized)
  .middleware(Meter)
  .middleware(Localized)
const Site = Guarded.add(text("later")).middleware(Login).middleware(Localized)
const Api = HttpApi.make("api").add(Site).pipe(SchemaCompat.withErrorResponses)

const greet = () =>
  Effect.gen(function* () {
    return `${yield* User} ${Option.getOrElse(yield* Effect.serviceOption(Locale), () => "en")}`
  })
const SiteLive = HttpApiBuilder.group(Api, "site", (handlers) =>
  handlers.handle("audited", greet).handle("metered", greet).handle("later", greet)
).pipe(Layer.provide([LoginLive, LocalizedLive, Audit.layer, MeterLive]))
const ApiLive = HttpApiBuilder.layer(Api).pipe(Layer.provide(SiteLive))

const send = async (path: string, init?: RequestInit) => {
  const { handler } = HttpRouter.toWebHandler(Layer.provideMerge(ApiLive, HttpServer.layerServices), { disableLogger: true })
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
