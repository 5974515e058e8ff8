// What a value is, of the things that v3 took where v4 takes only an Effect.
import {
  apiOf,
  branchesOf,
  calleeApiOf,
  definitionOf,
  expectedTypeOf,
  isCall,
  isFunction,
  isNamed,
  linkOf,
  type Node,
  originOf,
  perNode,
  resultOf,
  returnsOf,
  textOf,
  type Type,
  unwrap
} from "../../../src/kit/index.js"
import { isAdapterCall } from "../../effect/values/adapter.js"
import { signatureOf } from "../../effect/values/signatures.js"
import { apiOfType, inputTypeOf, isEffectType, knownTypeOf } from "../../effect/values/types.js"
import { stageOf, stagesOf } from "../streaming/pipes.js"

export type Kind = "effect" | "option" | "either" | "promise" | "nothing" | "plain"

/** More than one for a union. `undefined` where neither the types nor the source tell. */
export type Kinds = ReadonlyArray<Kind> | undefined

/** By a function that gives one, or by the name of the type. The first row that fits counts. */
const BY_API: ReadonlyArray<readonly [RegExp, Kind]> = [
  [/^Effect\.runPromise|^Schema\.(de|en)code\w*Promise$/, "promise"],
  [/^Effect\.(run|unsafe|isEffect)|^Schema\.(de|en)code\w*Sync$|^Option\.(is|get(Or|Eq)|to|contains|exists)/, "plain"],
  [
    /^(Effect|Exit|Console|Clock|Random|Config|\w*Ref|Queue|PubSub|Deferred|Fiber)\.(?!unsafe|is)|^Stream\.run/,
    "effect"
  ],
  [/^Schema\.(de|en)code(Unknown)?(Effect)?$|^ParseResult\.(succeed|fail|try|fromOption)$/, "effect"],
  [
    /^Option\.(?!match|lift|all)|^(Array|Chunk|Iterable|HashMap|Record)\.(get|head|last|find(First|Last)\w*)$/,
    "option"
  ],
  [/^(Either\.(Either|Left|Right)|Result\.(Result|Failure|Success))$/, "either"]
]

function kindOfApi(api: string | undefined): Kind | undefined {
  if (api === undefined || api.startsWith("MutableRef.")) return undefined
  return signatureOf(api).gives === "either" ? "either" : BY_API.find(([pattern]) => pattern.test(api))?.[1]
}

const lastStageOf = (node: Node): Node =>
  (isCall(node) && isAdapterCall(node) ? node.arguments : stagesOf(node))?.at(-1) ?? node

/** From the expression alone, without following names. */
export function evidentKindOf(node: Node): Kind | undefined {
  const inner = unwrap(node)
  if (inner.type === "TSTypeReference")
    return isNamed(inner.typeName, "Promise") ? "promise" : kindOfApi(apiOf(inner.typeName))
  if (isNamed(inner, "undefined") || /^(NullLiteral|TS(Void|Undefined)Keyword)$/.test(inner.type)) return "nothing"
  if (/Literal$|^(Object|Array|Binary|Unary|Update)Expression$|^TS(String|Number|Boolean)Keyword$/.test(inner.type))
    return "plain"
  const name = textOf(isCall(inner) ? inner.callee : inner).slice(0, 40)
  if (/^(fetch|Promise\.\w+)$/.test(name)) return "promise"
  if (/^((console|JSON|Math)\.\w+|String|Number)$/.test(name) && !calleeApiOf(inner)) return "plain"
  const { api, callee } = linkOf(lastStageOf(inner))
  return kindOfApi(api ?? calleeApiOf(callee))
}

function writtenKindsOf(node: Node, depth = 0): Kinds {
  const kinds = branchesOf(node).map((branch): Kinds => {
    const evident = evidentKindOf(branch)
    if (evident || depth > 10) return evident && [evident]
    const fn = isCall(branch) ? definitionOf(branch.callee) : undefined
    if (isFunction(fn) && fn.async) return ["promise"]
    const origin = originOf(branch)
    return origin && writtenKindsOf(origin.widenedTo ?? origin.node, depth + 1)
  })
  return joined(kinds)
}

const joined = (all: ReadonlyArray<Kinds>): Kinds =>
  all.every((each) => each !== undefined) ? [...new Set(all.flat())] : undefined

export function kindsOfType(type: Type | undefined): Kinds {
  const kindsOfMember = (member: Type): Kinds => {
    if (member.kind === "any" || member.hasUnknownBase()) return undefined
    if (member.kind === "never" || member.kind === "nothing") return member.kind === "never" ? [] : ["nothing"]
    const apparent = member.apparent()
    if (apparent !== member && apparent.kind === "union") return kindsOfType(apparent)
    const module = /^(Option|Either|Result)\./.exec(apiOfType(apparent) ?? "")?.[1]
    if (module) return [module === "Option" ? "option" : "either"]
    return [isEffectType(apparent) ? "effect" : apparent.has("then") ? "promise" : "plain"]
  }
  return type && joined(type.members().map(kindsOfMember))
}

/** `ParseResult.succeed` and its like are typed as Eithers, but the Schema migration makes Effects of them. */
function settled(typed: Kinds, written: () => Kinds): Kinds {
  return typed === undefined || (typed.includes("either") && isOnly(written(), "effect")) ? written() : typed
}

export const kindsOf = perNode((node): Kinds => {
  const evident = evidentKindOf(node)
  // The adapter's own result is always an Effect.
  if (evident === "effect" || (evident && isAdapterCall(node))) return [evident]
  return settled(kindsOfType(knownTypeOf(node)), () => writtenKindsOf(node))
})

/** What calling `fn` gives. */
export function resultKindsOf(fn: Node): Kinds {
  const inner = unwrap(fn)
  if (isFunction(inner) && inner.async) return ["promise"]
  const evident = isFunction(inner) ? undefined : evidentKindOf(inner)
  if (evident === "effect") return [evident]
  const next = stageOf(fn)?.next
  const own = next ? inputTypeOf(next) : knownTypeOf(fn)?.signatures().at(-1)?.result()
  // What a generic function gives shows only where it is used.
  const type = own?.kind === "parameter" ? expectedTypeOf(fn)?.signatures()[0]?.result() : own
  const source = definitionOf(fn)
  const written = (): Kinds => {
    if (!isFunction(source)) {
      const result = resultOf(source)
      return result ? writtenKindsOf(result.node) : evident && [evident]
    }
    if (source.async) return ["promise"]
    const results = returnsOf(source)
    return results.length === 0 ? ["nothing"] : joined(results.map((result) => writtenKindsOf(result)))
  }
  return settled(kindsOfType(type), written)
}

export const isOnly = (kinds: Kinds, ...allowed: ReadonlyArray<Kind>): boolean =>
  kinds !== undefined && kinds.length > 0 && kinds.every((kind) => allowed.includes(kind))

/** The type of the subject of a call or step, given the subject if it is written there. */
export const subjectTypeOf = (call: Node, subject: Node | undefined): Type | undefined =>
  subject ? knownTypeOf(subject) : inputTypeOf(call)
