// v4's client has its error type in and out, so one that cannot fail no longer stands for one that can.
import {
  call,
  callOf,
  expectedTypeOf,
  isCall,
  isLaidOutInLines,
  isMember,
  isTypeScript,
  keyOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  patch,
  type SyntaxRule,
  type Type,
  verbatim
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { fileMentions, projectMentions } from "../errors/family.js"

const CLIENT = "@effect/platform/HttpClient"
const DROPS_ERRORS = /HttpClient\.(catch|transform|makeWith)|\.With<never/

const errorsOf = (type: Type | undefined): Type | undefined =>
  type && apiOfType(type) === `${CLIENT}.With` ? type.typeArguments()[0] : undefined

function isHandedOver(node: Node): boolean {
  const holder = parentOf(node)
  if (holder?.type === "VariableDeclarator") return holder.init === node
  if (holder?.type === "ArrowFunctionExpression") return holder.body === node
  if (holder?.type === "ObjectProperty") return holder.value === node && !holder.shorthand
  return !isMember(holder) && !callOf(node) && (isCall(holder) || holder?.type === "ReturnStatement")
}

export const clientsThatCannotFail: SyntaxRule = onSyntax(["CallExpression", "Identifier", "MemberExpression"], {
  api: `${CLIENT}.With`,
  becomes: "`HttpClient.transformResponse` with the wider type, around a client whose errors were all caught",
  within: ["VariableDeclarator", "ArrowFunctionExpression", "ObjectProperty", "CallExpression", "ReturnStatement"],
  when: (node) =>
    fileMentions(node, /\bHttpClient\b/) &&
    isHandedOver(node) &&
    isTypeScript(moduleOf(node).file) &&
    projectMentions(node, DROPS_ERRORS),
  rewrite(node, use) {
    if (errorsOf(knownTypeOf(node))?.kind !== "never") return undefined
    const expected = expectedTypeOf(node)?.apparent()
    if (expected && apiOfType(expected) === `${CLIENT}.HttpClient`) {
      const response = "effect/http/HttpClientResponse.HttpClientResponse"
      const wider = `Effect.Effect<${response}, effect/http/HttpClientError.HttpClientError>`
      const [widen, widening] = ["effect/http/HttpClient.transformResponse", `(response): ${wider} => response`]
      const last = isCall(node) && keyOf(node.callee) === "pipe" ? node.arguments.at(-1) : undefined
      if (!last || !isCall(node)) return call(widen, node, widening)
      const gap = isLaidOutInLines(node.arguments[0]) ? ",\n" : ", "
      return patch(node, [[last, [last, verbatim(gap), call(widen, widening)]]])
    }
    const errors = errorsOf(expected)
    if (!errors || /^(never|any|parameter)$/.test(errors.kind)) return undefined
    return use.manual({
      message: "In v4 a client that cannot fail does not fit the type of one that can.",
      fix: "Widen it with `HttpClient.transformResponse`, and a function that gives its argument the wider type."
    })
  }
})
