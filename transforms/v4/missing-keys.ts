import {
  annotationOf,
  apiOf,
  bindingOf,
  call,
  calleeApiOf,
  closest,
  code,
  constantOf,
  type Context,
  defineTransform,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  isUnrelated,
  keyOf,
  moduleOf,
  type Node,
  objectOf,
  onSyntax,
  parentOf,
  type Part,
  perNode,
  propertyOf,
  targetOf,
  unwrap,
  usesOf,
  valueOf,
  verbatim
} from "../../src/kit/index.js"
import { helperIfFaithful } from "../effect/helpers/faithful.js"
import { fieldsOf, selectionIn } from "../effect/shapes/field-shapes.js"
import { type Shape, wireOf } from "../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown } from "../effect/shapes/shapes.js"
import { type Path, shapesReaching, sourcesOf } from "../effect/shapes/sources.js"
import { isFields, propertyHolding } from "./structure/fields.js"

const API = "missing key"
const differs =
  'v3 read a missing key as `undefined` for a required field that accepts it; v4 fails with "Missing key".'
const byHand = {
  message: differs,
  fix: "Wrap the field in `SchemaCompat.missingAsUndefined`, or make it `Schema.optional`."
}

const needsFilling = (field: Shape | undefined): boolean =>
  field !== undefined &&
  (field.form === "suspend" && !field.fillsMissingKey ? wireOf(field) : field).admitsUndefined === true &&
  (field.key ?? "required") === "required"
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

const isField = (node: Node): boolean => {
  const property = propertyHolding(node)
  return property !== undefined && isFields(parentOf(property) as Node)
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
  const { file, graph } = moduleOf(declarator)
  const isExported = parentOf(parentOf(declarator) as Node)?.type === "ExportNamedDeclaration"
  const isShared = (): boolean => [...graph.host.texts].some(([other, text]) => other !== file && text.includes(name))
  return uses.length > 1 && uses.every(isField) && !(isExported && isShared())
})

function filling(node: Node, use: Context): Part {
  const gap = `${differs} With a decoding default the key is optional in the Encoded type.`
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
    if (isHidden && !comesFromCaller(node) && shapesReaching(node).some(needsFilling)) use.review(byHand)
    return undefined
  }
  const binding = node.type === "Identifier" ? bindingOf(node) : undefined
  if (binding && isFilledOnce(binding.declaration)) return undefined
  return property?.shorthand && !key
    ? code`${verbatim(keyOf(property) ?? "")}: ${filling(node, use)}`
    : filling(node, use)
}

const isEntryToFill = (entry: Node): boolean =>
  entry.type === "ArrayExpression" && !!entry.elements[1] && shapesReaching(entry.elements[1]).some(needsFilling)

/** Fields that are written where nothing shows that they are fields cannot be wrapped there. */
function reviewBorrowed(source: Node, use: Context): undefined {
  const object = constantOf(source)
  if (isCall(object) && keyOf(object.callee) === "fromEntries" && descendantsOf(object).some(isEntryToFill))
    return void use.review(byHand, source)
  if (object === source || isMember(object) || isFields(object)) return
  if ([...(fieldsOf(source)?.fields.values() ?? [])].some(needsFilling)) use.review(byHand, source)
}

const fieldSourcesIn = perNode((fn) =>
  descendantsOf(fn)
    .filter((node) => !isCall(node) && isField(node))
    .flatMap((field) => sourcesOf(field))
)

/** `Envelope(Schema.Unknown)`, where the function makes a field of its parameter. */
function reviewArguments(callee: Node, args: ReadonlyArray<Node>, use: Context): undefined {
  const fn = definitionOf(callee)
  if (!isFunction(fn)) return
  for (const [index, parameter] of fn.params.entries()) {
    const argument = args[index]
    if (!argument || (!shapeOf(argument) && !objectOf(argument) && constantOf(argument).type !== "ArrayExpression"))
      continue
    // Within one file, a field that is a part of the argument is reported where it stands.
    const isDirect = (path: Path): boolean => path.length === 0 || moduleOf(fn) !== moduleOf(argument)
    const paths = fieldSourcesIn(fn)?.filter(({ node, path }) => node === parameter && isDirect(path)) ?? []
    const fields =
      usesOf(parameter).some((read) => isFields(read)) && unwrap(argument).type === "ObjectExpression"
        ? fieldsOf(argument)?.fields.values()
        : undefined
    const given = paths.flatMap(({ path }) => shapesReaching(argument, path))
    if ([...given, ...(fields ?? [])].some(needsFilling)) use.review(byHand, argument)
  }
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
      api: API,
      becomes:
        "`SchemaCompat.missingAsUndefined(field)`, or for short `SchemaCompat.UnknownOrMissing`, `AnyOrMissing` and `DefectOrMissing`",
      differs: "A schema that reaches a field through a function's parameter gets a `review` finding at the call.",
      example: "Schema.Struct({ topic: Schema.String, body: Schema.Unknown })",
      within: ["ObjectProperty", "CallExpression"],
      when: (node) => isField(node) || recordKeyFor(node) !== undefined,
      rewrite: fill
    }),
    onSyntax(["MemberExpression"], {
      api: API,
      becomes: "`SchemaCompat.plainField(S.fields.key)` where such a field is used again in a record or tuple",
      when: (node) => keyOf(node.object) === "fields",
      rewrite: unfill
    }),
    onSyntax(["MemberExpression", "CallExpression"], {
      api: API,
      becomes: "The same where a constant is defined, if it is used as a field several times and as nothing else",
      within: ["VariableDeclarator"],
      when: (node) => isFilledOnce(parentOf(node) as Node) === true,
      rewrite: filling
    }),
    onSyntax(["Identifier", "MemberExpression", "CallExpression"], {
      api: API,
      becomes: "A `review` finding, for fields that are written in another file",
      within: ["SpreadElement", "CallExpression"],
      when: (node) => isFields(node) && !selectionIn(parentOf(node) as Node),
      rewrite: reviewBorrowed
    }),
    onSyntax(["CallExpression"], {
      api: API,
      becomes: "A `review` finding, for a schema that a function of yours makes a field of",
      when: (node) =>
        node.arguments.length > 0 && !isUnrelated(node.callee) && targetOf(node.callee)?.kind === "binding",
      rewrite: ({ callee, arguments: args }, use) => reviewArguments(callee, args, use)
    })
  ]
})
