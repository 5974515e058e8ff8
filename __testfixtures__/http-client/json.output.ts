import { Effect, Redacted, Schema } from "effect"
import { HttpClientRequest, HttpClientResponse } from "effect/http"
import * as SchemaCompat from "../schema-compat"

const request = HttpClientRequest.post("http://shop.test")
const textOf = ({ body }: HttpClientRequest.HttpClientRequest) =>
  body._tag === "Uint8Array" ? new TextDecoder().decode(body.body) : ""
const sent = <E>(made: Effect.Effect<HttpClientRequest.HttpClientRequest, E>) => Effect.runPromise(Effect.map(made, textOf))

const page = <A, I>(item: Schema.Codec<A, I>) => Schema.Struct({ items: Schema.Array(item) })
const Plain = Schema.Struct({
  count: Schema.Number.check(Schema.isInt()),
  at: Schema.DateFromString,
  key: Schema.RedactedFromValue(Schema.String),
  note: Schema.optionalKey(Schema.String)
})
const Login = Schema.Struct({ password: Schema.Redacted(Schema.String) })
const base = { name: Schema.optional(Schema.String) }
class Profile extends Schema.Class<Profile>("Profile")({ ...base, extra: SchemaCompat.UnknownOrMissing }) {}
const Price = Schema.Struct({ amount: Schema.Number })
const Paged = Schema.Struct({ size: Schema.Int.pipe(Schema.withDecodingDefaultType(Effect.succeed(10)), Schema.withConstructorDefault(Effect.succeed(10))) })

export const observeSent = () =>
  Promise.all([
    sent(HttpClientRequest.schemaBodyJson(page(Plain))(request, { items: [{ count: 1, at: new Date(0), key: Redacted.make("k") }] })),
    sent(HttpClientRequest.schemaBodyJson(SchemaCompat.plainJson(page(Login)))(request, { items: [{ password: Redacted.make("hunter2") }] })),
    sent(HttpClientRequest.schemaBodyJson(SchemaCompat.plainJson(Profile))(request, new Profile({ name: undefined, extra: new Date(0) }))),
    sent(HttpClientRequest.schemaBodyJson(Paged)(request, { size: 1 }))
  ])

const answer = (body: string) => HttpClientResponse.fromWeb(request, new Response(body))
const accepts = <A, I>(schema: Schema.Codec<A, I>, body: string) =>
  Effect.isSuccess(HttpClientResponse.schemaBodyJson(SchemaCompat.plainJson(schema))(answer(body)))

export const observeAccepted = () =>
  Effect.runPromise(
    Effect.all([
      Effect.isSuccess(HttpClientResponse.schemaBodyJson(SchemaCompat.plainJson(Price))(answer('{"amount":"NaN"}'))),
      Effect.isSuccess(HttpClientResponse.schemaBodyJson(SchemaCompat.plainJson(Paged))(answer('{"size":null}'))),
      Effect.isSuccess(HttpClientResponse.schemaBodyJson(Plain)(answer('{"count":"NaN","at":"2020-01-01","key":"k"}'))),
      accepts(Price, '{"amount":"Infinity"}')
    ])
  )

class Stock extends Schema.Class<Stock>("Stock")({ left: Schema.Int }) {
  static read = HttpClientResponse.schemaBodyJson(this)
}
export const observeOwn = () => Effect.runPromise(Effect.map(Stock.read(answer('{"left":1}')), ({ left }) => left))
