// Follows a name forwards: to its uses in every file of the run, and from a parameter to what its callers pass.
import {
  bindingOf,
  callOf,
  closest,
  filesMentioning,
  isCall,
  isFunction,
  isMember,
  keyOf,
  lookUp,
  type Module,
  moduleOf,
  type Node,
  parentOf,
  perNode,
  referencesTo,
  targetOf,
  usesOf
} from "../../../src/kit/index.js"

export const isExported = (id: Node): boolean =>
  closest(id, ({ type }) => /^(Export|BlockStatement)/.test(type))?.type.startsWith("Export") === true

function modulesNaming(name: string, { graph, program, file: own }: Module): Array<Module> {
  const word = new RegExp(`\\b${name.replaceAll("$", "\\$")}\\b`)
  return filesMentioning(program, word).flatMap((file) => (file === own ? [] : (graph.consult(file) ?? [])))
}

/** Of a value or of a type. */
function localUsesOf(id: Node): Array<Node> {
  const binding = id.type === "Identifier" ? (bindingOf(id) ?? lookUp(id.name, id, "type")) : undefined
  return binding ? referencesTo(binding) : []
}

/** What an occurrence of an exported name stands for: itself, `module.name`, or the uses of an import. */
function usesThrough(name: Node): Array<Node> {
  const holder = parentOf(name)
  if (holder?.type === "ImportSpecifier") return holder.imported === name ? localUsesOf(holder.local) : []
  if (holder?.type === "TSQualifiedName") return holder.right === name ? [holder] : []
  return isMember(holder) && holder.property === name ? [holder] : []
}

/** The uses of what `id` declares, in its own file and in those that import it. */
export const usesEverywhere = perNode((id): ReadonlyArray<Node> => {
  if (id.type !== "Identifier" || !isExported(id)) return localUsesOf(id)
  const elsewhere = modulesNaming(id.name, moduleOf(id))
    .flatMap(({ identifiers }) => identifiers.get(id.name) ?? [])
    .flatMap(usesThrough)
    .filter((use) => {
      const target = targetOf(use)
      return target?.kind === "binding" && target.id === id
    })
  return [...localUsesOf(id), ...new Set(elsewhere)]
})

/** For a walk that began at `start`. It leaves that file once only, or it could cover the whole project. */
export const usesOnWayFrom = (start: Node, id: Node): ReadonlyArray<Node> =>
  moduleOf(id) === moduleOf(start) ? (usesEverywhere(id) ?? []) : usesOf(id)

/** The reads, in the file of `property`, of any member that has its key. */
export function readsOfKey(property: Node): Array<Node> {
  const names = moduleOf(property).identifiers.get(keyOf(property) ?? "") ?? []
  return names.flatMap((name) => {
    const holder = parentOf(name)
    return isMember(holder) && holder.property === name ? holder : []
  })
}

/** The name that a function is declared under. */
export function nameOfFunction(fn: Node): Node | undefined {
  const holder = parentOf(fn)
  if (fn.type === "FunctionDeclaration") return fn.id ?? undefined
  return holder?.type === "VariableDeclarator" ? holder.id : undefined
}

function functionWithParameter(name: Node): { readonly fn: Node; readonly index: number } | undefined {
  const parameter = name.type === "Identifier" ? bindingOf(name)?.id : undefined
  const fn = parameter && parentOf(parameter)
  const index = isFunction(fn) ? fn.params.indexOf(parameter as never) : -1
  return fn && index >= 0 ? { fn, index } : undefined
}

/** What the callers pass for the parameter that `name` reads. `uses` finds them. */
export function argumentsFor(name: Node, uses: (id: Node) => ReadonlyArray<Node> | undefined = usesEverywhere): Node[] {
  const { fn, index = 0 } = functionWithParameter(name) ?? {}
  const id = fn && nameOfFunction(fn)
  return ((id && uses(id)) ?? []).flatMap((use) => callOf(use)?.arguments[index] ?? [])
}

/** The `items` of `items.map((name) => ...)`. */
export function collectionBehind(name: Node): Node | undefined {
  const fn = functionWithParameter(name)?.fn
  const call = fn && parentOf(fn)
  return isCall(call) && isMember(call.callee) ? call.callee.object : undefined
}
