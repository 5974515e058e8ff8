import {
  annotationOf,
  apiOf,
  bindingOf,
  call,
  calleeApiOf,
  closest,
  code,
  type Context,
  defineTransform,
  filesMentioning,
  isCall,
  isFunction,
  keyOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  perNode,
  propertyOf,
  targetOf,
  usesOf,
  valueOf,
  verbatim
} from "../../src/kit/index.js"
import { helperIfFaithful } from "../effect/helpers/faithful.js"
import type { Shape } from "../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown } from "../effect/shapes/shapes.js"
import { shapesReaching } from "../effect/shapes/sources.js"
import { isField, propertyHolding } from "./structure/fields.js"
import { fillByHand, hiddenFields, MISSING_KEY, missingKeyGap, needsFilling } from "./structure/hidden-fields.js"

const listsKeys = (key: Shape): boolean =>
  key.form === "literal" || (key.form === "union" && key.members().some(listsKeys))

/** The key schema of the record whose value is `node`, in either version's spelling. */
function recordKeyFor(node: Node): Node | undefined {
  const property = propertyHolding(node)
  const bag = property && keyOf(property) === "value" ? parentOf(property) : undefined
  const call = parentOf(bag ?? node)
  if (!isCall(call) || calleeApiOf(call) !== "Schema.Record") return undefined
  const key = bag?.type === "ObjectExpression" ? propertyOf(bag, "key") : undefined
  return key ? valueOf(key) : call.arguments[1] === node ? call.arguments[0] : undefined
}

const HAS_SHORT_NAME = /^Schema(Compat)?\.(Unknown|Any|Defect)$/

const isInType = (name: Node): boolean =>
  closest(name, ({ type }) => /^TS(TypeQuery|TypeAliasDeclaration|InterfaceDeclaration)$/.test(type)) !== undefined

/** A constant that is nothing but a field, several times over, takes the helper itself. */
const isFilledOnce = perNode((declarator): boolean => {
  if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "Identifier" || !declarator.init) return false
  const { name } = declarator.id
  if (!/^(Member|Call)Expression$/.test(declarator.init.type)) return false
  if (annotationOf(declarator.id) || !needsFilling(shapeOf(declarator.init))) return false
  const uses = usesOf(declarator.id).filter((use) => !isInType(use))
  const { file } = moduleOf(declarator)
  const isExported = parentOf(parentOf(declarator) as Node)?.type === "ExportNamedDeclaration"
  const isShared = (): boolean => filesMentioning(declarator, name).some((other) => other !== file)
  return uses.length > 1 && uses.every(isField) && !(isExported && isShared())
})

function filling(node: Node, use: Context): Part {
  const gap = `${missingKeyGap} With a decoding default the key is optional in the Encoded type.`
  const short = HAS_SHORT_NAME.exec(apiOf(node) ?? "")?.[2]
  const name = helperIfFaithful(use, "missingAsUndefined", gap)
  if (!name) return code`${node}.pipe(Schema.withDecodingDefaultKey(Effect.undefined))`
  return short ? `SchemaCompat.${short}OrMissing` : call(name, node)
}

/** A parameter of a function with a name is reported where the function is called. */
function comesFromCaller(node: Node): boolean {
  const target = targetOf(node)
  const fn = target?.kind === "binding" ? parentOf(target.id) : undefined
  return isFunction(fn) && !isCall(parentOf(fn))
}

function fill(node: Node, use: Context): Part | undefined {
  const property = propertyHolding(node)
  const key = recordKeyFor(node)
  const field = shapeOf(node)
  if (key && !listsKeys(shapeOrUnknown(key))) return undefined
  if (!field && targetOf(node)?.kind === "external" && !key) use.note("foreign-fields")
  if (!needsFilling(field)) {
    const isHidden = (field?.form ?? "unknown") === "unknown" && !field?.key && !field?.fillsMissingKey && !isCall(node)
    if (isHidden && !comesFromCaller(node) && shapesReaching(node).some(needsFilling)) use.review(fillByHand)
    return undefined
  }
  if (
    key &&
    shapeOrUnknown(key)
      .members()
      .some((member) => !listsKeys(member))
  ) {
    return void use.review({
      ...fillByHand,
      fix: "Make a struct of the listed keys, and wrap its fields in `SchemaCompat.missingAsUndefined`."
    })
  }
  const binding = node.type === "Identifier" ? bindingOf(node) : undefined
  if (binding && isFilledOnce(binding.declaration)) return undefined
  return property?.shorthand && !key
    ? code`${verbatim(keyOf(property) ?? "")}: ${filling(node, use)}`
    : filling(node, use)
}

const isElement = (node: Node): boolean => {
  const holder = parentOf(node)
  return calleeApiOf(holder?.type === "ArrayExpression" ? parentOf(holder) : holder) === "Schema.Tuple"
}

/** A record refuses a value that may be missing, and a tuple would make up the element. */
function unfill(field: Node, use: Context): Part | undefined {
  const key = recordKeyFor(field)
  const isMisplaced = key ? !listsKeys(shapeOrUnknown(key)) : isElement(field)
  if (!isMisplaced || !shapeOf(field)?.fillsMissingKey) return undefined
  const helper = helperIfFaithful(
    use,
    "plainField",
    "This field may be missing, which a record or a tuple does not take."
  )
  return helper && call(helper, field)
}

export default defineTransform({
  id: "missing-keys",
  kind: "restructure",
  summary: "Keeps a key optional on the wire when its required field accepts undefined",
  syntax: [
    onSyntax(["Identifier", "MemberExpression", "CallExpression", "ConditionalExpression", "TSAsExpression"], {
      api: MISSING_KEY,
      becomes:
        "`SchemaCompat.missingAsUndefined(field)`, or for short `SchemaCompat.UnknownOrMissing`, `AnyOrMissing` and `DefectOrMissing`",
      differs: "A schema that reaches a field through a function's parameter gets a `review` finding at the call.",
      example: "Schema.Struct({ topic: Schema.String, body: Schema.Unknown })",
      within: ["ObjectProperty", "CallExpression"],
      when: (node) => isField(node) || recordKeyFor(node) !== undefined,
      rewrite: fill
    }),
    ...hiddenFields,
    onSyntax(["MemberExpression"], {
      api: MISSING_KEY,
      becomes: "`SchemaCompat.plainField(S.fields.key)` where such a field is used again in a record or tuple",
      when: (node) => keyOf(node.object) === "fields",
      rewrite: unfill
    }),
    onSyntax(["MemberExpression", "CallExpression"], {
      api: MISSING_KEY,
      becomes: "The same where a constant is defined, if it is used as a field several times and as nothing else",
      within: ["VariableDeclarator"],
      when: (node) => isFilledOnce(parentOf(node) as Node) === true,
      rewrite: filling
    })
  ]
})
