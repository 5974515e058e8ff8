import { HttpMiddleware, HttpRouter, HttpServer, HttpServerResponse } from "@effect/platform"
import { Effect } from "effect"

export const port = Effect.map(HttpServer.HttpServer, ({ address }) => address._tag === "TcpAddress" && address.port)
export const behindProxy = HttpMiddleware.xForwardedHeaders
export const respond = HttpServerResponse.schemaJson
export class Admin extends HttpRouter.Tag("Admin")<Admin>() {}
