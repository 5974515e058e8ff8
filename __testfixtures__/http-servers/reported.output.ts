import { Effect } from "effect"
import { HttpMiddleware, HttpRouter, HttpServer, HttpServerResponse } from "effect/http"

// TODO(schema-codemod): the tag of a server's address: Read its `port`, or use `HttpServer.formatAddress`. A Unix socket's has `path`.
export const port = Effect.map(HttpServer.HttpServer, ({ address }) => address._tag === "TcpAddress" && address.port)
// TODO(schema-codemod): @effect/platform/HttpMiddleware.xForwardedHeaders: Write `HttpMiddleware.xForwardedHeaders({ trustedProxies })`.
export const behindProxy = HttpMiddleware.xForwardedHeaders
// TODO(schema-codemod): @effect/platform/HttpServerResponse.schemaJson: Call it here, with `SchemaCompat.plainJson(schema)`.
export const respond = HttpServerResponse.schemaJson
// TODO(schema-codemod): @effect/platform/HttpRouter.Tag: Add routes with `HttpRouter.add` or `HttpRouter.use`, under `router.prefixed` if need be, and pass the layers to `HttpRouter.serve`.
export class Admin extends HttpRouter.Tag("Admin")<Admin>() {}
