// Where `Match`, `Predicate` or a test looks for an Either's tag.
import {
  type Call,
  calleeApiOf,
  closest,
  isCall,
  isFunction,
  isMember,
  keyOf,
  mentions,
  type Node,
  parentOf,
  targetOf,
  typeArgumentsOf
} from "../../../src/kit/index.js"

/** What `Match.value(x).pipe(...)` or `Match.type<T>().pipe(...)` looks at, for one of its cases. */
export function matchedBy(step: Call): Node | undefined {
  if (/^(Predicate\.isTagged|Match\.valueTags)$/.test(calleeApiOf(step) ?? "") && step.arguments.length === 2)
    return step.arguments[0]
  const pipe = parentOf(step)
  const start = isCall(pipe) ? (isMember(pipe.callee) ? pipe.callee.object : pipe.arguments[0]) : undefined
  if (!isCall(start)) return undefined
  return calleeApiOf(start) === "Match.value"
    ? start.arguments[0]
    : calleeApiOf(start) === "Match.type"
      ? typeArgumentsOf(start)[0]
      : undefined
}

/** The call in which `"Left"` is a tag to look for, alone or in a pattern or a test's expectation. */
export function callLookingFor(tag: Node): Call | undefined {
  const holder = parentOf(tag) as Node
  if (isCall(holder)) return /^(Match\.tag|Predicate\.isTagged)$/.test(calleeApiOf(holder) ?? "") ? holder : undefined
  const call =
    keyOf(holder) === "_tag"
      ? closest(holder, ({ type }) => !/^(ObjectProperty|(Object|Array)Expression)$/.test(type))
      : undefined
  if (!isCall(call)) return undefined
  const isExpected = /^to\w*(Equal|MatchObject)$/.test(keyOf(call.callee) ?? "") && mentions(call, /either/i)
  return isExpected || calleeApiOf(call)?.startsWith("Match.") ? call : undefined
}

export const BY_CASES = /^Match\.(tags|tagsExhaustive|valueTags)$/

/** The call that takes a handler, alone or in an object of them. */
function caseOf(handler: Node): Call | undefined {
  const entry = handler.type === "ObjectMethod" ? handler : parentOf(handler)
  const call = entry?.type.startsWith("Object") ? parentOf(parentOf(entry) as Node) : entry
  return isCall(call) && /^Match\.(tag|when|valueTags|orElse)/.test(calleeApiOf(call) ?? "") ? call : undefined
}

/** For a handler's parameter, as in `Match.tag("Left", ({ left }) => ...)`, the value that is matched. */
export function matchedFor(value: Node): Node {
  const target = targetOf(value)
  const handler = parentOf(target?.kind === "binding" ? target.id : value)
  const step = isFunction(handler) ? caseOf(handler) : undefined
  return (step && matchedBy(step)) ?? value
}
