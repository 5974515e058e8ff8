// The names that the rules for servers read and write, and the files that they concern.
import {
  apiOf,
  type Call,
  calleeApiOf,
  constantValueOf,
  type Context,
  filesMentioning,
  isCall,
  type Module,
  moduleOf,
  type Node,
  parentOf,
  unwrap
} from "../../../src/kit/index.js"

export const PLATFORM = "@effect/platform/"

/** `HttpApi.make` for that export of `@effect/platform`, and the empty string for anything else. */
const shortened = (api: string | undefined): string => (api?.startsWith(PLATFORM) ? api.slice(PLATFORM.length) : "")

export const platformApiOf = (node: Node): string => shortened(apiOf(unwrap(node)))
export const platformCallOf = (node: Node | undefined): string => shortened(node && calleeApiOf(unwrap(node)))

export function argumentsOf(node: Node | undefined): ReadonlyArray<Node> {
  const call = node && unwrap(node)
  return isCall(call) ? call.arguments : []
}

/** The calls in a file of the platform's function with this short name. */
export const callsIn = (module: Module, api: string): Array<Call> =>
  (module.identifiers.get(api.replace(/.*\./, "")) ?? [])
    .flatMap((name) => [parentOf(name), parentOf(parentOf(name) ?? name)])
    .filter(
      (node, index, all): node is Call => isCall(node) && platformCallOf(node) === api && all.indexOf(node) === index
    )

/** The files of the run whose text matches. */
export function modulesMatching(place: Node, pattern: RegExp): Array<Module> {
  const { graph } = moduleOf(place)
  return filesMentioning(place, pattern).flatMap((file) => graph.consult(file) ?? [])
}

export const callsInProject = (place: Node, api: string): Array<Call> =>
  modulesMatching(place, new RegExp(api.replace(/\..*/, ""))).flatMap((module) => callsIn(module, api))

/** A function made by `Effect.fn` or `fnUntraced`, whose first argument is its generator. */
export const isEffectFn = (node: Node | undefined): boolean =>
  isCall(node) && (calleeApiOf(node) ?? calleeApiOf(node.callee))?.startsWith("Effect.fn") === true

export function noteWildcard(use: Context, path: Node | undefined): void {
  if (/.\/\*$/.test(String(constantValueOf(path)))) use.note("http-wildcards", undefined, path)
}
