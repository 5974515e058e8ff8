import { defineTransform, withName } from "../../src/kit/index.js"
import { helperDocs, helperOr } from "../effect/helpers/faithful.js"
import { type Shape, wireOf } from "../effect/shapes/shape.js"
import { shapeOrUnknown } from "../effect/shapes/shapes.js"

const mayBeArray = (shape: Shape): boolean =>
  /^(array|tuple|anything|unknown)$/.test(shape.form) || (shape.form === "union" && shape.members().some(mayBeArray))

const wraps = {
  nearest: "Schema.ArrayEnsure",
  differs: "If the item schema accepts an array, v4 wraps it in another; v3 took it as the list."
}
const mayBeEmpty = { nearest: "Schema.ArrayEnsure", differs: "`Schema.ArrayEnsure` also accepts an empty array." }

export default defineTransform({
  id: "array-ensure",
  kind: "removed",
  summary: "Keeps ArrayEnsure, and replaces NonEmptyArrayEnsure",
  rules: {
    "Schema.ArrayEnsure": {
      ...helperDocs("ArrayEnsure", wraps),
      becomes: "Unchanged, or `SchemaCompat.ArrayEnsure` if the item may itself be an array",
      example: "Schema.ArrayEnsure(Schema.Unknown)",
      rewrite: (use) => {
        const item = shapeOrUnknown(use.args[0])
        return mayBeArray(item.to ?? item) || mayBeArray(wireOf(item))
          ? withName(use, helperOr(use, "ArrayEnsure", wraps) ?? "")
          : undefined
      }
    },
    "Schema.NonEmptyArrayEnsure": {
      ...helperDocs("NonEmptyArrayEnsure", mayBeEmpty),
      example: "Schema.NonEmptyArrayEnsure(Schema.String)",
      rewrite: (use) => withName(use, helperOr(use, "NonEmptyArrayEnsure", mayBeEmpty) ?? "")
    }
  }
})
