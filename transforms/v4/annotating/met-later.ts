// An annotation that is kept where it stands, and yet behaves differently under an operator that is applied later.
import {
  type Context,
  type Link,
  linkOf,
  literalOf,
  type Node,
  objectLiteral,
  objectOf,
  onSyntax,
  type SyntaxRule,
  valueOf
} from "../../../src/kit/index.js"
import { optionIn, structOf } from "../../effect/shapes/api-shapes.js"
import { shapeOrUnknown } from "../../effect/shapes/shapes.js"
import { applicationsIn, isCheck, isTemplate, lineageBefore, lineageOf, nameOf } from "../checking/lineage.js"
import { isForbidding } from "../outcomes/getters.js"
import { specialKeyOf } from "./keys.js"
import { isLateMessage } from "./messages.js"

const annotation = (link: Link, key: string): Node | undefined => {
  const entries = /^annotat(e|ions)$/.test(nameOf(link)) ? objectOf(link.args[0])?.properties : undefined
  const entry = entries?.find((each) => specialKeyOf(each) === key)
  return entry && entry.type !== "SpreadElement" ? valueOf(entry) : undefined
}

/** A message for a value of the wrong type. */
export function hasTypeMessage(lineage: ReadonlyArray<Link>): boolean {
  const end = lineage.findIndex(isCheck)
  const [base, ...steps] = lineage.slice(0, end < 0 ? undefined : end)
  const isPlain = base !== undefined && /^(string|number|boolean|literal)$/.test(shapeOrUnknown(base.node).form)
  return isPlain && steps.some((link) => annotation(link, "message"))
}

const IN_A_UNION = /^(optional|optionalWith|NullOr|UndefinedOr|NullishOr|Union|OptionFrom(Null|Nullish|Undefined)Or)$/

function reviewUnion(link: Link, lineage: ReadonlyArray<Link>, use: Context): void {
  const options = nameOf(link) === "optionalWith" ? link.args[0] : undefined
  const isBareKey = literalOf(optionIn(options, "exact")) === true && !optionIn(options, "nullable")
  if (isBareKey && lineage.some(({ args }) => isForbidding(optionIn(args[1], "encode")))) {
    use.review(
      {
        api: link.api ?? "",
        message: "This schema forbids encoding, and in v4 does so for a missing key too.",
        fix: "Use `Schema.optional`."
      },
      link.callee
    )
  }
  if (isBareKey || !hasTypeMessage(lineage)) return
  use.review(
    {
      api: link.api ?? "",
      message:
        "v4 does not try a member whose type does not match, so its own message is missing from `error.message`. Issue lists keep it.",
      fix: "If people read that text, give the union the same `message` annotation.",
      oncePerDeclaration: true
    },
    link.callee
  )
}

/** Keys and template parts must be plain schemas, which one whose message needs a helper is not. */
function reviewAsText(part: Node | undefined, link: Link, use: Context): void {
  const lineage = lineageOf(part)
  const end = lineage.findIndex(isCheck)
  const messages = lineage.slice(0, end < 0 ? undefined : end).flatMap((step) => annotation(step, "message") ?? [])
  if (
    !part ||
    use.options.prefer !== "faithful" ||
    !messages.some((message) => isTemplate(lineage) || isLateMessage(message))
  )
    return
  use.manual(
    {
      api: link.api ?? "",
      message:
        "This schema's own message needs `SchemaCompat.ownMessage`, and v4 throws if such a schema is a key or a template's part.",
      fix: "Use the schema without its message here."
    },
    part
  )
}

/** `Schema.encodeKeys` looks for the keys with a copy of the encoded side, which has no annotations of a converting field. */
function reviewMissingKeys(fields: Node | undefined, use: Context): void {
  if (!structOf(fields).hasRenamedKeys) return
  for (const entry of objectLiteral(fields)?.properties ?? []) {
    if (entry.type !== "ObjectProperty") continue
    const { form, wireKey } = shapeOrUnknown(entry.value)
    if (
      form !== "transformation" ||
      wireKey ||
      !lineageOf(entry.value).some((step) => annotation(step, "missingMessage"))
    )
      continue
    use.review(
      {
        message:
          "In a struct with renamed keys, v4 does not show the `missingMessage` of a field that converts its value.",
        fix: "Put `.annotateKey({ messageMissingKey })` on the schema that the field is decoded from."
      },
      entry
    )
  }
}

/** v3's `mutable` kept a struct's annotations. */
function reviewMutable(link: Link, lineage: ReadonlyArray<Link>, use: Context): void {
  if (!lineage.some((step) => nameOf(step) === "parseWith" || annotation(step, "parseOptions"))) return
  use.review(
    {
      api: link.api ?? "",
      message: "The mutable struct is built anew from the fields, without the parse options of this one.",
      fix: "Apply `SchemaCompat.parseWith` after it."
    },
    link.callee
  )
}

export const annotationsMetLater: SyntaxRule = onSyntax(["CallExpression"], {
  api: "annotations",
  becomes:
    "A `review` finding where a schema with a message of its own joins a union or a struct with renamed keys; a `manual` one where it is a key or a template's part",
  rewrite: (call, use) => {
    const applications = applicationsIn(call)
    for (const { link, ...subject } of applications) {
      if (IN_A_UNION.test(nameOf(link))) reviewUnion(link, lineageBefore(subject), use)
      if (link.api === "Schema.mutable") reviewMutable(link, lineageBefore(subject), use)
    }
    const link = applications.length === 0 ? linkOf(call) : undefined
    if (link && IN_A_UNION.test(nameOf(link))) for (const member of link.args) reviewUnion(link, lineageOf(member), use)
    if (link?.api === "Schema.Record") reviewAsText(optionIn(link.args[0], "key"), link, use)
    if (link?.api?.startsWith("Schema.TemplateLiteral")) for (const part of link.args) reviewAsText(part, link, use)
    if (link?.api === "Schema.Struct") reviewMissingKeys(link.args[0], use)
    return undefined
  }
})
