import { Either, ParseResult, Schema } from "effect"

const Stamp = Schema.Struct({ sentAt: Schema.propertySignature(Schema.Date).pipe(Schema.fromKey("sent_at")) })

export class Letter extends Schema.Class<Letter>("Letter")(Stamp) {
  get year() {
    return this.sentAt.getUTCFullYear()
  }
}
export class Parcel extends Letter.extend<Parcel>("Parcel")({ grams: Schema.optional(Schema.Int).pipe(Schema.fromKey("g")) }) {}
export class Lost extends Schema.TaggedError<Lost>()("Lost", { depot: Schema.propertySignature(Schema.Int).pipe(Schema.fromKey("depot_id")) }) {}
export const TagOnly = Lost.pipe(Schema.pick("_tag"))

const stored: typeof Lost.Encoded = { _tag: "Lost", depot_id: 1 }
export const observeClasses = () => [Schema.decodeSync(Lost)(stored).depot, Parcel.make({ sentAt: new Date(0) }).year]

const Form = Schema.Struct({
  nick: Schema.propertySignature(Schema.Trim).annotations({ missingMessage: () => "!required" }).pipe(Schema.fromKey("nick_name")),
  born: Schema.propertySignature(Schema.Date).pipe(Schema.fromKey("born_on"))
})
export const observeIssues = () =>
  Either.match(Schema.decodeUnknownEither(Form)({ born_on: "never" }, { errors: "all" }), {
    onLeft: (error) => ParseResult.ArrayFormatter.formatErrorSync(error).map(({ path, message }) => [path, message.startsWith("!")]),
    onRight: () => []
  })
