import { Schema } from "effect"

enum Kind {
  Timed = "timed"
}
const event = <const Name extends string>(name: Name) => Schema.Struct({ name: Schema.Literal(name), at: Schema.DateFromString })
const Bare = Schema.Struct({ at: Schema.String })

const ByEnum = Schema.Union([Schema.Struct({ kind: Schema.Literal(Kind.Timed), at: Schema.DateFromString }), Bare])
const ByParameter = Schema.Union([event("start"), event("stop"), Bare])

export const observeMembers = () => [
  Schema.decodeUnknownSync(ByEnum)({ kind: "timed", at: "2020-01-01" }),
  Schema.decodeUnknownSync(ByParameter)({ name: "stop", at: "2020-01-01" })
]
