import { Effect } from "effect"
import { HttpEffect, HttpServerResponse } from "effect/http"

const stamped = HttpEffect.appendPreResponseHandler((_request, response) =>
  Effect.succeed(HttpServerResponse.setHeader(response, "x-stamp", "yes"))
)
const handler = HttpEffect.toWebHandler(Effect.as(stamped, HttpServerResponse.text("ok")))

export const observeHeader = async () => (await handler(new Request("http://localhost/"))).headers.get("x-stamp")
