import { Schema } from "effect"
import * as Either from "effect/Either"

function trial<A, I>(schema: Schema.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = Schema.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, Schema.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Age = Schema.Number.pipe(
  Schema.int(),
  Schema.annotations({
    identifier: "Age",
    // Shown in forms.
    description: "in years",
    examples: [1]
  }),
  Schema.brand("Age")
)
const Names: Schema.Array$<typeof Schema.String> = Schema.Array(Schema.String)
const Whole = Schema.transform(Schema.String, Schema.Number, { decode: (value) => parseInt(value), encode: String })

export const results = {
  age: [Age.make(3), trial(Age, 1, 1.5)],
  names: trial(Names, ["a"], [1]),
  whole: trial(Whole, "12")
}
