import { Schema } from "effect"

const Login = Schema.Struct({ user: Schema.String })

export const observe = async () => [
  "issues" in (await Schema.standardSchemaV1(Login, { onExcessProperty: "error" })["~standard"].validate({ user: "a", b: 1 })),
  Schema.equivalence(Login)({ user: "a" }, { user: "a" })
]
