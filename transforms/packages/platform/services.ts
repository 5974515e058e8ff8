// Rules for the members of a service or of another value of the library, known by the type of their owner.
import {
  annotationOf,
  apiOf,
  type Call,
  callOf,
  code,
  constantOf,
  type Context,
  type Documented,
  keyOf,
  type Member,
  type Node,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  reference,
  type SyntaxRule,
  unwrap
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"

/** As `yield* Service` or a written type says, or else the checker. A service's type is named as its tag is. */
export function isValueOf(node: Node, type: string): boolean {
  const source = unwrap(constantOf(node))
  const written =
    source.type === "YieldExpression"
      ? source.argument
      : source.type === "TSTypeReference"
        ? source.typeName
        : undefined
  if (apiOf(written ?? undefined) === type) return true
  const known = apiOf(node) === undefined ? knownTypeOf(node) : undefined
  return (
    known
      ?.apparent()
      .members()
      .some((each) => apiOfType(each) === type) === true
  )
}

export interface MemberRule extends Documented {
  /** The member, and the call of it if there is one. */
  readonly rewrite: (member: Member, call: Call | undefined, use: Context) => Part | undefined
}

/** `rules` is keyed by member; a key may hold several. The result of a rule stands for the call, if there is one. */
export function memberRules(
  type: string,
  hint: RegExp,
  rules: Readonly<Record<string, MemberRule>>
): Array<SyntaxRule> {
  const owner = type.replace(/.*\./, "")
  return Object.entries(rules).flatMap(([names, { rewrite, ...docs }]) => {
    const keys = names.split(" ")
    const about = { ...docs, api: `${owner}'s ${keys.join(", ")}` }
    const memberIn = (node: Node): Member => ("callee" in node ? node.callee : node) as Member
    return [
      onSyntax(["CallExpression", "OptionalCallExpression", "MemberExpression", "OptionalMemberExpression"], {
        ...about,
        keys,
        when: (node) =>
          ("callee" in node || !callOf(node)) && projectMentions(node, hint) && isValueOf(memberIn(node).object, type),
        rewrite: (node, use) => rewrite(memberIn(node), "callee" in node ? node : undefined, use)
      }),
      onSyntax(["ObjectProperty"], {
        api: about.api,
        becomes: "Destructured, a `manual` finding",
        keys,
        within: ["ObjectPattern"],
        when: (node) => projectMentions(node, hint) && isValueOf(sourceOfPattern(parentOf(node) as Node), type),
        rewrite: (node, use) =>
          use.manual({
            message: `\`${keyOf(node)}\` has changed in v4, and is taken apart from its ${owner} here.`,
            fix: `At each of its uses, write: ${docs.becomes}.`
          })
      })
    ]
  })
}

function sourceOfPattern(pattern: Node): Node {
  const holder = parentOf(pattern)
  return annotationOf(pattern) ?? (holder?.type === "VariableDeclarator" && holder.init ? holder.init : pattern)
}

export const byHand = (message: string, fix: string): MemberRule => ({
  becomes: `A \`manual\` finding. ${fix.slice(0, -1)}`,
  differs: message,
  rewrite: (_, __, use) => use.manual({ message, fix })
})

/** The `yield*` that runs an effect. */
export function yieldOf(effect: Node): Node | undefined {
  const holder = parentOf(outermost(effect))
  return holder?.type === "YieldExpression" ? holder : undefined
}

export const isResultUnused = (effect: Node): boolean =>
  parentOf(yieldOf(effect) ?? effect)?.type === "ExpressionStatement"

/** A method whose result needs `convert` to be what it was. */
export const converted = (convert: string): MemberRule => ({
  becomes: `\`Effect.map(..., ${convert})\``,
  rewrite: (member, call) => {
    if (!call) return code`${reference("flow")}(${member}, Effect.map(${convert}))`
    return isResultUnused(call) ? undefined : code`Effect.map(${call}, ${convert})`
  }
})
