// A client's methods take `params`, `query` and `responseMode`.
import {
  type Call,
  calleeApiOf,
  code,
  constantValueOf,
  type Context,
  definitionOf,
  expectedTypeOf,
  isCall,
  isMember,
  isSpread,
  keyOf,
  mentions,
  type Node,
  object,
  objectLiteral,
  originOf,
  outermost,
  parentOf,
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

/** The call that `node` is the only argument of. */
function soleTakerOf(node: Node): Call | undefined {
  const holder = parentOf(outermost(node))
  const isSole = isCall(holder) && holder.arguments.length === 1 && holder.callee !== outermost(node)
  return isSole && calleeApiOf(holder) === undefined ? holder : undefined
}

/** An object, or the name of one, that is given to a client or has the type of its requests. */
export function isRequestForClient(node: Node): boolean {
  const taker = soleTakerOf(node)
  if ((!taker && node.type !== "ObjectExpression") || !projectMentions(node, /HttpApi(Client|\.)/)) return false
  const definition = definitionOf(node)
  if (definition.type !== "ObjectExpression")
    return (
      /^(TS|Identifier)/.test(definition.type) &&
      isMember(taker?.callee) &&
      isMember(taker.callee.object) &&
      callsClient(taker)
    )
  const hasKeys = definition.properties.some((each) => CLIENT_KEYS.includes(keyOf(each) ?? ""))
  if (taker) return (hasKeys || definition.properties.some(isSpread)) && callsClient(taker)
  const expected = hasKeys ? expectedTypeOf(node) : undefined
  return expected !== undefined && isClientRequest(expected)
}

/** `request.path` or `Request["path"]`, of a type that comes from a client. */
export function readsClientRequest(owner: Node): boolean {
  const type =
    mentions(owner, /Parameters</) && projectMentions(owner, /HttpApiClient/) ? knownTypeOf(owner) : undefined
  return type !== undefined && isClientRequest(type)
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

export function rewriteClientRequest(request: Node, use: Context): Part | undefined {
  const literal = objectLiteral(request)
  const keysIn = (value: Node): Array<string> => {
    const [type, definition] = [knownTypeOf(value), definitionOf(value)]
    // A value whose type comes from the client changes with it.
    if (type && isClientRequest(type) && (definition.type !== "ObjectExpression" || originOf(value)?.widenedTo))
      return []
    const written = definition.type === "ObjectExpression" ? definition.properties.map(keyOf) : []
    return OLD_KEYS.filter((key) => type?.has(key) ?? written.includes(key))
  }
  const withNewKeys = (value: Node): Array<Part> =>
    keysIn(value).map((key) => code`${NEW_KEYS[key] ?? key}: ${verbatim(textOf(value))}.${key}`)
  if (!literal) {
    const entries = withNewKeys(request)
    return entries.length > 0 ? object([code`...${request}`, ...entries]) : undefined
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
  return patch(request, changes)
}
