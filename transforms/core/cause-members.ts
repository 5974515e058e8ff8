import {
  apiOf,
  calleeApiOf,
  code,
  type Context,
  defineTransform,
  importsLibrary,
  isCall,
  isMember,
  keyOf,
  leftForAPerson,
  literalOf,
  type Member,
  mentions,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  patch,
  rangeOf,
  table,
  textOf,
  verbatim
} from "../../src/kit/index.js"
import { tagReadFor } from "../effect/values/tags.js"
import { knownTypeOf } from "../effect/values/types.js"
import { candidatesAt, pickerOf } from "./effects/error-tags.js"
import { apisOf, isCauseType, ownerTypeOf } from "./effects/reads.js"
import { loosely } from "./effects/rows.js"
import { isStable } from "./streaming/template.js"

const REASONS = ["Fail", "Die", "Interrupt"]
const TESTS_A_CAUSE = /["'](Fail|Die|Interrupt)["']|is(Fail|Die|Interrupt)Type/

function isCause(node: Node): boolean {
  const type = knownTypeOf(node)
  if (type) return isCauseType(type)
  return /cause$/i.test(textOf(node)) && mentions(node, TESTS_A_CAUSE)
}

const mayReadCause = (read: Node): read is Member =>
  isMember(read) && apiOf(read.object) === undefined && importsLibrary(moduleOf(read))

const tree = {
  message: "A Cause is no longer a tree: it has a list of `reasons`, each a Fail, a Die or an Interrupt.",
  fix: "Go through `cause.reasons`, or use `Cause.findError` and `Cause.findDefect`."
}

const dot = (read: Member): string => (read.type === "OptionalMemberExpression" ? "?." : ".")

function tagTest(test: NodeOf<"BinaryExpression">): { readonly read: Member; readonly tag: Node } | undefined {
  const [read, tag] = isMember(test.left) ? [test.left, test.right] : [test.right, test.left]
  const isTest = /^[!=]==?$/.test(test.operator) && mayReadCause(read) && keyOf(read) === "_tag"
  return isTest && /^(Fail|Die|Interrupt|Empty|Sequential|Parallel)$/.test(String(literalOf(tag)))
    ? { read, tag }
    : undefined
}

function compared(test: NodeOf<"BinaryExpression">, use: Context): Part | undefined {
  const { read, tag } = tagTest(test) ?? {}
  if (!read || !tag || !isCause(read.object)) return undefined
  const { operator } = test
  const reasons = code`${read.object}${dot(read)}reasons`
  if (literalOf(tag) === "Empty") return code`${reasons}.length ${operator} 0`
  if (!REASONS.includes(String(literalOf(tag))) || !isStable(read.object)) {
    use.manual(tree)
    return patch(test, [[read, verbatim(textOf(read))]])
  }
  const joint = operator.startsWith("!") ? "||" : "&&"
  return loosely(test, code`${reasons}.length ${operator} 1 ${joint} ${reasons}[0]?._tag ${operator} ${tag}`, joint)
}

function readOfCause(read: Member, use: Context): Part | undefined {
  if (!isCause(read.object)) return undefined
  const key = keyOf(read)
  const first = (access: string): Part =>
    patch(read, [
      [{ start: rangeOf(read.object).end, end: rangeOf(read).end }, `${dot(read)}reasons[0]${access}${key}`]
    ])
  if (key === "left" || key === "right") return use.manual(tree)
  if (key !== "_tag") return first(".")
  const holder = parentOf(outermost(read))
  const cases = holder?.type === "SwitchStatement" ? holder.cases.flatMap(({ test }) => test ?? []) : []
  if (cases.some((test) => ![...REASONS, "Empty"].includes(String(literalOf(test))))) return use.manual(tree)
  if (!isCall(holder) || textOf(holder.callee) !== "expect") {
    use.review({
      message:
        'This is now the tag of the first reason. v3 gave "Sequential" or "Parallel" for several, and "Empty" for none.',
      fix: "If there can be several reasons, go through `cause.reasons`."
    })
  }
  return first("?.")
}

const SHOWS = /^(JSON\.stringify|String)$/

export default defineTransform({
  id: "cause-members",
  kind: "restructure",
  summary: "Reads of a Cause's `_tag`, `error` and `defect` go to its first reason",
  types: table("Cause", { "Fail Die Interrupt Empty Sequential Parallel CauseReducer": tree }, leftForAPerson),
  syntax: [
    onSyntax(["BinaryExpression"], {
      api: "cause._tag",
      becomes: '`cause.reasons.length === 1 && cause.reasons[0]?._tag === "Fail"` for `cause._tag === "Fail"`',
      example: '[Cause.fail(1), Cause.die(2)].map((cause) => cause._tag === "Fail" && cause.error)',
      isCertain: true,
      when: (test) => tagTest(test) !== undefined,
      rewrite: compared
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "member of a Cause",
      becomes: "`cause.reasons[0].error` for `cause.error`, and likewise `defect`, `fiberId` and `_tag`",
      isCertain: true,
      keys: ["_tag", "error", "defect", "fiberId", "left", "right"],
      when: mayReadCause,
      rewrite: readOfCause
    }),
    onSyntax(["StringLiteral"], {
      api: "cause._tag",
      becomes: '`case undefined` for `case "Empty"`',
      keys: ["Empty"],
      within: ["SwitchCase"],
      rewrite(node) {
        const read = tagReadFor(node)
        return isMember(read) && isCause(read.object) ? "undefined" : undefined
      }
    }),
    onSyntax(["StringLiteral", "ObjectProperty", "ObjectMethod"], {
      api: "cause._tag",
      becomes: "A `manual` finding where a sandboxed Cause is caught by its tag",
      keys: REASONS,
      when: (place) => calleeApiOf(pickerOf(place))?.startsWith("Effect.") === true,
      rewrite: (place, use) =>
        candidatesAt(place)?.some(isCauseType) ? use.manual({ ...tree, oncePerDeclaration: true }) : undefined
    }),
    onSyntax(["ObjectProperty"], {
      api: "member of a Cause",
      becomes: "A `manual` finding where it is destructured",
      keys: ["_tag", "error", "defect"],
      within: ["ObjectPattern"],
      when: (property) => mentions(property, TESTS_A_CAUSE),
      rewrite: (property, use) => (isCauseType(ownerTypeOf(property)) ? use.manual(tree) : undefined)
    }),
    onSyntax(["Identifier", "MemberExpression"], {
      api: "Cause as a whole",
      becomes: "A note where a Cause or an Exit stands in a template",
      within: ["TemplateLiteral"],
      when: (node) => /(cause|exit)$/i.test(textOf(node)),
      rewrite(node, use) {
        const type = knownTypeOf(node)
        if (isCauseType(type) || apisOf(type).includes("Exit.Failure")) use.note("cause-text")
        return undefined
      }
    }),
    onSyntax(["CallExpression"], {
      api: "Cause as a whole",
      becomes: "A finding where a Cause is matched by its tag, or a Cause or an Exit is made text",
      when: (call) =>
        /^Match\.value(Tags)?$/.test(calleeApiOf(call) ?? "") ||
        (SHOWS.test(textOf(call.callee)) && mentions(call, /\b(Cause|Exit)\b|(Cause|Exit)\(|\.exit\b/)),
      rewrite(call, use) {
        const [value] = call.arguments
        const type = value && knownTypeOf(value)
        const isWhole = isCauseType(type)
        if (!SHOWS.test(textOf(call.callee))) return isWhole ? use.manual(tree) : undefined
        if (isWhole || apisOf(type).includes("Exit.Failure"))
          use.review({
            message: "The text and the JSON of a Cause differ: it is now a list of `reasons`.",
            fix: "Check whatever reads this text."
          })
        return undefined
      }
    })
  ]
})
