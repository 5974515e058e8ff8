import { Result, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const Stamp = Schema.Struct({ sentAt: Schema.DateFromString }).pipe(SchemaCompat.encodeKeys({ sentAt: "sent_at" }))

export class Letter extends SchemaCompat.renamedClass(Schema.Class<Letter>("Letter")(Stamp.to), { sentAt: "sent_at" }) {
  get year() {
    return this.sentAt.getUTCFullYear()
  }
}
export class Parcel extends SchemaCompat.renamedClass(Letter.extend<Parcel>("Parcel")({ grams: Schema.optional(Schema.Int) }), { sentAt: "sent_at", grams: "g" }) {}
export class Lost extends SchemaCompat.renamedClass(Schema.TaggedError<Lost>()("Lost", { depot: Schema.Int }), { depot: "depot_id" }) {}
export const TagOnly = SchemaCompat.pick(Lost, ["_tag"])

const stored: typeof Lost.Encoded = { _tag: "Lost", depot_id: 1 }
export const observeClasses = () => [Schema.decodeSync(Lost)(stored).depot, Parcel.make({ sentAt: new Date(0) }).year]

const Form = Schema.Struct({
  nick: Schema.Trim.annotateKey({ messageMissingKey: "!required" }),
  born: Schema.DateFromString
}).pipe(SchemaCompat.encodeKeys({ nick: "nick_name", born: "born_on" }))
export const observeIssues = () =>
  Result.match(Schema.decodeUnknownResult(Form)({ born_on: "never" }, { errors: "all" }), {
    onFailure: (error) => SchemaCompat.listIssues(error).map(({ path, message }) => [path, message.startsWith("!")]),
    onSuccess: () => []
  })
