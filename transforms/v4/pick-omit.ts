import {
  call,
  code,
  constantOf,
  constantValueOf,
  defineTransform,
  isClass,
  isSpread,
  itemsOf,
  keyOf,
  method,
  type MethodRule,
  type Node,
  type OperatorRule,
  type OperatorUse,
  type Step,
  wrapped
} from "../../src/kit/index.js"
import { reshapingHelper } from "../effect/helpers/faithful.js"
import { hasFields, type Shape } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { asArray } from "./signatures/lists.js"
import { schemaMethod } from "./signatures/methods.js"
import { encodingKeys } from "./structure/keys.js"

type Verb = "pick" | "omit"

/** The renamed keys must be put back on what is left. */
function withRenamedKeys(verb: Verb, use: OperatorUse, select: Step): Array<Step> | undefined {
  const { args, node } = use
  const subject = subjectOf(use)
  const keys = itemsOf(args)?.map(constantValueOf)
  if (subject.form !== "struct" || subject.isOpaque || subject.hasUnknownFields || !keys || keys.includes(undefined))
    return undefined
  const kept = [...subject.fields].filter(([key]) => keys.includes(key) === (verb === "pick"))
  return [wrapped((struct) => code`${struct}.to`), select, ...encodingKeys(kept, node)]
}

const isStruct = (shape: Shape): boolean => /^(struct|class|unknown)$/.test(shape.form) && !shape.hasRest

function reshape(verb: Verb, use: OperatorUse, isMethod: boolean): Array<Step> | undefined {
  const { args } = use
  const subject = subjectOf(use)
  const select = method("mapFields", [`Struct.${verb}(`, asArray(args), ")"])
  // Only structs have the method, so there its receiver needs no proof.
  if (
    hasFields(subject) ||
    (subject.form === "class" && subject.hasRenamedKeys) ||
    (isMethod && subject.form === "unknown")
  )
    return [select]
  if (isMethod && subject.hasRest) return [wrapped((struct) => code`${struct}.schema`), select]
  const steps = subject.hasRenamedKeys ? withRenamedKeys(verb, use, select) : undefined
  if (steps) return steps
  if (subject.hasRenamedKeys || !isStruct(subject)) {
    return use.manual({
      message: `v4 can ${verb} only from a plain struct. From a union, v3 made one struct of the common keys.`,
      fix: "Write the resulting struct out."
    })
  }
  const helper = reshapingHelper(use, verb)
  return helper === undefined ? undefined : [wrapped((struct) => call(helper, struct, asArray(args)))]
}

const becomes = (verb: Verb): string => `\`.mapFields(Struct.${verb}([...]))\``

const asOperator = (verb: Verb): OperatorRule => ({
  becomes: `${becomes(verb)}, or \`SchemaCompat.${verb}\` if the schema's type hides its fields`,
  example: `User.pipe(Schema.${verb}("age"))`,
  calling: "curried",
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
      rewrite: (use) => {
        const helper =
          subjectOf(use).hasRenamedKeys || !isStruct(subjectOf(use))
            ? use.manual({
                message: "v4 has no `pluck`, and the helper takes only a plain struct.",
                fix: "Write a struct of the one key, and decode it to the field with `Schema.decodeTo`."
              })
            : reshapingHelper(use, "pluck")
        return helper === undefined ? undefined : [wrapped((struct) => call(helper, struct, ...use.args))]
      }
    }
  },
  methods: { pick: asMethod("pick"), omit: asMethod("omit") }
})
