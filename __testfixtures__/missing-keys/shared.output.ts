import { Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const MaybeText = SchemaCompat.missingAsUndefined(Schema.UndefinedOr(Schema.String))
const MaybeCount = Schema.NullishOr(Schema.Int)
type MaybeText = typeof MaybeText.Type

export const Card = Schema.Struct({ title: MaybeText, body: MaybeText, count: SchemaCompat.missingAsUndefined(MaybeCount) })
export const Board = Schema.Struct({ MaybeText, counts: Schema.Tuple([MaybeCount]), most: SchemaCompat.missingAsUndefined(MaybeCount) })
export const Titles = Schema.Record(Schema.String, SchemaCompat.plainField(Card.fields.title))
export const Pair = Card.mapFields(Struct.map(SchemaCompat.exactOptional))
export const Failure = Schema.Struct({ cause: SchemaCompat.DefectOrMissing, data: SchemaCompat.UnknownOrMissing, extra: SchemaCompat.AnyOrMissing })
export const Greeting = Schema.Struct({ text: SchemaCompat.optionalWithDefault(Schema.String, () => "Welcome aboard, and mind the gap") })
