import { Either, Schema } from "effect"

function trial<A, I>(schema: Schema.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = Schema.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, Schema.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Profile = Schema.Struct({
  name: Schema.NonEmptyString,
  city: Schema.String.pipe(Schema.nonEmptyString(), Schema.optional),
  visits: Schema.optionalWith(Schema.NumberFromString, { nullable: true, default: () => 0 }),
  avatar: Schema.optionalWith(Schema.Uint8ArrayFromHex, { exact: true, as: "Option" }),
  links: Schema.Record({
    key: Schema.String, // the site
    value: Schema.String
  })
})

const Patch = Schema.partialWith(Schema.Struct({ name: Schema.String }), { exact: true })
const Outcome = Schema.Exit({ failure: Schema.String, success: Schema.Number, defect: Schema.Defect })

const profile = { name: "Ann", links: { a: "b" } }

export const results = {
  profile: trial(Profile, profile, { ...profile, visits: null, avatar: "0aff" }, { ...profile, city: "" }, { ...profile, name: "" }),
  patch: trial(Patch, {}, { name: undefined }),
  outcome: trial(Outcome, { _tag: "Success", value: 1 }, { _tag: "Failure", cause: { _tag: "Die", defect: "boom" } }).map((each) => each[1]),
  bytes: [trial(Schema.Uint8ArrayFromBase64, "AQI=", "!"), trial(Schema.Uint8ArrayFromBase64Url, "AQI")],
  nothing: trial(Schema.Undefined, undefined, 1)
}
