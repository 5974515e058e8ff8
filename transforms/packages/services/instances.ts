// Where a handler gives a plain object for a class. TypeScript accepts one, and v4's encoder does not.
import {
  branchesOf,
  calleeApiOf,
  code,
  definitionOf,
  filesMentioning,
  importsOf,
  isCall,
  isClass,
  isFunction,
  lookUp,
  memo,
  moduleOf,
  type Node,
  type Part,
  receiver,
  type Replacement,
  returnsOf,
  type Type,
  unwrap,
  verbatim
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { parameterName } from "../platform/forms.js"

/** The text of a project that declares a class as a schema. */
export const CLASSES = /Class</

export const plainForClass = {
  message: "This gives a plain object where its schema has a class, and v4 encodes only instances.",
  fix: "Build the object with `new TheClass({ ... })`."
}

const declaring = memo((name: string) => new RegExp(`class ${name}\\s+extends\\s+[\\w.]*(Class|\\.extend)\\b`))

function classNameOf(type: Type, place: Node): string | undefined {
  const name = type.named()?.name ?? ""
  return /^\w+$/.test(name) && filesMentioning(place, declaring(name)).length > 0 ? name : undefined
}

const itemOf = (type: Type): Type | undefined =>
  /^(Readonly)?Array$/.test(type.named()?.name ?? "") ? type.typeArguments()[0] : undefined

const isPlain = (type: Type, place: Node): boolean =>
  type.keys().length > 0 && !/^(string|number|boolean)$/.test(type.kind) && classNameOf(type, place) === undefined

/** What an Effect or a Stream succeeds with, besides a response that is sent as it is. */
const successesOf = (type: Type | undefined): Array<Type> =>
  (type?.members() ?? [])
    .filter((each) => /^(Effect\.Effect|Stream\.Stream)$/.test(apiOfType(each) ?? ""))
    .flatMap((each) => each.typeArguments()[0]?.members() ?? [])
    .filter((each) => !apiOfType(each)?.endsWith(".HttpServerResponse"))

/** Whether a value that is `given` has a plain object at a place where only a class is `wanted`. */
export function lacksInstance(wanted: ReadonlyArray<Type>, given: Type, place: Node, depth = 0): boolean {
  if (depth > 4 || apiOfType(given) || !isPlain(given, place) || wanted.includes(given)) return false
  const objects = wanted.filter((each) => isPlain(each, place))
  if (objects.length === 0) return wanted.some((each) => classNameOf(each, place))
  const within = (read: (type: Type) => Type | undefined): boolean => {
    const inner = objects.flatMap((each) => read(each)?.members() ?? [])
    return (read(given)?.members() ?? []).some((each) => lacksInstance(inner, each, place, depth + 1))
  }
  if (itemOf(given)) return within(itemOf)
  const isOwn = !given.named()?.file.includes("node_modules") && !/\/lib\.[\w.]+$/.test(given.named()?.file ?? "")
  return isOwn && given.keys().some((key) => within((type) => type.property(key)))
}

function isClassInScope(name: string, place: Node): boolean {
  const id = lookUp(name, place, "value")?.id
  const isTypeOnly = importsOf(moduleOf(place)).some((each) => each.binding.id === id && each.isTypeOnly)
  return id !== undefined && !isTypeOnly && isClass(definitionOf(id))
}

type Build = (value: Node | string) => Part

/** For a class, or an array of one, that the place can name. */
export function builderFor(wanted: Type, place: Node): Build | undefined {
  const item = itemOf(wanted)
  const name = classNameOf(item ?? wanted, place)
  if (name === undefined || !isClassInScope(name, place)) return undefined
  const built: Build = (value) => code`new ${verbatim(name)}(${value})`
  return item
    ? (value) => code`${typeof value === "string" ? value : receiver(value)}.map((fields) => ${built("fields")})`
    : built
}

interface Result {
  readonly node: Node
  /** It is the value itself, not an Effect of it. */
  readonly isValue: boolean
}

function resultsAt(expression: Node, isValue: boolean): Array<Result> {
  const node = unwrap(expression)
  if (node.type === "ConditionalExpression") return branchesOf(node).flatMap((each) => resultsAt(each, isValue))
  const inner = isCall(node) && !isValue ? node.arguments.at(-1) : undefined
  if (inner && calleeApiOf(node) === "Effect.succeed") return resultsAt(inner, true)
  if (isFunction(inner) && /^Effect\.(gen|sync)$/.test(calleeApiOf(node) ?? ""))
    return returnsOf(inner).flatMap((each) => resultsAt(each, true))
  return [{ node: expression, isValue }]
}

function resultsOf(handler: Node): Array<Result> {
  const api = isCall(handler) ? (calleeApiOf(handler) ?? calleeApiOf(handler.callee)) : undefined
  const isTraced = isCall(handler) && handler.arguments.length === 1 && /^Effect\.fn(Untraced)?$/.test(api ?? "")
  const fn = isTraced ? handler.arguments[0] : handler
  return isFunction(fn) ? returnsOf(fn).flatMap((each) => resultsAt(each, fn.generator === true)) : []
}

function typesAt({ node, isValue }: Result): ReadonlyArray<Type> {
  const type = knownTypeOf(node)
  return isValue ? (type?.members() ?? []) : successesOf(type)
}

export const resultOf = (fn: Type | undefined): Array<Type> => successesOf(fn?.signatures()[0]?.result())

/** Each result is asked too, as the compiler folds a plain object and an instance into one type. */
export const givesPlain = (handler: Node, wanted: ReadonlyArray<Type>): boolean =>
  wanted.length > 0 &&
  [...resultOf(knownTypeOf(handler)), ...resultsOf(handler).flatMap(typesAt)].some((given) =>
    lacksInstance(wanted, given, handler)
  )

/** The edits that make instances of a handler's results. `undefined` if one of them cannot be mended here. */
export function instancesFor(handler: Node, wanted: ReadonlyArray<Type>): Array<Replacement> | undefined {
  const [only] = wanted
  const build = only && wanted.length === 1 ? builderFor(only, handler) : undefined
  if (!only || !build) return undefined
  const edits: Array<Replacement> = []
  for (const { node, isValue } of resultsOf(handler)) {
    const type = knownTypeOf(node)
    const given = typesAt({ node, isValue })
    const plain = given.filter((each) => lacksInstance(wanted, each, node))
    if (plain.length === 0) continue
    if (plain.length < given.length || (type && apiOfType(type) === "Stream.Stream")) return undefined
    const name = parameterName(node, itemOf(only) ? "items" : "fields")
    edits.push([node, isValue ? build(node) : code`Effect.map(${node}, (${name}) => ${build(name)})`])
  }
  return edits.length > 0 ? edits : undefined
}
