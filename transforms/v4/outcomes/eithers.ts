// The part of the `parse-result` transform for the functions that gave an Either, which was an Effect too.
import {
  calleeApiOf,
  definitionOf,
  isCall,
  type Node,
  onSyntax,
  type PlainRule,
  type Rules,
  type SyntaxRule,
  table,
  unwrap,
  withName
} from "../../../src/kit/index.js"
import { expectedOf, isUsedAs } from "../../effect/values/positions.js"

const staysEither = (node: Node): boolean => isUsedAs(node, "either") || expectedOf(node, "either") !== undefined

const outcome = (name: string): PlainRule => ({
  becomes: `\`Effect.${name}\`, or \`Result.${name}\` where it is used as an Either`,
  rewrite: (use) => withName(use, `${staysEither(use.node) ? "Result" : "Effect"}.${name}`)
})

export const outcomes: Rules<PlainRule> = table(
  "ParseResult",
  { succeed: "succeed", fail: "fail", try: "try", fromOption: "fromOption" },
  outcome
)

/** The call of one of these that `value` comes from, through names, functions and choices. */
function outcomeBehind(value: Node, passed: ReadonlyArray<Node> = []): Node | undefined {
  const source = definitionOf(value)
  // A recursive function leads back to its own choice, and ends in the other branch.
  if (source.type === "ConditionalExpression") {
    if (passed.includes(source)) return undefined
    return outcomeBehind(source.consequent, [...passed, source]) ?? outcomeBehind(source.alternate, [...passed, source])
  }
  return isCall(source) && Object.hasOwn(outcomes, calleeApiOf(source) ?? "") ? source : undefined
}

export const outcomeUsedAsEither: SyntaxRule = onSyntax(["CallExpression", "Identifier"], {
  api: "ParseResult as an Either",
  becomes: "A `manual` finding where such a value is used as an Either after passing through a name without a type",
  isCertain: true,
  when: (node) => isUsedAs(node, "either"),
  rewrite: (node, use) => {
    const source = outcomeBehind(node)
    if (!source || source === unwrap(node) || staysEither(source)) return undefined
    return use.manual({
      message: "This value comes from `ParseResult` and is now an Effect, but it is used as an Either here.",
      fix: "Make it with `Result.succeed` and `Result.fail`, and wrap it in `Effect.fromResult` where an Effect is needed.",
      oncePerDeclaration: true
    })
  }
})
