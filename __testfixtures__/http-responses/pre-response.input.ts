import { HttpApp, HttpServerResponse } from "@effect/platform"
import { Effect } from "effect"

const stamped = HttpApp.appendPreResponseHandler((_request, response) =>
  HttpServerResponse.setHeader(response, "x-stamp", "yes")
)
const handler = HttpApp.toWebHandler(Effect.as(stamped, HttpServerResponse.text("ok")))

export const observeHeader = async () => (await handler(new Request("http://localhost/"))).headers.get("x-stamp")
