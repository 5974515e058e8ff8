import { HttpServerResponse } from "@effect/platform"
import { Effect, Option } from "effect"

const missing = HttpServerResponse.empty({ status: 404 })
const refuse = (status: number) => HttpServerResponse.unsafeJson({ status }, { status })
const typed = (): Effect.Effect<HttpServerResponse.HttpServerResponse> => refuse(400)
const retried = (effect: Effect.Effect<HttpServerResponse.HttpServerResponse>) => Effect.retry(effect, { times: 1 })

const programs: Array<Effect.Effect<HttpServerResponse.HttpServerResponse, unknown>> = [
  missing,
  typed(),
  retried(HttpServerResponse.text("again")),
  Effect.gen(function* () {
    const response = yield* HttpServerResponse.text("a").pipe(HttpServerResponse.setStatus(201))
    return yield* HttpServerResponse.setHeader(response, "a", "b")
  }),
  Effect.flatMap(Effect.succeed("b"), (text) => HttpServerResponse.text(text)),
  Effect.succeed("c").pipe(Effect.flatMap(HttpServerResponse.text), Effect.andThen(HttpServerResponse.setStatus(202))),
  Effect.succeed(1).pipe(Effect.flatMap((n) => (n > 1 ? HttpServerResponse.json(n) : missing))),
  Effect.succeed(Option.some("d")).pipe(
    Effect.flatMap(Option.match({ onNone: () => missing, onSome: (text) => HttpServerResponse.json(text) }))
  ),
  Effect.fail("e").pipe(Effect.catchAll(() => refuse(500))),
  Effect.zipRight(Effect.void, missing),
  Effect.void.pipe(Effect.as(missing)),
  HttpServerResponse.empty().pipe(HttpServerResponse.unsafeSetCookie("a", "b"), Effect.delay(0)),
  HttpServerResponse.empty().pipe(HttpServerResponse.expireCookie("a"), HttpServerResponse.setCookie("b", "c")),
  missing.pipe(Effect.delay(0)),
  HttpServerResponse.html`<p>${"f"}</p>`,
  HttpServerResponse.html("<p>g</p>")
]

export const observeResponses = () =>
  Promise.all(
    programs.map(async (program) => {
      const response = HttpServerResponse.toWeb(await Effect.runPromise(program))
      return [response.status, await response.text()]
    })
  )
