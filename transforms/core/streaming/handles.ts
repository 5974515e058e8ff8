// Which of the handles that fibers share a value is. v3 let one stand in for another; v4 has a module for each.
import {
  apiOf,
  calleeApiOf,
  callOf,
  definitionOf,
  descendantsOf,
  isFunction,
  isMember,
  keyOf,
  linkOf,
  moduleOf,
  type Node,
  parentOf,
  perModule,
  perNode,
  table,
  textOf,
  type Type,
  typeArgumentsOf,
  unwrap
} from "../../../src/kit/index.js"
import { apiOfType, inputTypeOf, knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../plain/project.js"
import { nameOfFunction, usesEverywhere } from "../plain/uses.js"
import {
  effectBehind,
  effectBehindParameter,
  effectGivenTo,
  isOwnerTyped,
  makerOfEffect,
  parameterPropertyTypeOf,
  writtenTypeOf
} from "./makers.js"

export type Handle =
  | "Queue"
  | "Subscription"
  | "PubSub"
  | "Mailbox"
  | "Cache"
  | "ScopedCache"
  | "Pool"
  | "Ref"
  | "SynchronizedRef"
  | "SubscriptionRef"
  | "RcRef"
  | "Latch"
  | "Deferred"
  | "ScopedRef"

const rows = (module: string, members: Readonly<Record<string, Handle>>): Readonly<Record<string, Handle>> =>
  table(module, members, (handle) => handle)

/** By the API that makes one, or that is its type. */
const HANDLES: Readonly<Record<string, Handle>> = {
  ...rows("Queue", { "bounded unbounded dropping sliding Queue Enqueue Dequeue": "Queue" }),
  ...rows("PubSub", { "bounded unbounded dropping sliding PubSub": "PubSub", subscribe: "Subscription" }),
  ...rows("Mailbox", { "make fromStream Mailbox ReadonlyMailbox": "Mailbox" }),
  ...rows("Cache", { "make makeWith Cache ConsumerCache": "Cache" }),
  ...rows("ScopedCache", { "make makeWith ScopedCache": "ScopedCache" }),
  ...rows("Pool", { "make makeWithTTL Pool": "Pool" }),
  ...rows("Ref", { "make unsafeMake Ref": "Ref" }),
  ...rows("SynchronizedRef", { "make unsafeMake SynchronizedRef": "SynchronizedRef" }),
  ...rows("SubscriptionRef", { "make SubscriptionRef": "SubscriptionRef" }),
  ...rows("Deferred", { "make unsafeMake Deferred": "Deferred" }),
  ...rows("ScopedRef", { "make fromAcquire ScopedRef": "ScopedRef" }),
  ...rows("RcRef", { "make RcRef": "RcRef" }),
  ...rows("Effect", { "makeLatch unsafeMakeLatch Latch": "Latch" })
}

/** The types that in v3 also stood for other handles. */
const IS_WIDE = /^(Queue\.(De|En)queue|Ref\.Ref|SynchronizedRef\.SynchronizedRef)$/

const isSubscribing = (node: Node): boolean =>
  apiOf(node) === "PubSub.subscribe" ||
  (isMember(node) && keyOf(node) === "subscribe" && handleOf(node.object) === "PubSub")

/** Whether a module gets its queues from a PubSub, by making them, or in both ways. */
const sourcesIn = perModule((module) => {
  const nodes = descendantsOf(module.program)
  return {
    subscribes: nodes.some(isSubscribing),
    makes: nodes.some((node) => HANDLES[calleeApiOf(node) ?? ""] === "Queue")
  }
})

/** A file with a PubSub, unless it makes queues too and only binds its subscriptions to local names. */
const OFFERS_SUBSCRIPTIONS =
  /^(?=.*PubSub)(?!.*\bQueue\.(?:un)?bounded|.*\bQueue\.(?:sliding|dropping))|(?<!= yield\* )PubSub\.subscribe/s

/** v3's type does not tell. A Dequeue that needs a scope is what `PubSub.subscribe` gave, unless the module says otherwise. */
function isSubscription(dequeue: Node, isScoped: boolean): boolean {
  const { subscribes, makes } = sourcesIn(moduleOf(dequeue))
  return isScoped
    ? subscribes || (!makes && projectMentions(moduleOf(dequeue), OFFERS_SUBSCRIPTIONS))
    : subscribes && !makes
}

function isSuccessOfScopedEffect(type: Node): boolean {
  const effect = parentOf(parentOf(type) ?? type)
  const [success, , services] = effect?.type === "TSTypeReference" ? typeArgumentsOf(effect) : []
  return success === type && services !== undefined && /\bScope\b/.test(textOf(services))
}

/** The handles that the project gives to the variable or parameter whose type is `type`. */
function handlesGiven(type: Node): Array<Handle | undefined> {
  const id = parentOf(parentOf(type) ?? type)
  const holder = id && parentOf(id)
  if (holder?.type === "VariableDeclarator") return holder.init ? [handleOf(holder.init)] : []
  if (!isFunction(holder)) return []
  const index = holder.params.indexOf(id as never)
  const name = nameOfFunction(holder)
  return ((name && usesEverywhere(name)) ?? []).map((use) => {
    const value = callOf(use)?.arguments[index]
    return value ? handleOf(value) : index === 0 ? handleGivenTo(use) : undefined
  })
}

const underway = new Set<Node>()

/** What a written type stands for. More than one, if the module gives it handles of several kinds. */
export function handlesTyped(type: Node): Array<Handle> {
  const api = type.type === "TSTypeReference" ? (apiOf(type.typeName) ?? "") : ""
  const own = HANDLES[api]
  if (own === undefined || underway.has(type)) return []
  if (!IS_WIDE.test(api)) return [own]
  underway.add(type)
  try {
    const given = new Set(handlesGiven(type).filter((handle) => handle !== undefined))
    if (given.size > 0) return [...given]
    return [api === "Queue.Dequeue" && isSubscription(type, isSuccessOfScopedEffect(type)) ? "Subscription" : own]
  } finally {
    underway.delete(type)
  }
}

function handleMadeBy(effect: Node): Handle | undefined {
  const maker = makerOfEffect(effect)
  if (isSubscribing(maker)) return "Subscription"
  if (maker.type !== "TSTypeReference") return isUnsafe(maker) ? undefined : HANDLES[linkOf(maker).api ?? ""]
  const [success] = apiOf(maker.typeName) === "Effect.Effect" ? typeArgumentsOf(maker) : []
  return success && handlesTyped(success)[0]
}

/** The handle that an Effect hands to `callback`. */
export function handleGivenTo(callback: Node): Handle | undefined {
  const effect = effectGivenTo(callback)
  return effect && (handleMadeBy(effect) ?? handleOfType(inputTypeOf(callback)))
}

/** It makes the handle itself, not an Effect of it. */
const isUnsafe = (node: Node): boolean => /\.unsafeMake\w*$/.test(calleeApiOf(node) ?? "")

/** From the bindings alone. */
export function writtenHandleOf(node: Node): Handle | undefined {
  if (isOwnerTyped(unwrap(node))) return undefined
  const written = writtenTypeOf(node) ?? parameterPropertyTypeOf(unwrap(definitionOf(node)))
  if (written) return handlesTyped(definitionOf(written))[0]
  const definition = unwrap(definitionOf(node))
  if (definition.type === "TSTypeReference") return handlesTyped(definition)[0]
  if (isUnsafe(definition)) return HANDLES[calleeApiOf(definition) ?? ""]
  const effect = effectBehind(definition) ?? effectBehindParameter(definition)
  return effect && handleMadeBy(effect)
}

export function handleOfType(type: Type | undefined): Handle | undefined {
  const kinds = new Set(
    type
      ?.apparent()
      .members()
      .map((each) => HANDLES[apiOfType(each) ?? ""])
  )
  return kinds.size === 1 ? [...kinds][0] : undefined
}

function comesFromScopedEffect(node: Node): boolean {
  const effect = effectBehind(node) ?? effectBehindParameter(node)
  const services = effect && knownTypeOf(effect)?.typeArguments()[2]
  return services?.members().some((each) => apiOfType(each) === "Scope.Scope") ?? false
}

export const handleOf = perNode((node): Handle | undefined => {
  const written = writtenHandleOf(node)
  if (written) return written
  if (
    /^(New|Array|Object)Expression$|Literal$/.test(definitionOf(node).type) &&
    definitionOf(node).type !== "TSTypeLiteral"
  )
    return undefined
  const api = calleeApiOf(definitionOf(node))
  if (api?.startsWith("Effect.") && !api.startsWith("Effect.run")) return undefined
  const type = knownTypeOf(node)
  const isDequeue = type !== undefined && apiOfType(type.apparent()) === "Queue.Dequeue"
  return isDequeue && isSubscription(node, comesFromScopedEffect(node)) ? "Subscription" : handleOfType(type)
})
