// The part of the `classes` transform that looks at the props which a constructor is given, and at their types.
import {
  annotationOf,
  call,
  calleeApiOf,
  callOf,
  closest,
  code,
  constantValueOf,
  type Context,
  definitionOf,
  isCall,
  isClass,
  isLaidOutInLines,
  isMember,
  isSpread,
  keyOf,
  moduleOf,
  newLine,
  type Node,
  object,
  objectLiteral,
  onSyntax,
  parentOf,
  type Part,
  patch,
  propertyOf,
  quoted,
  type SyntaxRule,
  usesOf,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown } from "../../effect/shapes/shapes.js"
import { type Source, sourcesOf } from "../../effect/shapes/sources.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { constructed } from "./constructor-calls.js"
import { propertyHolding, structTaking } from "./fields.js"
import { namedSchemasIn } from "./surroundings.js"

/** The tag that a value is seen to have: `null` if it has none, and `undefined` if that is not known. */
function tagOf({ node, path }: Source): string | null | undefined {
  if (path.length > 0) return undefined
  if (node.type === "ObjectExpression") {
    const property = propertyOf(node, "_tag")
    if (!property) return node.properties.some(isSpread) ? undefined : null
    return constantValueOf(valueOf(property))?.toString()
  }
  const written = definitionOf(annotationOf(node) ?? node)
  const owner =
    node.type === "ThisExpression"
      ? closest(node, isClass)
      : (constructed(node) ?? (isClass(written) ? written : undefined))
  const made = owner && shapeOf(owner)
  return made && (made.fields.has("_tag") ? made.fields.get("_tag")?.literals?.[0]?.toString() : null)
}

/** Whether `value` may bring along the tag of something else. Where its sources are not seen, a like class nearby decides. */
function mayBringOtherTag(value: Node, { tag, fields, isError }: Shape): boolean {
  const tags = sourcesOf(value).map(tagOf)
  if (tags.some((each) => typeof each === "string" && each !== tag)) return true
  if (!tags.includes(undefined)) return false
  const typed = knownTypeOf(value)
    ?.apparent()
    .members()
    .map((member) => member.property("_tag"))
  if (typed?.some(Boolean)) return typed.some((each) => each && each.literal() !== tag)
  // An error is made from the facts at hand, not from another error.
  if (isError) return false
  const keys = typed && knownTypeOf(value)?.apparent().keys()
  return namedSchemasIn(moduleOf(value)).some((schema) => {
    const other = shapeOrUnknown(schema).fields
    const isLike = keys?.length
      ? keys.every((key) => other.has(key))
      : [...fields.keys()].some((key) => key !== "_tag" && other.has(key))
    return other.has("_tag") && other.get("_tag")?.literals?.[0] !== tag && isLike
  })
}

/** v3 replaced the `_tag` that another value brought along; v4 rejects it. */
function withOwnTag(call: Node): Part | undefined {
  const target = constructed(call)
  const made = target && shapeOf(target)
  const [props] = "arguments" in call ? call.arguments : []
  if (made?.tag === undefined || !props || isSpread(props) || (isCall(call) && call.callee.type === "Super"))
    return undefined
  const tag = code`_tag: ${quoted(made.tag)}`
  const literal = objectLiteral(props)
  if (!literal)
    return mayBringOtherTag(props, made) ? patch(call, [[props, object([code`...${props}`, tag])]]) : undefined
  const spreads = propertyOf(literal, "_tag")
    ? []
    : literal.properties.filter((entry) => entry.type === "SpreadElement")
  const last = spreads.at(-1)
  if (!last || !spreads.some(({ argument }) => mayBringOtherTag(argument, made))) return undefined
  return patch(call, [[last, [last, ",", isLaidOutInLines(literal.properties[0]) ? newLine(0) : " ", tag]]])
}

const HOLDS_FIELD = /^Schema\.(Array|NonEmptyArray|optional|NullOr|UndefinedOr|NullishOr)$/

/** The name of the struct or class that a schema is a field of, alone or in a list. */
function nameOfOwner(schema: Node): Node | undefined {
  const holder = parentOf(schema) as Node
  if (HOLDS_FIELD.test(calleeApiOf(holder) ?? "")) return nameOfOwner(holder)
  const struct = propertyHolding(schema) && structTaking(parentOf(holder) as Node)
  const owner = struct && parentOf(struct)
  return owner?.type === "VariableDeclarator" || isClass(owner) ? (owner.id ?? undefined) : undefined
}

const isConstructed = (name: Node): boolean =>
  usesOf(name).some((use) => {
    const holder = parentOf(use) as Node
    return constructed(isMember(holder) ? callOf(holder) : holder) === use
  })

function keepFieldType(field: Node, use: Context): Part | undefined {
  const name = nameOfOwner(field)
  const { hasWrittenType, form } = shapeOrUnknown(field)
  // A parameter may stand for any schema.
  if (!name || !hasWrittenType || form === "unknown") return undefined
  const helper =
    isConstructed(name) &&
    helperIfFaithful(use, "typed", "`make` and `new` take any value for a field whose type is a `Schema.Codec`.")
  if (!helper) return void use.note("written-types")
  const property = propertyHolding(field)
  return [property?.shorthand ? [verbatim(keyOf(property) ?? ""), ": "] : "", call(helper, field)]
}

export const constructorProps: ReadonlyArray<SyntaxRule> = [
  onSyntax(["NewExpression", "CallExpression"], {
    api: "class tag",
    becomes: '`new B({ ...value })` gains `_tag: "B"` if the value may have another tag',
    rewrite: withOwnTag
  }),
  onSyntax(["Identifier", "MemberExpression"], {
    api: "class constructor",
    becomes:
      "A field whose type is written as a `Schema.Schema` goes through `SchemaCompat.typed` if its file calls `make` or `new`, so that they still check its type",
    within: ["ObjectProperty", "CallExpression"],
    rewrite: keepFieldType
  })
]
