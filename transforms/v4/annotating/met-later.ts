// An annotation that is kept where it stands, and yet behaves differently under an operator that is applied later.
import {
  type Context,
  type Link,
  linkOf,
  literalOf,
  type Node,
  objectOf,
  onSyntax,
  type SyntaxRule,
  valueOf
} from "../../../src/kit/index.js"
import { optionIn } from "../../effect/shapes/api-shapes.js"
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

export const annotationsMetLater: SyntaxRule = onSyntax(["CallExpression"], {
  api: "annotations",
  becomes:
    "A `review` finding where a schema with a message of its own joins a union; a `manual` one where it is a key or a template's part",
  rewrite: (call, use) => {
    const applications = applicationsIn(call)
    for (const { link, ...subject } of applications) {
      if (IN_A_UNION.test(nameOf(link))) reviewUnion(link, lineageBefore(subject), use)
    }
    const link = applications.length === 0 ? linkOf(call) : undefined
    if (link && IN_A_UNION.test(nameOf(link))) for (const member of link.args) reviewUnion(link, lineageOf(member), use)
    if (link?.api === "Schema.Record") reviewAsText(optionIn(link.args[0], "key"), link, use)
    if (link?.api?.startsWith("Schema.TemplateLiteral")) for (const part of link.args) reviewAsText(part, link, use)
    return undefined
  }
})
