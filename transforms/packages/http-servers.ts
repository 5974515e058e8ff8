import {
  type Advice,
  call,
  closest,
  code,
  defineTransform,
  inTicks,
  isMember,
  leftForAPerson,
  mentions,
  type Node,
  object,
  onSyntax,
  type OperatorRule,
  parentOf,
  type Part,
  patch,
  piped,
  type PlainRule,
  renamed,
  table,
  typeArguments
} from "../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { foldedErrors } from "./errors/folded.js"
import { byHand, renames, reshapedTypes, typeRenames } from "./http/tables.js"
import { limitsFor, plainLimit } from "./http/limits.js"
import { PLATFORM, platformCallOf } from "./http/names.js"
import type { Way } from "./json/changes.js"
import { pastJsonCodec } from "./json/codec.js"

const errors = foldedErrors({
  module: `${PLATFORM}HttpServerError`,
  parent: "effect/http/HttpServerError.HttpServerError",
  hint: /Http(Server|Router|LayerRouter|App)/,
  moved: ["description", "methodAndUrl"],
  members: {
    RouteNotFound: { reasons: { "": "RouteNotFound" }, reasonType: "effect/http/HttpServerError.RouteNotFound" },
    RequestError: {
      reasons: { Decode: "RequestParseError", Transport: "InternalError" },
      reasonType: "effect/http/HttpServerError.RequestError"
    },
    ResponseError: { reasons: { Decode: "ResponseError" }, reasonType: "effect/http/HttpServerError.ResponseError" }
  }
})

const throughCodec = (way: Way): PlainRule => ({
  becomes: "The same, with `SchemaCompat.plainJson` around a schema that v4's JSON codec would change",
  rewrite: (use) => {
    const [schema] = use.args
    const written = schema && pastJsonCodec(use, schema, way)
    if (schema) return written === schema ? undefined : patch(use.node, [[schema, written as Part]])
    const message =
      "v4 passes the schema through its JSON codec, which writes `undefined` as `null` and a `Redacted` in clear."
    return use.manual({ message, fix: "Call it here, with `SchemaCompat.plainJson(schema)`.", isUrgent: way === "out" })
  }
})

const valueAs = (becomes: string, to: string): PlainRule => ({
  becomes: inTicks(becomes),
  isConstant: true,
  rewrite: () => to
})

/** A function that set something for a layer or an effect, and is now a step that provides it. */
const providing = (
  becomes: string,
  step: (value: Node, use: Parameters<OperatorRule["rewrite"]>[0]) => Part
): OperatorRule => ({
  becomes: inTicks(becomes),
  calling: { dataFirst: 2 },
  rewrite: (use) => use.args[0] && [piped(step(use.args[0], use))]
})

const toLayer = (reference: string): OperatorRule =>
  providing(`Layer.provide(Layer.succeed(${reference.replace(/.*\//, "")}, value))`, (value) =>
    call("Layer.provide", call("Layer.succeed", reference, value))
  )

const limit = (key: string, isOptional: boolean): OperatorRule =>
  providing(`Effect.provideContext(Multipart.limitsServices({ ${key} }))`, (value) =>
    call(
      "Effect.provideContext",
      call("effect/http/Multipart.limitsServices", object([code`${key}: ${isOptional ? plainLimit(value) : value}`]))
    )
  )

const limits = (module: string): OperatorRule =>
  providing(`${module}.provideContext(Multipart.limitsServices(limits))`, (value, use) =>
    call(`${module}.provideContext`, call("effect/http/Multipart.limitsServices", limitsFor(value, use)))
  )

const withRequest = (member: string): PlainRule =>
  valueAs(
    `HttpServerRequest.HttpServerRequest.use((request) => request.${member})`,
    `effect/http/HttpServerRequest.HttpServerRequest.use((request) => request.${member})`
  )

const appType = (takesSuccess: boolean): PlainRule => ({
  becomes: "`Effect.Effect<HttpServerResponse, E, R | HttpServerRequest>`",
  rewrite: ({ args, node }) => {
    const isGlobal = closest(node, (outer) => platformCallOf(outer) === "HttpApiBuilder.middleware") !== undefined
    const [success, error = isGlobal ? "Types.unhandled" : "never", services] = takesSuccess
      ? args
      : [undefined, ...args]
    const request = "effect/http/HttpServerRequest.HttpServerRequest"
    return code`Effect.Effect<${success ?? "effect/http/HttpServerResponse.HttpServerResponse"}, ${error}, ${services ? [services, " | "] : ""}${request}>`
  }
})

const withoutErrors = (name: string): PlainRule => ({
  becomes: "The same, without the parameters for errors and services",
  rewrite: ({ args }) => (args.length > 2 ? [name, typeArguments([...args.slice(0, 2), ...args.slice(4)])] : undefined)
})

const decodedPart = (name: string): PlainRule => ({
  becomes: inTicks(`HttpApiEndpoint.${name}<Endpoint>["Type"]`),
  rewrite: ({ args }) => [`effect/http-api/HttpApiEndpoint.${name}`, typeArguments(args), '["Type"]']
})

