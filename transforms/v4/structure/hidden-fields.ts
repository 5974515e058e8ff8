// The part of the `missing-keys` transform for schemas that become fields out of sight.
import {
  closest,
  constantOf,
  type Context,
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
  perModule,
  perNode,
  type SyntaxRule,
  targetOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { gaps } from "../../effect/helpers/gaps.js"
import { fieldsOf, selectionIn } from "../../effect/shapes/field-shapes.js"
import { type Shape, wireOf } from "../../effect/shapes/shape.js"
import { shapeOf } from "../../effect/shapes/shapes.js"
import { type Path, shapesReaching, sourcesOf } from "../../effect/shapes/sources.js"
import { isField, isFields, structTaking } from "./fields.js"

export const MISSING_KEY = "missing key"
export const missingKeyGap = gaps.missingAsUndefined.differs
export const fillByHand = {
  message: missingKeyGap,
  fix: "Wrap the field in `SchemaCompat.missingAsUndefined`, or make it `Schema.optional`."
}

export const needsFilling = (field: Shape | undefined): boolean =>
  field !== undefined &&
  (field.form === "suspend" && !field.fillsMissingKey ? wireOf(field) : field).admitsUndefined === true &&
  (field.key ?? "required") === "required"

const isEntryToFill = (entry: Node): boolean =>
  entry.type === "ArrayExpression" && !!entry.elements[1] && shapesReaching(entry.elements[1]).some(needsFilling)

/** Fields that are written where nothing shows that they are fields cannot be wrapped there. */
function reviewBorrowed(source: Node, use: Context): undefined {
  const object = constantOf(source)
  if (isCall(object) && keyOf(object.callee) === "fromEntries" && descendantsOf(object).some(isEntryToFill))
    return void use.review(fillByHand, source)
  if (object === source || isMember(object) || isFields(object)) return
  if ([...(fieldsOf(source)?.fields.values() ?? [])].some(needsFilling)) use.review(fillByHand, source)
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
    if ([...given, ...(fields ?? [])].some(needsFilling)) use.review(fillByHand, argument)
  }
}

/** A field, or a whole object of them, whose schemas the source does not show. */
const hasHiddenFields = perModule(({ program }) => ({
  isSo: descendantsOf(program).some((node) => {
    const taken = structTaking(node) ? fieldsOf(node) : null
    if (taken !== null)
      return (
        !shapeOf(node) && (!taken || taken.hasUnknownFields || (node.type === "Identifier" && taken.fields.size === 0))
      )
    return isMember(node) && node.object.type === "ThisExpression" && isField(node)
  })
}))

/** Stored in an object, given to a constructor, or returned to `map` and its kin. */
function isHandedOn(schema: Node): boolean {
  const holder = parentOf(schema)
  if (holder?.type === "AssignmentExpression") return isMember(holder.left)
  const fn = holder?.type === "ReturnStatement" ? closest(holder, isFunction) : holder
  const taker = isFunction(fn) ? parentOf(fn) : undefined
  return holder?.type === "NewExpression" || (isCall(taker) && /^map(Values)?$/.test(keyOf(taker.callee) ?? ""))
}

export const hiddenFields: ReadonlyArray<SyntaxRule> = [
  onSyntax(["Identifier", "MemberExpression", "CallExpression"], {
    api: MISSING_KEY,
    becomes: "A `review` finding, for fields that are written in another file",
    within: ["SpreadElement", "CallExpression"],
    when: (node) => isFields(node) && !selectionIn(parentOf(node) as Node),
    rewrite: reviewBorrowed
  }),
  onSyntax(["CallExpression"], {
    api: MISSING_KEY,
    becomes: "A `review` finding, for a schema that a function of yours makes a field of",
    when: (node) => node.arguments.length > 0 && !isUnrelated(node.callee) && targetOf(node.callee)?.kind === "binding",
    rewrite: ({ callee, arguments: args }, use) => reviewArguments(callee, args, use)
  }),
  onSyntax(["MemberExpression", "CallExpression"], {
    api: MISSING_KEY,
    becomes: "A `review` finding, for such a schema that is handed on in a file which builds fields at run time",
    within: ["AssignmentExpression", "NewExpression", "ArrowFunctionExpression", "ReturnStatement"],
    when: (node) => isHandedOn(node) && needsFilling(shapeOf(node)) && hasHiddenFields(moduleOf(node)).isSo,
    rewrite: (_, use) => void use.review(fillByHand)
  })
]
