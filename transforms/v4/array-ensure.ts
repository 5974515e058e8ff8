import { defineTransform, withName } from "../../src/kit/index.js"
import { helperDocs, helperOr } from "../effect/helpers/faithful.js"
import { type Shape, wireOf } from "../effect/shapes/shape.js"
import { shapeOrUnknown } from "../effect/shapes/shapes.js"

const mayBeArray = (shape: Shape): boolean =>
  /^(array|tuple|anything|unknown)$/.test(shape.form) || (shape.form === "union" && shape.members().some(mayBeArray))

export default defineTransform({
  id: "array-ensure",
  kind: "removed",
  summary: "Keeps ArrayEnsure, and replaces NonEmptyArrayEnsure",
  rules: {
    "Schema.ArrayEnsure": {
      ...helperDocs("ArrayEnsure"),
      becomes: "Unchanged, or `SchemaCompat.ArrayEnsure` if the item may itself be an array",
      example: "Schema.ArrayEnsure(Schema.Unknown)",
      rewrite: (use) => {
        const item = shapeOrUnknown(use.args[0])
        return mayBeArray(item.to ?? item) || mayBeArray(wireOf(item))
          ? withName(use, helperOr(use, "ArrayEnsure") ?? "")
          : undefined
      }
    },
    "Schema.NonEmptyArrayEnsure": {
      ...helperDocs("NonEmptyArrayEnsure"),
      example: "Schema.NonEmptyArrayEnsure(Schema.String)",
      rewrite: (use) => withName(use, helperOr(use, "NonEmptyArrayEnsure") ?? "")
    }
  }
})
