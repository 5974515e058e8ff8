// v4 counts tokens in two objects, and has no sum of them.
import {
  code,
  constantValueOf,
  isLaidOutInLines,
  isMember,
  isNamed,
  keyOf,
  type Node,
  object,
  objectLiteral,
  onSyntax,
  parentOf,
  type Part,
  propertyOf,
  type SyntaxRule,
  valueOf
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { fileMentions, projectMentions } from "../errors/family.js"

const HINT = /@effect\/ai/

const counts: Readonly<Record<string, readonly [group: string, key: string]>> = {
  inputTokens: ["inputTokens", "total"],
  cachedInputTokens: ["inputTokens", "cacheRead"],
  outputTokens: ["outputTokens", "total"],
  reasoningTokens: ["outputTokens", "reasoning"]
}
const keys = [...Object.keys(counts), "totalTokens"]

function isUsage(node: Node): boolean {
  const type = projectMentions(node, HINT) ? knownTypeOf(node) : undefined
  if (type) return apiOfType(type.apparent()) === "@effect/ai/Response.Usage"
  return fileMentions(node, HINT) && (isNamed(node, "usage") || keyOf(node) === "usage")
}

export function regrouped(usage: Node | undefined): Part | undefined {
  const literal = objectLiteral(usage)
  if (!literal?.properties.every(keyOf)) return undefined
  const groups = ["inputTokens", "outputTokens"].map((name) => {
    const entries = Object.entries(counts).flatMap(([old, [group, key]]) => {
      const property = group === name ? propertyOf(literal, old) : undefined
      return property ? [code`${key}: ${valueOf(property)}`] : []
    })
    return code`${name}: ${object(entries)}`
  })
  return object(groups, isLaidOutInLines(literal.properties[0]))
}

export const otherCounts = {
  message: "v4 has `inputTokens.total` and `.cacheRead`, `outputTokens.total` and `.reasoning`, and no `totalTokens`.",
  fix: "Use those, and add the two totals yourself."
}

function isOfFinishPart(property: Node): boolean {
  const part = objectLiteral(parentOf(property))
  const type = part && propertyOf(part, "type")
  return !!type && constantValueOf(valueOf(type)) === "finish" && projectMentions(property, HINT)
}

export const usageRules: ReadonlyArray<SyntaxRule> = [
  onSyntax(["MemberExpression", "OptionalMemberExpression"], {
    api: "Usage's counts",
    becomes: "`inputTokens.total` and its like. `totalTokens` is their sum, with a `review` finding",
    keys,
    when: (node) => isUsage(node.object),
    rewrite: (node, use) => {
      const read = (path: string): Part => code`${node.object}${node.optional ? "?." : "."}${path}`
      const place = counts[keyOf(node) ?? ""]
      if (place) return read(place.join("."))
      const holder = parentOf(node)
      const isWritten =
        holder?.type === "UpdateExpression" || (holder?.type === "AssignmentExpression" && holder.left === node)
      if (isWritten) return use.manual(otherCounts)
      use.review({
        message: "v4 has no `totalTokens`. A provider's own total may have been more than this sum.",
        fix: "Check it if you bill by it."
      })
      return code`((${read("inputTokens.total")} ?? 0) + (${read("outputTokens.total")} ?? 0))`
    }
  }),
  onSyntax(["MemberExpression"], {
    api: "a response's usage",
    becomes: "The same. Passed on as a whole, a finding",
    keys: ["usage"],
    when: (node) => !isMember(parentOf(node)) && isUsage(node),
    rewrite: (node, use) => {
      const holder = parentOf(node)
      const isTakenApart = holder?.type === "VariableDeclarator" && holder.id.type === "ObjectPattern"
      return isTakenApart ? use.manual(otherCounts) : void use.review(otherCounts)
    }
  }),
  onSyntax(["ObjectProperty"], {
    api: "a finish part's usage",
    becomes: "The same counts, in two objects",
    keys: ["usage"],
    within: ["ObjectExpression"],
    when: (node) => isOfFinishPart(node) && (objectLiteral(node.value) !== undefined || !isUsage(node.value)),
    rewrite: (node, use) => {
      const usage = regrouped(node.value)
      return usage ? code`usage: ${usage}` : use.manual(otherCounts)
    }
  })
]
