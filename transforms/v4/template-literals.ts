import {
  array,
  code,
  constantValueOf,
  defineTransform,
  literalOf,
  type Node,
  type Part,
  quoted,
  type Use
} from "../../src/kit/index.js"
import { helperDocs, helperOr } from "../effect/helpers/faithful.js"
import { type Shape, wireOf } from "../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown } from "../effect/shapes/shapes.js"
import { asArray, isArrayAlready, storedVariadic } from "./signatures/lists.js"

/** v4 takes no boolean or null parts. */
const needsQuotes = (part: Node): boolean => typeof literalOf(part) === "boolean" || literalOf(part) === null

const isBooleanOrNull = ({ form, literals, admitsNull, members }: Shape): boolean =>
  form === "boolean" ||
  admitsNull === true ||
  literals?.some((value) => typeof value === "boolean") === true ||
  (form === "union" && members().some(isBooleanOrNull))

function template(use: Use, name: string, pick: () => string | undefined): Part | undefined {
  const { args } = use
  if (!use.isCalled) return use.manual(storedVariadic(name))
  if (args[0] && isArrayAlready(args[0])) return undefined
  for (const part of args.filter((each) => isBooleanOrNull(wireOf(shapeOrUnknown(each))))) {
    use.manual(
      {
        message: "v4 has no boolean or null parts.",
        fix: 'Use their text, such as `Schema.Literals(["true", "false"])`.'
      },
      part
    )
  }
  const parts = args.some(needsQuotes)
    ? array(args.map((part) => (needsQuotes(part) ? quoted(String(literalOf(part))) : part)))
    : asArray(args)
  return code`${pick() ?? ""}(${parts})`
}

/** The split is only ambiguous when a free-text part has another variable part to compete with. */
function isAmbiguous(parts: ReadonlyArray<Node>): boolean {
  const variable = parts
    .filter((part) => constantValueOf(part) === undefined)
    .map((part) => shapeOf(part))
    .map((shape) => shape && wireOf(shape))
  const isText = (form: string | undefined): boolean => form !== "number" && form !== "literal"
  return (
    parts.some((part) => part.type === "SpreadElement") ||
    (variable.length > 1 && variable.some((shape) => isText(shape?.form)))
  )
}

export default defineTransform({
  id: "template-literals",
  kind: "variadic-to-array",
  summary: "Both template literal forms take their parts as an array",
  rules: {
    "Schema.TemplateLiteral": {
      becomes: "`Schema.TemplateLiteral([...])`",
      example: 'Schema.TemplateLiteral("id-", Schema.Number)',
      rewrite: (use) => template(use, "TemplateLiteral", () => "Schema.TemplateLiteral")
    },
    "Schema.TemplateLiteralParser": {
      ...helperDocs("TemplateLiteralParser"),
      becomes:
        "`Schema.TemplateLiteralParser([...])`, or `SchemaCompat.TemplateLiteralParser` where text could split in more than one way",
      example: 'Schema.TemplateLiteralParser(Schema.String, ".", Schema.String)',
      rewrite: (use) => {
        if (use.args.some(needsQuotes))
          use.review({
            message: "v4 has no boolean or null parts, so this one decodes to text.",
            fix: "Convert that element where it is read."
          })
        return template(use, "TemplateLiteralParser", () =>
          isAmbiguous(use.args) ? helperOr(use, "TemplateLiteralParser") : "Schema.TemplateLiteralParser"
        )
      }
    }
  }
})
