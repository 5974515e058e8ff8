import { defineTransform, renamed, table } from "../../src/kit/index.js"

export default defineTransform({
  id: "config",
  kind: "rename",
  summary: "Moves Config",
  rules: table(
    "Config",
    {
      string: "String",
      nonEmptyString: "NonEmptyString",
      integer: "Int",
      number: "Finite",
      boolean: "Boolean",
      port: "Port",
      duration: "Duration",
      url: "URL",
      date: "Date",
      redacted: "Redacted"
    },
    (to) => renamed(`Config.${to}`)
  )
})
