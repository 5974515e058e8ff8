import { defineTransform, type OperatorRule, table } from "../../src/kit/index.js"

export default defineTransform({
  id: "data",
  kind: "removed",
  summary: "Drops Data: in v4, plain structs and arrays are equal by content",
  operators: table("Schema", { "Data DataFromSelf": null }, (_, api): OperatorRule => ({
    becomes: "The schema itself",
    differs: "`is` and encoding now accept a plain object too.",
    example: api === "Schema.Data" ? "Schema.Data(User)" : undefined,
    calling: "unary",
    rewrite: (use) => {
      use.note("equality")
      return []
    }
  }))
})
