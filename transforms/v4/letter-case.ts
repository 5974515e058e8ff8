import { constant, defineTransform, type PlainRule, table } from "../../src/kit/index.js"
import { noted } from "./advice/sites.js"

const checks = {
  Lowercased: "isLowercased",
  Uppercased: "isUppercased",
  Capitalized: "isCapitalized",
  Uncapitalized: "isUncapitalized"
}

const conversions = {
  Lowercase: ["isLowercased", "toLowerCase"],
  Uppercase: ["isUppercased", "toUpperCase"],
  Capitalize: ["isCapitalized", "capitalize"],
  Uncapitalize: ["isUncapitalized", "uncapitalize"]
}

const built = (to: string, api: string): PlainRule =>
  /capitalize/i.test(api) ? noted("astral-letters", constant(to, api)) : constant(to, api)

export default defineTransform({
  id: "letter-case",
  kind: "removed",
  summary: "Builds Lowercase, Capitalized and their kin from checks and transformations",
  rules: {
    ...table("Schema", checks, (check, api) => built(`Schema.String.check(Schema.${check}())`, api)),
    ...table("Schema", conversions, ([check, conversion], api) =>
      built(
        `Schema.String.pipe(Schema.decodeTo(Schema.String.check(Schema.${check}()), SchemaTransformation.${conversion}()))`,
        api
      )
    )
  }
})
