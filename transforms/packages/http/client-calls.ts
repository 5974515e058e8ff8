// A client's methods take `params`, `query` and `responseMode`.
import {
  type Call,
  calleeApiOf,
  code,
  constantValueOf,
  type Context,
  definitionOf,
  expectedTypeOf,
  isMember,
  keyOf,
  type Node,
  object,
  objectLiteral,
  type Part,
  patch,
  receiver,
  type Replacement,
  textOf,
  type Type,
  verbatim
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"
import { modulesMatching } from "./names.js"

import { NEW_KEYS, OLD_KEYS } from "./requests.js"

const CLIENT_KEYS = [...OLD_KEYS, "withResponse"]
const isClientRequest = (type: Type): boolean => type.members().some((each) => each.has("withResponse"))

/** Whether the call is of a client's method. Without types, it is one if it is named like an endpoint. */
function callsClient({ callee, arguments: [request] }: Call): boolean {
  const wanted = knownTypeOf(callee)?.signatures()[0]?.parameters()[0] ?? (request && expectedTypeOf(request))
  if (wanted && wanted.kind !== "any") return isClientRequest(wanted)
  const name = keyOf(callee) ?? textOf(callee)
  const isOfEndpoint = objectLiteral(request)?.properties.every((each) =>
    /^(path|urlParams|payload|headers|withResponse)$/.test(keyOf(each) ?? "")
  )
  return (
    isOfEndpoint === true &&
    /^\w+$/.test(name) &&
    modulesMatching(callee, new RegExp(`HttpApiEndpoint\\s*\\.\\w+\\(\\s*["']${name}["']`)).length > 0
  )
}

export function isClientCall(node: Call): boolean {
  const [request, ...more] = node.arguments
  if (!request || more.length > 0 || calleeApiOf(node) !== undefined || !projectMentions(node, /HttpApi(Client|\.)/))
    return false
  const definition = definitionOf(request)
  const isWritten = definition.type === "ObjectExpression"
  const mayHaveKeys = isWritten
    ? definition.properties.some((each) => CLIENT_KEYS.includes(keyOf(each) ?? "") || each.type === "SpreadElement")
    : /^(TS|Identifier)/.test(definition.type) && isMember(node.callee) && isMember(node.callee.object)
  return mayHaveKeys && callsClient(node)
}

function reportRawParameters(use: Context, values: Node): void {
  const raw = objectLiteral(values)?.properties.find(
    (each) =>
      each.type === "ObjectProperty" &&
      /[/?#%]/.test(
        each.value.type === "TemplateLiteral"
          ? each.value.quasis.map(({ value }) => value.raw).join("")
          : String(constantValueOf(each.value) ?? "")
      )
  )
  if (!raw) return use.note("http-client", undefined, values)
  use.review(
    {
      message: "v3 put this value into the path as it is. v4 percent-encodes it.",
      fix: "Pass the decoded value, and check the route that it should reach."
    },
    raw
  )
}

export function rewriteClientCall(node: Call, use: Context): Part | undefined {
  const request = node.arguments[0] as Node
  const literal = objectLiteral(request)
  const keysIn = (value: Node): Array<string> => {
    const [type, definition] = [knownTypeOf(value), definitionOf(value)]
    // A value whose type comes from the client changes with it.
    if (type && isClientRequest(type) && definition.type !== "ObjectExpression") return []
    const written = definition.type === "ObjectExpression" ? definition.properties.map(keyOf) : []
    return OLD_KEYS.filter((key) => type?.has(key) ?? written.includes(key))
  }
  const withNewKeys = (value: Node): Array<Part> =>
    keysIn(value).map((key) => code`${NEW_KEYS[key] ?? key}: ${verbatim(textOf(value))}.${key}`)
  if (!literal) {
    const entries = withNewKeys(request)
    return entries.length > 0 ? patch(node, [[request, object([code`...${request}`, ...entries])]]) : undefined
  }
  const changes = literal.properties.flatMap((property): Array<Replacement> => {
    if (property.type === "SpreadElement")
      return [[property, [property, withNewKeys(property.argument).map((entry) => [", ", entry])]]]
    const [key = "", value] = [keyOf(property), property.type === "ObjectProperty" ? property.value : undefined]
    if (!value || !CLIENT_KEYS.includes(key)) return []
    if (key === "path") reportRawParameters(use, value)
    const renamed = NEW_KEYS[key]
    if (renamed) return [[property, textOf(value) === renamed ? renamed : code`${renamed}: ${value}`]]
    const [yes, no] = ['"decoded-and-response"', '"decoded-only"']
    const flag = constantValueOf(value)
    return [
      [
        property,
        code`responseMode: ${flag === undefined ? code`${receiver(value)} ? ${yes} : ${no}` : flag ? yes : no}`
      ]
    ]
  })
  return patch(node, changes)
}
