import { Arbitrary, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const document = () => SchemaCompat.toJsonSchema(Schema.Int)
// TODO(schema-codemod): Arbitrary.make: Use `Arbitrary.schema(S)` with `Arbitrary.sampleEffect` or `Arbitrary.checkEffect`.
export const generator = () => Arbitrary.make(Schema.Int)
