import { Schema } from "effect"

enum Kind {
  Timed = "timed"
}
const event = <const Name extends string>(name: Name) => Schema.Struct({ name: Schema.Literal(name), at: Schema.Date })
const Bare = Schema.Struct({ at: Schema.String })

const ByEnum = Schema.Union(Bare, Schema.Struct({ kind: Schema.Literal(Kind.Timed), at: Schema.Date }))
const ByParameter = Schema.Union(Bare, event("start"), event("stop"))

export const observeMembers = () => [
  Schema.decodeUnknownSync(ByEnum)({ kind: "timed", at: "2020-01-01" }),
  Schema.decodeUnknownSync(ByParameter)({ name: "stop", at: "2020-01-01" })
]
