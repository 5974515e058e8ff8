import {
  call,
  calleeApiOf,
  code,
  constantOf,
  type Context,
  defineTransform,
  importsLibrary,
  isCall,
  isClass,
  isMember,
  isTypeScript,
  keyOf,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  ownerOf,
  parentOf,
  type Part,
  receiver,
  type SyntaxRule,
  typeOf
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import type { Shape } from "../effect/shapes/shape.js"
import { shapeOf, shapeOrUnknown } from "../effect/shapes/shapes.js"
import { shapesReaching } from "../effect/shapes/sources.js"
import { natureOf } from "../effect/values/nature.js"
import { knownTypeOf } from "../effect/values/types.js"
import { reflection } from "./structure/reflection.js"

const read = (
  name: string,
  becomes: string,
  example: string,
  rewrite: (owner: Node, shape: Shape, use: Context) => Part | undefined
): SyntaxRule =>
  onSyntax(["MemberExpression"], {
    api: `schema.${name}`,
    becomes,
    example,
    keys: [name],
    rewrite: ({ object }, use) => {
      const shape = shapeOf(object)
      return shape && rewrite(object, shape, use)
    }
  })

function reportOtherSide(owner: Node, { hasOtherSides }: Shape, use: Context): undefined {
  if (!hasOtherSides || isClass(constantOf(owner))) return undefined
  return use.manual({
    message: "v4 builds this schema from other parts, so its `.from` and `.to` are other schemas, or missing.",
    fix: "Write out the schema that you mean."
  })
}

/** In v4 a checked schema still has its parts. */
function leadsToParts(read: Node): boolean {
  const next = parentOf(read)
  return (
    isMember(next) &&
    (keyOf(next) === "from"
      ? leadsToParts(next)
      : /^(fields|pick|omit|mapFields|key|value|elements)$/.test(keyOf(next) ?? ""))
  )
}

function from(owner: Node, shape: Shape, use: Context): Part | undefined {
  const { key, madeBy, form, isOpaque } = shape
  if (
    madeBy === "filter" &&
    shape.beforeFilter &&
    !key &&
    !isOpaque &&
    /^(struct|record|array|tuple|string|number)$/.test(form)
  ) {
    if (leadsToParts(use.node)) return owner
    const helper = helperOr(use, "beforeLastCheck", {
      differs: "In v4 a checked schema does not remember what it was made from."
    })
    return helper && call(helper, owner)
  }
  if (key === "required") return owner
  if (madeBy === "brand" || key === "exact") return code`${receiver(owner)}.schema`
  if (key === "optional") return code`${receiver(owner)}.schema.members[0]`
  const made = constantOf(owner)
  const [content] = isCall(made) && calleeApiOf(made) === "Schema.parseJson" ? made.arguments : []
  if (content && shapeOf(content))
    return use.manual({
      message: "In v3 this was the schema that parses the JSON; in v4 it is a plain string.",
      fix: "Write `Schema.fromJsonString(Schema.Unknown)`."
    })
  if (!key && !madeBy) return reportOtherSide(owner, shape, use)
  return use.manual({
    message: "In v4 a checked schema or a field does not remember what it was made from.",
    fix: "Give the inner schema a name, and use that."
  })
}

const listsItself = ({ form, hasOwnList, isSingleLiteral, admitsNull }: Shape): boolean =>
  !/^(literal|union)$/.test(form) || hasOwnList === true || !(isSingleLiteral || admitsNull)

/** v3's type for a schema of one literal, or of `null` among others. */
const isTypedAsOther = (owner: Node): boolean =>
  typeOf(owner)
    ?.apparent()
    .members()
    .some((member) =>
      /^readonly \[([^,.]*|.*\bnull\b.*)\]$/.test(member.has("ast") ? (member.property("literals")?.text() ?? "") : "")
    ) === true

/** `.literals`, or with `isFirst` `.literals[0]`. */
function literals(owner: Node, isFirst: boolean, use: Context): Part | undefined {
  const shapes = shapesReaching(owner)
  const isSure = (shapeOf(owner)?.form ?? "unknown") !== "unknown"
  if (shapes.every(listsItself) && (isSure || !isTypedAsOther(owner))) {
    const mayBeSchema = shapeOf(owner) ? shapeOf(owner)?.form === "unknown" : natureOf(owner) === undefined
    if (shapes.length > 0 || !mayBeSchema || !importsLibrary(moduleOf(owner)) || knownTypeOf(owner)) return undefined
    return use.manual({
      message: "In v4 a schema of one literal has `.literal`, and no `.literals`.",
      fix: "If this is such a schema, read `.literal`."
    })
  }
  if (shapes.some(({ literals: values }) => values?.slice(0, -1).includes(null)))
    use.review({ message: "`null` now comes last among the values.", fix: "Check code that depends on their order." })
  if (!isSure || shapes.some(({ admitsNull }) => admitsNull)) {
    const helper = helperOr(use, "literalsOf", {
      differs: "In v4 a schema of one literal, or with `null` among them, has no `.literals`."
    })
    return helper && [call(helper, owner), isFirst ? "[0]" : ""]
  }
  if (isFirst) return code`${receiver(owner)}.literal`
  const list = code`[${receiver(owner)}.literal]`
  if (!isTypeScript(moduleOf(owner).file)) return list
  return isMember(parentOf(use.node)) ? code`(${list} as const)` : code`${list} as const`
}

const isKnown = ({ form }: Shape): boolean => form !== "unknown"
const always = (): boolean => true

/** Properties that v4 lacks: on which schemas, and what to write instead. */
const lost: Readonly<Record<string, readonly [isLost: (shape: Shape) => boolean, fix: string]>> = {
  filter: [always, "Give the predicate a name, and call that."],
  typeParameters: [always, "Read `.value`, `.key` and the like, or give the inner schemas names."],
  params: [always, "Keep the parts in an array of their own."],
  records: [
    (shape) => isKnown(shape) && !shape.hasRest,
    "Read `.key` and `.value` of a record. A plain struct has none."
  ],
  rest: [(shape) => isKnown(shape) && !shape.hasRest, "Read `.value` of an array. A plain tuple has none."],
  elements: [({ form }) => form === "array", "Read `.value`."],
  fields: [
    ({ form, isWrapped }) => form === "record" || isWrapped === true,
    "Give the plain struct a name, and read its `.fields`. A record has none."
  ]
}

function reportLost(node: NodeOf<"MemberExpression">, use: Context): undefined {
  const key = keyOf(node) ?? ""
  const shape = shapeOf(node.object)
  const [isLost, fix] = lost[key] ?? []
  // A class may have static members of its own by these names.
  if (!shape || !fix || !isLost?.(shape) || isClass(constantOf(node.object))) return undefined
  return use.manual({ api: `schema.${key}`, message: `In v4 this schema has no \`.${key}\`.`, fix })
}

export default defineTransform({
  id: "members",
  kind: "restructure",
  summary: "Follows the properties of schemas that moved: from, literals, elements, fields",
  // They erase what a schema was made from.
  pullsIn: ["optional-fields", "filters"],
  syntax: [
    onSyntax(["MemberExpression"], {
      api: "schema.literals",
      becomes: "`.literals[0]` becomes `.literal` on a schema of one literal",
      example: 'Schema.Literal("a").literals[0]',
      keys: ["0"],
      when: (node) => isMember(node.object) && keyOf(node.object) === "literals",
      rewrite: ({ object }, use) => literals(ownerOf(object) as Node, true, use)
    }),
    read(
      "from",
      "`.schema` on a brand or exact field, `.schema.members[0]` on an optional one, `SchemaCompat.beforeLastCheck(S)` after a filter",
      "Draft.fields.note.from",
      from
    ),
    onSyntax(["MemberExpression"], {
      api: "schema.to",
      becomes: "A `manual` finding, as for `.from`, on a built-in that v4 makes from other parts",
      keys: ["to"],
      rewrite: ({ object }, use) => reportOtherSide(object, shapeOrUnknown(object), use)
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "schema.literals",
      becomes:
        "`[S.literal]` on a schema of one literal, and `SchemaCompat.literalsOf(S)` on one that may be, or that has `null`",
      example: 'Schema.Literal("a").literals',
      keys: ["literals"],
      when: (node) => keyOf(parentOf(node) as Node) !== "0",
      rewrite: ({ object }, use) => literals(object, false, use)
    }),
    read(
      "elements",
      "`.schema.elements` on a tuple with a rest element",
      "Schema.Tuple([Schema.String], Schema.Number).elements.length",
      (owner, { form, hasRest }) => (form === "tuple" && hasRest ? code`${receiver(owner)}.schema.elements` : undefined)
    ),
    read(
      "fields",
      "`.schema.fields` on a struct with an index signature",
      "Object.keys(Schema.Struct(User.fields, { key: Schema.String, value: Schema.Unknown }).fields)",
      (owner, { form, hasRest }) => (form === "struct" && hasRest ? code`${receiver(owner)}.schema.fields` : undefined)
    ),
    onSyntax(["MemberExpression"], {
      api: "schema members",
      becomes: `A \`manual\` finding where v4's schema lacks one of ${Object.keys(lost)
        .map((key) => `\`.${key}\``)
        .join(", ")}`,
      keys: Object.keys(lost),
      rewrite: reportLost
    }),
    ...reflection
  ]
})
