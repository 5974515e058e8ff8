import {
  array,
  call,
  code,
  constantValueOf,
  defineTransform,
  isSpread,
  itemsOf,
  method,
  type Node,
  type Part,
  textOf,
  unwrap,
  type Use,
  withName,
  wrapped
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { picksLiterals } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { asArray } from "./signatures/lists.js"

const isNull = (node: Node): boolean => constantValueOf(node) === null

function literalsOf(values: ReadonlyArray<Node>): Part {
  const [only] = values
  if (!only) return "Schema.Never"
  return values.length === 1 && !isSpread(only)
    ? code`Schema.Literal(${only})`
    : code`Schema.Literals(${asArray(values)})`
}

function literal(use: Use): Part | undefined {
  const { args } = use
  if (!use.isCalled)
    return use.manual({
      message: "v4's `Literal` takes one value and ignores the rest.",
      fix: "Use `(...values) => Schema.Literals(values)` if callers pass several."
    })
  if (args.some((arg) => /^-?(Infinity|NaN)$/.test(textOf(arg)))) {
    return use.manual({
      message: "v4 throws when it builds a literal that is not finite.",
      fix: "Write `Schema.Number.check(Schema.makeFilter((n) => n === Infinity))`."
    })
  }
  const values = args.filter((arg) => !isNull(arg))
  if (itemsOf(values)?.some(isNull)) {
    const helper = helperOr(use, "NullableLiterals", { differs: "v4 has no `null` literal, and this list holds one." })
    return helper && call(helper, asArray(args))
  }
  if (values.length < args.length)
    return values.length === 0 ? "Schema.Null" : code`Schema.NullOr(${literalsOf(values)})`
  return args.length === 1 && !args.some(isSpread) ? undefined : literalsOf(values)
}

const pairsHelper = (use: Use): string | undefined =>
  helperOr(use, "transformLiterals", { differs: "v4 takes two lists of literals, and no `null`." })

export default defineTransform({
  id: "literals",
  kind: "variadic-to-array",
  summary: "Literal(a, b) becomes Literals([a, b])",
  rules: {
    "Schema.Literal": {
      becomes: "`Schema.Literals([...])` for several values, with `NullOr` or `Null` for `null`",
      example: 'Schema.Literal("a", "b", null)',
      rewrite: literal
    },
    "Schema.transformLiteral": {
      becomes: "`Schema.Literal(from).transform(to)`",
      example: 'Schema.transformLiteral("on", true)',
      rewrite: (use) => {
        const [from, to] = use.args
        if (!from || !to) return undefined
        if (!isNull(from) && !isNull(to)) return code`Schema.Literal(${from}).transform(${to})`
        const helper = pairsHelper(use)
        return helper && call(helper, array([from, to]))
      }
    },
    "Schema.transformLiterals": {
      becomes:
        "`Schema.Literals(from).transform(to)`, or `SchemaCompat.transformLiterals` for pairs that hold `null` or are not written out",
      example: 'Schema.transformLiterals(["on", 1], ["off", 0])',
      rewrite: (use) => {
        const { args } = use
        const pairs = args.map(unwrap).map((pair) => (pair.type === "ArrayExpression" ? pair.elements : []))
        const side = (index: number): Array<Node> =>
          pairs.flatMap((pair) => pair[index] ?? []).filter((value) => !isNull(value) && !isSpread(value))
        const isWrittenOut = args.length > 0 && side(0).length === args.length && side(1).length === args.length
        if (isWrittenOut) return [call("Schema.Literals", array(side(0))), call(".transform", array(side(1)))]
        const helper = pairsHelper(use)
        return helper && withName(use, helper)
      }
    }
  },
  operators: {
    "Schema.pickLiteral": {
      becomes: "`.pick([...])`",
      example: 'Schema.Literal("a", "b", "c").pipe(Schema.pickLiteral("a", "b"))',
      calling: "curried",
      rewrite: (use) => {
        const { args } = use
        return [
          picksLiterals(subjectOf(use))
            ? method("pick", asArray(args))
            : wrapped(() => literal({ ...use, isCalled: true }) ?? literalsOf(args))
        ]
      }
    }
  },
  types: {
    "Schema.Literal": {
      becomes: "`Schema.Literal<L>` for one value, and `Schema.Literals<readonly [...]>` for several",
      example: 'Schema.Literal<["a", "b"]>',
      rewrite: ({ args: [values] }) => {
        if (values?.type === "TSLiteralType") return undefined
        if (values?.type !== "TSTupleType") return values && code`Schema.Literals<${values}>`
        return values.elementTypes.length === 1 && values.elementTypes[0]?.type !== "TSRestType"
          ? code`Schema.Literal<${values.elementTypes}>`
          : code`Schema.Literals<readonly ${values}>`
      }
    }
  }
})
