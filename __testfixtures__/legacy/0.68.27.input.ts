import { Schema } from "@effect/schema"
import { Either } from "effect"

function trial<A, I>(schema: Schema.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = Schema.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, Schema.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Profile = Schema.Struct({
  name: Schema.NonEmpty,
  city: Schema.String.pipe(Schema.nonEmpty(), Schema.optional()),
  visits: Schema.optional(Schema.NumberFromString, { nullable: true, default: () => 0 }),
  avatar: Schema.optional(Schema.Hex, { exact: true, as: "Option" }),
  links: Schema.Record(
    Schema.String, // the site
    Schema.String
  )
})

const Patch = Schema.partial(Schema.Struct({ name: Schema.String }), { exact: true })
const Outcome = Schema.Exit({ failure: Schema.String, success: Schema.Number })

const profile = { name: "Ann", links: { a: "b" } }

export const results = {
  profile: trial(Profile, profile, { ...profile, visits: null, avatar: "0aff" }, { ...profile, city: "" }, { ...profile, name: "" }),
  patch: trial(Patch, {}, { name: undefined }),
  outcome: trial(Outcome, { _tag: "Success", value: 1 }, { _tag: "Failure", cause: { _tag: "Die", defect: "boom" } }).map((each) => each[1]),
  bytes: [trial(Schema.Base64, "AQI=", "!"), trial(Schema.Base64Url, "AQI")],
  nothing: trial(Schema.Void, undefined, 1)
}
