import {
  defineTransform,
  isFunction,
  type Node,
  objectLiteral,
  type Part,
  patch,
  type Replacement,
  returnsOf,
  unwrap,
  type Use,
  valueOf
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { convertAnnotations, withConvertedArgument } from "./annotating/convert.js"
import { trimmedCallback } from "./outcomes/callbacks.js"

/** `declare([P], { decode: (p) => (input, options, ast) => ..., encode })`. */
function withParameters(use: Use): Part | undefined {
  const [, options, annotations] = use.args
  const factories = objectLiteral(options)?.properties.map((entry) =>
    entry.type === "SpreadElement" ? entry : unwrap(valueOf(entry))
  )
  const parsers = factories?.flatMap((factory): Array<Node> => (isFunction(factory) ? returnsOf(factory) : [factory]))
  const helper =
    parsers && helperOr(use, "declare", { differs: "v4's `declareConstructor` takes one parser for both directions." })
  if (!parsers || helper === undefined) return undefined
  const trimmed = parsers.map((parser): Replacement => [parser, trimmedCallback(parser, 3, use)])
  const { bag, isChanged } = convertAnnotations(annotations, use, "declaration", undefined, false)
  const converted: Array<Replacement> = annotations && isChanged ? [[annotations, bag ?? "{}"]] : []
  return patch(use.node, [[use.callee, helper], ...trimmed, ...converted])
}

export default defineTransform({
  id: "declarations",
  kind: "restructure",
  summary: "Converts declare with type parameters, and the annotations of declare and instanceOf",
  pullsIn: ["parse-result"],
  rules: {
    "Schema.declare": {
      becomes: "Unchanged with a guard; `SchemaCompat.declare` with type parameters",
      example: 'Schema.declare((u): u is string => typeof u === "string", { message: () => "must be text" })',
      rewrite: (use) => {
        if (use.args[0] && unwrap(use.args[0]).type === "ArrayExpression") {
          return (
            withParameters(use) ??
            use.manual({
              message: "v4's `declare` takes only a guard.",
              fix: "Write `Schema.declareConstructor<T, E>()([P], ([p]) => (input, ast, options) => ...)`.",
              oncePerDeclaration: true
            })
          )
        }
        return withConvertedArgument(use, use.args, 1, true)
      }
    },
    "Schema.instanceOf": {
      becomes: "Unchanged, but for its annotations",
      example: "Schema.instanceOf(Date, { equivalence: () => (a, b) => +a === +b })",
      rewrite: (use) => withConvertedArgument(use, use.args, 1, true)
    }
  }
})
