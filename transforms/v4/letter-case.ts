import { constant, defineTransform, table } from "../../src/kit/index.js"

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

export default defineTransform({
  id: "letter-case",
  kind: "removed",
  summary: "Builds Lowercase, Capitalized and their kin from checks and transformations",
  rules: {
    ...table("Schema", checks, (check, api) => constant(`Schema.String.check(Schema.${check}())`, api)),
    ...table("Schema", conversions, ([check, conversion], api) =>
      constant(
        `Schema.String.pipe(Schema.decodeTo(Schema.String.check(Schema.${check}()), SchemaTransformation.${conversion}()))`,
        api
      )
    )
  }
})
