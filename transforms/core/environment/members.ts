// What a member of a service is. v3's accessors took a value, a Promise or an Effect alike; v4 has a form for each.
import {
  annotationOf,
  apiOf,
  definitionOf,
  isCall,
  isFunction,
  keyOf,
  type Node,
  propertyOf,
  resultOf,
  returnsOf,
  type Type,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import { apiOfType, hasTypeId, knownTypeOf } from "../../effect/values/types.js"
import { lastApiOf } from "./kinds.js"
import { optionOf, type Service } from "./services.js"
import { stagesOf } from "../streaming/pipes.js"

/** How to make an Effect of what a member gives: `$x` stands for that. `value` is for what needs none. */
export type Lift = "value" | "$x" | `${string}$x)`

const LIFTS: ReadonlyArray<readonly [RegExp, Lift]> = [
  [/^Option\.(Option|Some|None|some|none|fromNullable)$/, "Effect.fromOption($x)"],
  [/^Either\.(Either|Left|Right|left|right)$/, "Effect.fromResult($x)"],
  [/^Ref\.Ref$/, "Ref.get($x)"],
  [/^SubscriptionRef\.SubscriptionRef$/, "SubscriptionRef.get($x)"],
  [/^SynchronizedRef\.SynchronizedRef$/, "SynchronizedRef.get($x)"],
  [/^Deferred\.Deferred$/, "Deferred.await($x)"],
  [/^Queue\.(Queue|Dequeue)$/, "Queue.take($x)"],
  [/^Fiber\.(Runtime)?Fiber$/, "Fiber.join($x)"],
  [/^(Effect\.(?!run|is)|(Ref|Queue|Deferred)\.(?!unsafe)[a-z]|Console\.|Config\.)/, "$x"]
]
const PROMISE: Lift = "Effect.tryPromise(() => $x)"

const liftBy = (api: string | undefined): Lift | undefined => LIFTS.find(([names]) => names.test(api ?? ""))?.[1]

export interface Member {
  /** The names of its parameters, if it is a function. `undefined` for a name that is not in sight. */
  readonly parameters: ReadonlyArray<string | undefined> | undefined
  readonly lift: Lift | undefined
}

export function liftOfType(type: Type | undefined): Lift | undefined {
  if (!type || /^(any|unknown)$/.test(type.kind)) return undefined
  const lifts = type.members().map((each): Lift => {
    if (!/^(object|intersection|parameter)$/.test(each.kind)) return "value"
    return liftBy(apiOfType(each)) ?? (hasTypeId(each, "EffectTypeId") ? "$x" : each.has("then") ? PROMISE : "value")
  })
  return new Set(lifts).size > 1 ? undefined : (lifts[0] ?? "value")
}

const PLAIN = /(Literal|Keyword|LiteralType)$|^(Object|Array|Binary|Unary|Update)Expression$|^TS(Array|Tuple)Type$/

/** From the source alone. `node` is an expression or a type. */
export function writtenLiftOf(node: Node): Lift | undefined {
  const source = unwrap(definitionOf(node))
  if (source.type !== "TSTypeReference") return PLAIN.test(source.type) ? "value" : liftBy(lastApiOf(source))
  const { typeName } = source
  if (typeName.type !== "Identifier" || apiOf(typeName)) return liftBy(apiOf(typeName))
  return typeName.name.startsWith("Promise")
    ? PROMISE
    : /^((Readonly)?Array|Record|Date)$/.test(typeName.name)
      ? "value"
      : undefined
}

export function writtenResultOf(fn: Node): Lift | undefined {
  if (isFunction(fn) && fn.async) return PROMISE
  const result = resultOf(fn)
  if (result) return writtenLiftOf(result.widenedTo ?? result.node)
  return isFunction(fn) && returnsOf(fn).length === 0 ? "value" : undefined
}

/** The object literal that a maker gives. */
export function madeBy(maker: Node, depth = 0): Node {
  const source = unwrap(definitionOf(maker))
  const inner = isFunction(source)
    ? returnsOf(source).at(-1)
    : (stagesOf(source)?.[0] ?? (isCall(source) ? source.arguments.at(-1) : undefined))
  return inner && depth < 6 ? madeBy(inner, depth + 1) : source
}

function declarationOf(service: Service, name: string): Node | undefined {
  const maker = ["effect", "scoped", "sync", "succeed", "make"].map((key) => optionOf(service, key)).find(Boolean)
  const shape = service.shape ? definitionOf(service.shape) : maker && madeBy(maker)
  if (shape?.type === "ObjectExpression") {
    const property = propertyOf(shape, name)
    return property && valueOf(property)
  }
  const members =
    shape?.type === "TSTypeLiteral" ? shape.members : shape?.type === "TSInterfaceDeclaration" ? shape.body.body : []
  const member = members.find((each) => keyOf(each) === name)
  return member?.type === "TSPropertySignature" ? annotationOf(member) : member
}

function writtenMemberOf(service: Service, name: string): Member | undefined {
  const declared = declarationOf(service, name)
  if (!declared) return undefined
  const source = unwrap(definitionOf(declared))
  const isTraced = isCall(source) && (lastApiOf(source) ?? "").startsWith("Effect.fn")
  const fn = isTraced ? (source.arguments[0] ?? source) : source
  const parameters = isFunction(fn) ? fn.params : "parameters" in fn ? fn.parameters : undefined
  if (!parameters) return { parameters: isTraced ? [undefined] : undefined, lift: writtenLiftOf(source) }
  return {
    parameters: parameters.map((each) => (each.type === "Identifier" && !each.optional ? each.name : undefined)),
    lift: isTraced ? "$x" : writtenResultOf(fn)
  }
}

/** `tag` names the service where it is used. */
export function memberOf(tag: Node, service: Service | undefined, name: string): Member {
  const written = service && writtenMemberOf(service, name)
  if (written?.lift) return written
  const type = knownTypeOf(tag)?.property("Service")?.property(name)
  const [signature] = type?.signatures() ?? []
  if (!type) return written ?? { parameters: undefined, lift: undefined }
  return {
    parameters: signature && (written?.parameters ?? [undefined]),
    lift: liftOfType(signature?.result() ?? type)
  }
}