const address: Advice = {
  message: "In v4 a server's address is a `NetAddress.SocketAddress`, with other tags and fields.",
  fix: "Read its `port`, or use `HttpServer.formatAddress`. A Unix socket's has `path`."
}

export default defineTransform({
  id: "http-servers",
  kind: "rename",
  summary: "Servers, their requests, errors, middleware and multipart bodies take v4's names, and keep their JSON",
  rules: {
    ...errors.rules,
    ...Object.fromEntries(Object.entries(renames).map(([api, to]) => [api, renamed(to)])),
    ...Object.fromEntries(Object.entries(byHand).map(([api, advice]) => [api, leftForAPerson(advice)])),
    ...table(`${PLATFORM}HttpServerRequest`, { "schemaBodyJson schemaBodyFormJson": "in" as const }, throughCodec),
    [`${PLATFORM}Multipart.schemaJson`]: throughCodec("in"),
    [`${PLATFORM}HttpServerResponse.schemaJson`]: throughCodec("out"),
    [`${PLATFORM}HttpServerRequest.upgrade`]: withRequest("upgrade"),
    [`${PLATFORM}HttpServerRequest.persistedMultipart`]: withRequest("multipart"),
    [`${PLATFORM}HttpRouter.setRouterConfig`]: {
      becomes: "`Layer.succeed(HttpRouter.RouterConfig, config)`",
      rewrite: ({ args: [config] }) => config && call("Layer.succeed", "effect/http/HttpRouter.RouterConfig", config)
    }
  },
  operators: {
    ...table(
      `${PLATFORM}HttpMiddleware`,
      { withTracerDisabledWhen: "TracerDisabledWhen", withSpanNameGenerator: "SpanNameGenerator" },
      (name) => toLayer(`effect/http/HttpMiddleware.${name}`)
    ),
    [`${PLATFORM}HttpMiddleware.withTracerDisabledForUrls`]: providing(
      "Layer.provide(HttpMiddleware.layerTracerDisabledForUrls(urls))",
      (urls) => call("Layer.provide", call("effect/http/HttpMiddleware.layerTracerDisabledForUrls", urls))
    ),
    [`${PLATFORM}HttpMiddleware.withTracerDisabledWhenEffect`]: providing(
      "Effect.provideService(HttpMiddleware.TracerDisabledWhen, test)",
      (test) => call("Effect.provideService", "effect/http/HttpMiddleware.TracerDisabledWhen", test)
    ),
    [`${PLATFORM}HttpRouter.withRouterConfig`]: providing(
      "Effect.provideService(HttpRouter.RouterConfig, config)",
      (config) => call("Effect.provideService", "effect/http/HttpRouter.RouterConfig", config)
    ),
    [`${PLATFORM}Multipart.withLimits`]: limits("Effect"),
    [`${PLATFORM}Multipart.withLimitsStream`]: limits("Stream"),
    [`${PLATFORM}Multipart.withMaxParts`]: limit("maxParts", true),
    [`${PLATFORM}Multipart.withMaxFileSize`]: limit("maxFileSize", true),
    [`${PLATFORM}Multipart.withMaxFieldSize`]: limit("maxFieldSize", false),
    [`${PLATFORM}Multipart.withFieldMimeTypes`]: limit("fieldMimeTypes", false)
  },
  types: {
    ...errors.types,
    ...Object.fromEntries(Object.entries(typeRenames).map(([api, to]) => [api, renamed(to)])),
    ...Object.fromEntries(Object.entries(reshapedTypes).map(([api, advice]) => [api, leftForAPerson(advice)])),
    [`${PLATFORM}HttpApi.HttpApi`]: withoutErrors("effect/http-api/HttpApi.HttpApi"),
    [`${PLATFORM}HttpApiGroup.HttpApiGroup`]: withoutErrors("effect/http-api/HttpApiGroup.HttpApiGroup"),
    ...table(
      `${PLATFORM}HttpApiEndpoint.HttpApiEndpoint`,
      { Success: "Success", Payload: "Payload", Headers: "Headers", PathParsed: "Params", UrlParams: "Query" },
      decodedPart
    ),
    [`${PLATFORM}HttpApp.Default`]: appType(false),
    [`${PLATFORM}HttpApp.HttpApp`]: appType(true),
    ...table(`${PLATFORM}HttpServer`, { "TcpAddress UnixAddress": address }, leftForAPerson)
  },
  syntax: [
    ...errors.syntax,
    onSyntax(["StringLiteral"], {
      api: "the tag of a server's address",
      becomes: `A \`manual\` finding. ${address.fix}`,
      keys: ["TcpAddress", "UnixAddress"],
      when: (node) => mentions(node, /HttpServer/),
      rewrite: (_, use) => use.manual(address)
    }),
    onSyntax(["MemberExpression"], {
      api: "the reason of a MultipartError",
      becomes: "`error.reason._tag`",
      keys: ["reason"],
      when: (node) => mentions(node, /[mM]ultipart/) && !isMember(parentOf(node)),
      rewrite: (node) => {
        const type = knownTypeOf(node.object)
        return type && apiOfType(type) === `${PLATFORM}Multipart.MultipartError` ? code`${node}._tag` : undefined
      }
    })
  ]
})
