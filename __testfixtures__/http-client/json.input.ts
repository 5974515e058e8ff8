import { HttpClientRequest, HttpClientResponse } from "@effect/platform"
import { Effect, Redacted, Schema } from "effect"

const request = HttpClientRequest.post("http://shop.test")
const textOf = ({ body }: HttpClientRequest.HttpClientRequest) =>
  body._tag === "Uint8Array" ? new TextDecoder().decode(body.body) : ""
const sent = <E>(made: Effect.Effect<HttpClientRequest.HttpClientRequest, E>) => Effect.runPromise(Effect.map(made, textOf))

const page = <A, I>(item: Schema.Schema<A, I>) => Schema.Struct({ items: Schema.Array(item) })
const Plain = Schema.Struct({
  count: Schema.Number.pipe(Schema.int()),
  at: Schema.Date,
  key: Schema.Redacted(Schema.String),
  note: Schema.optionalWith(Schema.String, { exact: true })
})
const Login = Schema.Struct({ password: Schema.RedactedFromSelf(Schema.String) })
const base = { name: Schema.optional(Schema.String) }
class Profile extends Schema.Class<Profile>("Profile")({ ...base, extra: Schema.Unknown }) {}
const Price = Schema.Struct({ amount: Schema.Number })
const Paged = Schema.Struct({ size: Schema.optionalWith(Schema.Int, { default: () => 10 }) })

export const observeSent = () =>
  Promise.all([
    sent(HttpClientRequest.schemaBodyJson(page(Plain))(request, { items: [{ count: 1, at: new Date(0), key: Redacted.make("k") }] })),
    sent(HttpClientRequest.schemaBodyJson(page(Login))(request, { items: [{ password: Redacted.make("hunter2") }] })),
    sent(HttpClientRequest.schemaBodyJson(Profile)(request, new Profile({ name: undefined, extra: new Date(0) }))),
    sent(HttpClientRequest.schemaBodyJson(Paged)(request, { size: 1 }))
  ])

const answer = (body: string) => HttpClientResponse.fromWeb(request, new Response(body))
const accepts = <A, I>(schema: Schema.Schema<A, I>, body: string) =>
  Effect.isSuccess(HttpClientResponse.schemaBodyJson(schema)(answer(body)))

export const observeAccepted = () =>
  Effect.runPromise(
    Effect.all([
      Effect.isSuccess(HttpClientResponse.schemaBodyJson(Price)(answer('{"amount":"NaN"}'))),
      Effect.isSuccess(HttpClientResponse.schemaBodyJson(Paged)(answer('{"size":null}'))),
      Effect.isSuccess(HttpClientResponse.schemaBodyJson(Plain)(answer('{"count":"NaN","at":"2020-01-01","key":"k"}'))),
      accepts(Price, '{"amount":"Infinity"}')
    ])
  )

class Stock extends Schema.Class<Stock>("Stock")({ left: Schema.Int }) {
  static read = HttpClientResponse.schemaBodyJson(this)
}
export const observeOwn = () => Effect.runPromise(Effect.map(Stock.read(answer('{"left":1}')), ({ left }) => left))
