import {
  code,
  constantValueOf,
  defineTransform,
  inTicks,
  leftForAPerson,
  type OperatorRule,
  piped,
  renamed,
  table
} from "../../src/kit/index.js"
import { prependUrl } from "./platform/base-url.js"
import { clientsThatCannotFail } from "./platform/client-types.js"
import { withJsonSchema, withOptions } from "./platform/forms.js"

const [CLIENT, REQUEST, RESPONSE] = ["HttpClient", "HttpClientRequest", "HttpClientResponse"].map(
  (name) => `@effect/platform/${name}`
) as [string, string, string]

const providing = (reference: string): OperatorRule => ({
  becomes: inTicks(`HttpClient.transformResponse(Effect.provideService(HttpClient.${reference}, value))`),
  calling: { dataFirst: 2 },
  rewrite: ({ args }) => [
    piped(
      code`effect/http/HttpClient.transformResponse(Effect.provideService(${`effect/http/HttpClient.${reference}`}, ${args}))`
    )
  ]
})

const retryTransient = withOptions(
  '`retryOn` for `mode`, and "errors-and-responses" for "both"',
  {
    mode: (value) =>
      constantValueOf(value) === undefined
        ? { message: "v4 calls `mode` `retryOn`.", fix: 'Rename it, and write "errors-and-responses" for "both".' }
        : code`retryOn: ${constantValueOf(value) === "both" ? '"errors-and-responses"' : value}`
  },
  "retry-after"
)

export default defineTransform({
  id: "http-client",
  kind: "restructure",
  summary: "Keeps the URLs, bodies and tracing of HttpClient's requests, and how strictly its responses are read",
  rules: {
    ...table(
      CLIENT,
      {
        catchAll: "catch",
        currentTracerDisabledWhen: "TracerDisabledWhen",
        currentTracerPropagation: "TracerPropagationEnabled"
      },
      (to) => renamed(`effect/http/HttpClient.${to}`)
    ),
    ...table(REQUEST, { del: "delete", bodyUnsafeJson: "bodyJsonUnsafe" }, (to) =>
      renamed(`effect/http/HttpClientRequest.${to}`)
    ),
    [`${CLIENT}.followRedirects`]: { becomes: "The same, and a note", rewrite: (use) => void use.note("redirects") },
    [`${CLIENT}.retryTransient`]: retryTransient,
    [`${REQUEST}.schemaBodyJson`]: withJsonSchema("out"),
    ...table(RESPONSE, { "schemaBodyJson schemaJson": "in" as const }, withJsonSchema),
    [`${CLIENT}.withCookiesRef`]: leftForAPerson({
      message: "In effect 4.2 the jar is a Ref of an array of cookies, each sent only to its own domain and path.",
      fix: "Start from `Ref.make<ReadonlyArray<Cookies.Cookie>>([])`, and read the jar with `Cookies.fromIterable`."
    }),
    [`${REQUEST}.bodyFileWeb`]: leftForAPerson({
      message: "v4 has no body for a web File.",
      fix: "Write `HttpClientRequest.setBody(HttpBody.raw(file, { contentType: file.type, contentLength: file.size }))`."
    })
  },
  operators: {
    ...table(
      CLIENT,
      {
        withTracerPropagation: "TracerPropagationEnabled",
        withTracerDisabledWhen: "TracerDisabledWhen",
        withSpanNameGenerator: "SpanNameGenerator"
      },
      providing
    ),
    [`${REQUEST}.prependUrl`]: {
      becomes:
        '`updateUrl` or `SchemaCompat.prependUrl`, which join as v3 did, unless the base ends with "/" or every path in the file starts with one',
      calling: { dataFirst: 2 },
      rewrite: prependUrl
    }
  },
  syntax: [clientsThatCannotFail],
  types: { [`${REQUEST}.Options.NoBody`]: renamed("effect/http/HttpClientRequest.Options.NoUrl") }
})
