import {
  code,
  constantOf,
  constantValueOf,
  defineTransform,
  hole,
  isClass,
  isSpread,
  itemsOf,
  keyOf,
  method,
  type MethodRule,
  type Node,
  object,
  onSyntax,
  type OperatorRule,
  type OperatorUse,
  type Part,
  patch,
  propertyName,
  rangeOf,
  type Step,
  wrapped
} from "../../src/kit/index.js"
import { fieldsOf, selectionIn } from "../effect/shapes/field-shapes.js"
import { picksOutOfOrder } from "../effect/shapes/operator-shapes.js"
import { convertsFields, hasFields } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { asArray, isArrayAlready } from "./signatures/lists.js"
import { schemaMethod } from "./signatures/methods.js"
import { encodingKeys } from "./structure/keys.js"
import { reshaped } from "./structure/reshaped.js"

type Verb = "pick" | "omit"

/** The renamed keys must be put back on what is left. */
function withRenamedKeys(verb: Verb, use: OperatorUse, select: Step): Array<Step> | undefined {
  const { args } = use
  const subject = subjectOf(use)
  const keys = itemsOf(args)?.map(constantValueOf)
  if (subject.form !== "struct" || subject.isOpaque || subject.hasUnknownFields || !keys || keys.includes(undefined))
    return undefined
  const kept = [...subject.fields].filter(([key]) => keys.includes(key) === (verb === "pick"))
  return [wrapped((struct) => code`${struct}.to`), select, ...encodingKeys(kept, use)]
}

/** Hands the schema to a helper that works on its AST. */
function throughHelper(use: OperatorUse, name: string, ...args: ReadonlyArray<Part>): Array<Step> | undefined {
  const { form, members } = subjectOf(use)
  if (form === "union" && members().some(convertsFields)) {
    use.review({
      message:
        "From a member with defaults or renamed keys, v3 took the decoded form of each field. The helper takes the field as it is written.",
      fix: "Write the resulting struct out."
    })
  }
  return reshaped(use, name, ...args)
}

function reshape(verb: Verb, use: OperatorUse, isMethod: boolean): Array<Step> | undefined {
  const { args } = use
  const subject = subjectOf(use)
  const select = method("mapFields", [`Struct.${verb}(`, asArray(args), ")"])
  if (isMethod && verb === "pick" && picksOutOfOrder(subject, args)) use.note("key-order")
  // Only structs have the method, so there its receiver needs no proof.
  if (hasFields(subject) || (isMethod && subject.form === "unknown")) return [select]
  if (isMethod && subject.hasRest) return [wrapped((struct) => code`${struct}.schema`), select]
  return (
    (subject.hasRenamedKeys ? withRenamedKeys(verb, use, select) : undefined) ?? throughHelper(use, verb, asArray(args))
  )
}

/** What a stored operator asks of its subject's type. */
function holdingKeys(args: ReadonlyArray<Node>): Part {
  const keys = itemsOf(args)?.map(constantValueOf) ?? [undefined]
  if (keys.includes(undefined)) return "any"
  return object(keys.map((key) => code`readonly ${propertyName(String(key))}?: unknown`))
}

const becomes = (verb: Verb): string => `\`.mapFields(Struct.${verb}([...]))\``

const asOperator = (verb: Verb): OperatorRule => ({
  becomes: `${becomes(verb)}, or \`SchemaCompat.${verb}\` for a union, a record, or a schema whose type hides its fields`,
  example: `User.pipe(Schema.${verb}("age"))`,
  calling: "curried",
  carrier: holdingKeys,
  rewrite: (use) => reshape(verb, use, false)
})

/** Other libraries' `pick` takes an object or an array. */
const couldBeKey = (arg: Node): boolean =>
  isSpread(arg) || /^(StringLiteral|Identifier|MemberExpression|TSAsExpression)$/.test(arg.type)

/** v3 gave the method to structs alone. On literals it is v4's, and on a `Schema.Class` the project's own. */
function reshapeByMethod(verb: Verb, use: OperatorUse): Array<Step> | undefined {
  const { form } = subjectOf(use)
  const owner = use.subjectNode && constantOf(use.subjectNode)
  if (form === "literal" || form === "class") return undefined
  if (isClass(owner) && owner.body.body.some((member) => keyOf(member) === verb)) return undefined
  if (!isClass(owner) || form !== "unknown") return reshape(verb, use, true)
  return use.manual({
    message: `It is not clear whether this class has \`${verb}\` from a struct, or from the project's own code.`,
    fix: `If it extends a struct, write ${becomes(verb)}. If not, there is nothing to do.`
  })
}

const asMethod = (verb: Verb): MethodRule =>
  schemaMethod({
    becomes: becomes(verb),
    example: `User.${verb}("age")`,
    isCommonName: true,
    accepts: (args) => args.length > 0 && args.every(couldBeKey),
    rewrite: (use) => reshapeByMethod(verb, use)
  })

const holdsFields = (node: Node): boolean =>
  keyOf(constantOf(node)) === "fields"
    ? fieldsOf(node) !== undefined
    : [...(fieldsOf(node)?.fields.values() ?? [])].some(({ form }) => form !== "unknown")

export default defineTransform({
  id: "pick-omit",
  kind: "restructure",
  summary: "pick and omit become mapFields with Struct.pick and Struct.omit",
  pullsIn: ["rename-keys"],
  operators: {
    "Schema.pick": asOperator("pick"),
    "Schema.omit": asOperator("omit"),
    "Schema.pluck": {
      becomes: "`SchemaCompat.pluck`",
      example: 'Schema.pluck(User, "name")',
      calling: { dataFirst: 2 },
      carrier: holdingKeys,
      rewrite: (use) => throughHelper(use, "pluck", ...use.args)
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "schema.fields",
      becomes: "`Struct.pick` and `Struct.omit` of a schema's fields take their keys in an array",
      isCertain: true,
      rewrite: (node, use) => {
        // That transform takes every `Struct.pick`.
        const { from, keys = [] } = (use.runs("plain-values") ? undefined : selectionIn(node)) ?? {}
        const [first, last] = [keys[0], keys.at(-1)]
        if (!from || !first || !last || isArrayAlready(first) || !holdsFields(from)) return undefined
        const range = { start: rangeOf(first).start, end: rangeOf(last).end }
        return patch(node, [[range, keys.length === 1 ? asArray(keys) : code`[${hole(range)}]`]])
      }
    })
  ],
  methods: { pick: asMethod("pick"), omit: asMethod("omit") }
})
