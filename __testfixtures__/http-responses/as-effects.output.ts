import { Effect, Option } from "effect"
import { HttpServerResponse } from "effect/http"

const missing = HttpServerResponse.empty({ status: 404 })
const refuse = (status: number) => HttpServerResponse.jsonUnsafe({ status }, { status })
const typed = (): Effect.Effect<HttpServerResponse.HttpServerResponse> => Effect.succeed(refuse(400))
const retried = (effect: Effect.Effect<HttpServerResponse.HttpServerResponse>) => Effect.retry(effect, { times: 1 })

const programs: Array<Effect.Effect<HttpServerResponse.HttpServerResponse, unknown>> = [
  Effect.succeed(missing),
  typed(),
  retried(Effect.succeed(HttpServerResponse.text("again"))),
  Effect.gen(function* () {
    const response = HttpServerResponse.text("a").pipe(HttpServerResponse.setStatus(201))
    return HttpServerResponse.setHeader(response, "a", "b")
  }),
  Effect.map(Effect.succeed("b"), (text) => HttpServerResponse.text(text)),
  Effect.succeed("c").pipe(Effect.map(HttpServerResponse.text), Effect.andThen((value) => Effect.succeed(HttpServerResponse.setStatus(202)(value)))),
  Effect.succeed(1).pipe(Effect.flatMap((n) => (n > 1 ? HttpServerResponse.json(n) : Effect.succeed(missing)))),
  Effect.succeed(Option.some("d")).pipe(
    Effect.flatMap(Option.match({ onNone: () => Effect.succeed(missing), onSome: (text) => HttpServerResponse.json(text) }))
  ),
  Effect.fail("e").pipe(Effect.catch(() => Effect.succeed(refuse(500)))),
  Effect.andThen(Effect.void, Effect.succeed(missing)),
  Effect.void.pipe(Effect.as(missing)),
  HttpServerResponse.empty().pipe(HttpServerResponse.setCookieUnsafe("a", "b"), Effect.succeed, Effect.delay(0)),
  HttpServerResponse.empty().pipe(HttpServerResponse.expireCookieUnsafe("a"), HttpServerResponse.setCookie("b", "c")),
  Effect.succeed(missing).pipe(Effect.delay(0)),
  HttpServerResponse.html`<p>${"f"}</p>`,
  Effect.succeed(HttpServerResponse.html("<p>g</p>"))
]

export const observeResponses = () =>
  Promise.all(
    programs.map(async (program) => {
      const response = HttpServerResponse.toWeb(await Effect.runPromise(program))
      return [response.status, await response.text()]
    })
  )
