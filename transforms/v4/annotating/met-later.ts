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
import { applicationsIn, isCheck, lineageBefore, lineageOf, nameOf } from "../checking/lineage.js"
import { isForbidding } from "../outcomes/getters.js"
import { specialKeyOf } from "./convert.js"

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
const TYPE_SIDE = /^(typeSchema|is|asserts|validate\w*)$/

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

function reviewTypeSide(link: Link, schema: Node | undefined, lineage: ReadonlyArray<Link>, use: Context): void {
  const own = lineage.flatMap(
    (step) => (nameOf(step) === "parseWith" ? step.args[0] : annotation(step, "parseOptions")) ?? []
  )
  if (!own.some((options) => optionIn(options, "onExcessProperty"))) return
  const { form, fields, hasRenamedKeys } = shapeOrUnknown(schema)
  if (form === "struct" && !hasRenamedKeys && ![...fields.values()].some(({ key }) => key === "transformed")) return
  use.review(
    {
      api: link.api ?? "",
      message: "v3 dropped the parse options of a transformation on its type side. They now apply there too.",
      fix: "If extra keys must pass here, use the schema without its parse options."
    },
    link.callee
  )
}

export const annotationsMetLater: SyntaxRule = onSyntax(["CallExpression"], {
  api: "annotations",
  becomes:
    "A `review` finding where a schema with a message of its own joins a union, or one with parse options loses its encoding",
  rewrite: (call, use) => {
    const applications = applicationsIn(call)
    for (const { link, ...subject } of applications) {
      if (IN_A_UNION.test(nameOf(link))) reviewUnion(link, lineageBefore(subject), use)
      if (TYPE_SIDE.test(nameOf(link))) reviewTypeSide(link, subject.start, lineageBefore(subject), use)
    }
    const link = applications.length === 0 ? linkOf(call) : undefined
    if (link && IN_A_UNION.test(nameOf(link))) for (const member of link.args) reviewUnion(link, lineageOf(member), use)
    if (link && TYPE_SIDE.test(nameOf(link))) reviewTypeSide(link, link.args[0], lineageOf(link.args[0]), use)
    return undefined
  }
})
