// Spells, in one file, a name that another file of the project wrote, and imports it if need be.
import path from "node:path"
import {
  at,
  code,
  type Imported,
  importedModule,
  importsOf,
  keyOf,
  lookUp,
  memberOf,
  type Module,
  moduleOf,
  newLine,
  type Node,
  type NodeOf,
  type Part,
  patch,
  quoted,
  rangeOf,
  relativePath,
  type Replacement,
  rootOf,
  styleOf,
  targetOf,
  textOf,
  unwrap,
  verbatim
} from "../../../src/kit/index.js"

/** A name to import, and the statement that it joins, or follows if it has a specifier of its own. */
interface Addition {
  readonly name: string
  readonly beside: Node
  readonly specifier?: string
}

interface Reach {
  readonly text: string
  readonly addition?: Addition
}

type Lead = ReturnType<typeof memberOf>

const declaringIdOf = (lead: Lead): Node | undefined =>
  lead?.kind === "unexplored" ? declaringIdOf(lead.explore()) : lead?.kind === "binding" ? lead.id : undefined

function moduleBehind(lead: Lead): Module | undefined {
  return lead?.kind === "unexplored" ? moduleBehind(lead.explore()) : lead?.kind === "module" ? lead.module : undefined
}

const importsValues = ({ statement }: Imported): boolean =>
  statement.type === "ImportDeclaration" && statement.importKind !== "type"

/** A relative specifier for the declaring file, modelled on an import of one of its neighbours. */
function specifierFor(id: Node, module: Module): { readonly specifier: string; readonly beside: Node } | undefined {
  const model = importsOf(module).findLast(
    ({ specifier, statement }) =>
      statement.type === "ImportDeclaration" &&
      specifier !== undefined &&
      /^([.#]|[@~]\/)/.test(specifier) &&
      moduleBehind(importedModule(specifier, module))
  )
  if (!model) return undefined
  const relative = relativePath(path.dirname(module.file), moduleOf(id).file).replace(/\.[cm]?[jt]sx?$/, "")
  const ending = /\.[cm]?[jt]sx?$/.exec(model.specifier ?? "")?.[0] ?? ""
  const specifier = `${relative.startsWith("../") ? "" : "./"}${relative}${ending}`
  return /(^|\/)(src|node_modules)\//.test(relative) ? undefined : { specifier, beside: model.statement }
}

function reachBinding(id: Node, place: Node): Reach | undefined {
  const module = moduleOf(place)
  const name = textOf(id).replace(/\W[^]*/, "")
  const isIt = (lead: Lead): boolean => declaringIdOf(lead) === id
  if (moduleOf(id) === module) return lookUp(name, place, "value")?.id === id ? { text: name } : undefined
  const imports = importsOf(module).filter((each) => importsValues(each) && !each.isTypeOnly)
  for (const { binding, target } of imports) {
    if (lookUp(binding.name, place, "value")?.id !== binding.id) continue
    if (isIt(target)) return { text: binding.name }
    if (isIt(memberOf(target, name, "value"))) return { text: `${binding.name}.${name}` }
  }
  if (lookUp(name, place, "value") ?? lookUp(name, place, "type")) return undefined
  const exports = (specifier: string): boolean => isIt(memberOf(importedModule(specifier, module), name, "value"))
  const host = imports.find(({ entry, specifier }) => entry && specifier !== undefined && exports(specifier))
  if (host) return { text: name, addition: { name, beside: host.statement } }
  const own = specifierFor(id, module)
  return own && exports(own.specifier) ? { text: name, addition: { name, ...own } } : undefined
}

/** `name` is an identifier or a member of one. */
function reach(name: Node, place: Node): Reach | undefined {
  const node = unwrap(name)
  const target = targetOf(node)
  if (target?.kind === "binding") return reachBinding(target.id, place)
  const root = rootOf(node)
  const owner = root === node || keyOf(node) === undefined ? undefined : reach(root, place)
  if (owner) return { ...owner, text: owner.text + textOf(node).slice(textOf(root).length) }
  return root.type === "Identifier" && moduleOf(node) === moduleOf(place) ? { text: textOf(node) } : undefined
}

/** A file's wish to write `name` at `place`. */
export type Want = readonly [name: Node, place: Node]

/** `undefined` if the name is out of reach. Whoever writes it must also list it for `withImports`. */
export function spelledAt(name: Node, place: Node): Part | undefined {
  const found = reach(name, place)
  return found && verbatim(found.text)
}

export const additionsFor = (wants: ReadonlyArray<Want>): Array<Addition> =>
  wants
    .flatMap(([name, place]) => reach(name, place)?.addition ?? [])
    .filter(({ name }, index, all) => all.findIndex((each) => each.name === name) === index)

export function withImports(statement: NodeOf<"ImportDeclaration">, additions: ReadonlyArray<Addition>): Part {
  const separator = textOf(statement).includes("\n") ? ",\n" : ", "
  const entries = statement.specifiers.filter(({ type }) => type === "ImportSpecifier")
  const insertions = additions.flatMap(({ name, specifier }): Array<Replacement> => {
    if (specifier !== undefined) return []
    const next = entries.find(
      (entry) =>
        textOf(entry)
          .replace(/^type /, "")
          .localeCompare(name, "en") > 0
    )
    const place = next ? rangeOf(next).start : rangeOf(entries.at(-1) ?? statement).end
    return [[at(place), verbatim(next ? name + separator : separator + name)]]
  })
  const semicolon = styleOf(moduleOf(statement)).semicolon()
  const statements = additions.flatMap(({ name, specifier }) =>
    specifier === undefined
      ? []
      : [newLine(0), code`import { ${verbatim(name)} } from ${quoted(specifier)}${semicolon}`]
  )
  return [patch(statement, insertions), statements]
}
