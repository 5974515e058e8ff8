// The names of servers that v4 has with the same arguments and behaviour. Types are led by a colon.
import { PLATFORM } from "./names.js"

const kept: Readonly<Record<string, string>> = {
  Etag: ":Etag :Generator :Strong :Weak Generator layer layerWeak toString",
  HttpApi: ":AdditionalSchemas AdditionalSchemas isHttpApi make",
  HttpApiBuilder: ":Handlers.Context :Handlers.Error :Handlers.ValidateReturn handler securityDecode securitySetCookie",
  HttpApiClient: ":Client",
  HttpApiEndpoint: "isHttpApiEndpoint make",
  HttpApiError: `:BadRequest :Conflict :Forbidden :Gone :InternalServerError :MethodNotAllowed :NotAcceptable :NotFound
    :NotImplemented :RequestTimeout :ServiceUnavailable :Unauthorized`,
  HttpApiGroup: "isHttpApiGroup make",
  HttpApiMiddleware: "isSecurity",
  HttpApiScalar: ":ScalarConfig :ScalarThemeId",
  HttpApiSchema:
    ":Accepted :Created :MultipartStreamTypeId :MultipartTypeId :NoContent Accepted Created Empty MultipartStreamTypeId MultipartTypeId NoContent",
  HttpApiSecurity:
    ":ApiKey :Basic :Credentials :HttpApiSecurity :HttpApiSecurity.Proto :HttpApiSecurity.Type annotate apiKey basic bearer",
  HttpApp:
    ":PreResponseHandler appendPreResponseHandler fromWebHandler toHandled toWebHandlerLayer withPreResponseHandler",
  HttpLayerRouter: `:GlobalProvided :HttpRouter :Middleware :PathInput :Provided :Request :Request.From :Request.Only
    :Request.Without :Route :Route.Context :Route.Error :RouteContext :middleware.Fn :middleware.Make HttpRouter
    RouteContext RouterConfig add addAll disableLogger layer make middleware params prefixPath prefixRoute route
    schemaJson schemaNoBody schemaParams schemaPathParams serve toHttpEffect toWebHandler use`,
  HttpMiddleware:
    ":HttpMiddleware :HttpMiddleware.Applied SpanNameGenerator cors logger make searchParamsParser withLoggerDisabled",
  HttpPlatform: ":HttpPlatform HttpPlatform layer",
  HttpRouter:
    ":PathInput :Route :RouteContext RouteContext params prefixPath schemaJson schemaNoBody schemaParams schemaPathParams",
  HttpServer:
    ":HttpServer HttpServer addressFormattedWith formatAddress layerTestClient logAddress serve serveEffect withLogAddress",
  HttpServerError: ":HttpServerError :ServeError ServeError causeResponse causeResponseStripped exitResponse",
  HttpServerRequest: `:HttpServerRequest :ParsedSearchParams TypeId HttpServerRequest ParsedSearchParams fromWeb schemaBodyForm
    schemaBodyMultipart schemaBodyUrlParams schemaCookies schemaHeaders schemaSearchParams searchParamsFromURL toURL toWeb`,
  HttpServerRespondable: ":Respondable isRespondable symbol toResponse toResponseOrElse toResponseOrElseDefect",
  HttpServerResponse: `:HttpServerResponse :Options :Options.WithContent :Options.WithContentType empty file fileWeb
    formData fromWeb html htmlStream json mergeCookies raw redirect removeCookie replaceCookies setBody setCookie
    setCookies setHeader setHeaders setStatus stream text toWeb uint8Array updateCookies urlParams`,
  Multipart: `:Field :File :MultipartError :Part :Part.Proto :Persisted :PersistedFile :withLimits.Options TypeId FilesSchema
    SingleFileSchema isField isFile isPart isPersistedFile makeConfig schemaPersisted toPersisted`,
  OpenApi: `:Deprecated :Description :ExternalDocs :Format :Identifier :License :OpenAPIApiKeySecurityScheme
    :OpenAPIComponents :OpenAPIHTTPSecurityScheme :OpenAPISecurityRequirement :OpenAPISecurityScheme :OpenAPISpec
    :OpenAPISpecExternalDocs :OpenAPISpecInfo :OpenAPISpecLicense :OpenAPISpecMethodName :OpenAPISpecOperation
    :OpenAPISpecParameter :OpenAPISpecPathItem :OpenAPISpecPaths :OpenAPISpecRequestBody :OpenAPISpecResponses
    :OpenAPISpecServer :OpenAPISpecServerVariable :OpenAPISpecTag :OpenApiSpecContent :OpenApiSpecMediaType
    :OpenApiSpecResponse :Override :Servers :Summary :Title :Transform :Version Deprecated Description Exclude
    ExternalDocs Format Identifier License Override Servers Summary Title Transform Version annotations`,
  "@effect/platform-node/NodeHttpServer": "layer layerConfig layerServer layerTest make",
  "@effect/platform-node/NodeHttpServerRequest": "toIncomingMessage toServerResponse",
  "@effect/platform-node/NodeHttpPlatform": "layer make",
  "@effect/platform-node/NodeMultipart": "fileToReadable persisted stream",
  "@effect/platform-bun/BunHttpServer": ":ServeOptions layer layerConfig layerServer layerTest make",
  "@effect/platform-bun/BunHttpPlatform": "layer",
  "@effect/platform-bun/BunMultipart": "persisted stream"
}

export const unchanged: ReadonlyArray<string> = Object.entries(kept).flatMap(([module, names]) =>
  names.split(/\s+/).map((name) => `${module.startsWith("@") ? "" : PLATFORM}${module}.${name}`)
)
