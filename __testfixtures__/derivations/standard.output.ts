import { Schema } from "effect"

const Login = Schema.Struct({ user: Schema.String })

export const observe = async () => [
  "issues" in (await Schema.toStandardSchemaV1(Login, { parseOptions: { onExcessProperty: "error" } })["~standard"].validate({ user: "a", b: 1 })),
  Schema.toEquivalence(Login)({ user: "a" }, { user: "a" })
]
