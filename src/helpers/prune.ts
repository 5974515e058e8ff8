// Takes helpers out of a user's helper module, as long as they are as a release wrote them.
import { importEdits } from "../apply/imports.js"
import { print } from "../apply/print.js"
import { Speller } from "../apply/spelling.js"
import { styleOf } from "../apply/style.js"
import { declaredBy } from "../parse/declarations.js"
import { contains, type Node, type Range, rangeOf } from "../parse/nodes.js"
import { importsOf } from "../resolve/imports.js"
import { createModule, type Module, perModule, textOf } from "../resolve/module.js"
import { isVariable, referencesTo } from "../resolve/scope.js"
import { groupBy } from "../support/group.js"
import { type Catalog, textsOf } from "./catalog.js"
import { essenceOf } from "./restyle.js"

function nameDeclaredBy(statement: Node): string | undefined {
  if (statement.type === "ImportDeclaration") return undefined
  const isCommonJsExport = statement.type === "ExpressionStatement"
  return isCommonJsExport ? /^exports\.([\w$]+) =/.exec(textOf(statement))?.[1] : declaredBy(statement)[0]?.name
}

/** Each top-level statement, with the comment and the blank line above it. */
const declarationsIn = perModule(
  ({ program: { body }, text }: Module): ReadonlyMap<string | undefined, Array<Range>> => {
    const placed = body.map((statement, index) => {
      const { start, end } = rangeOf(statement)
      const above = index === 0 ? text.lastIndexOf("\n\n", start) : rangeOf(body[index - 1] as Node).end
      return { name: nameDeclaredBy(statement), start: above < 0 ? start : above, end }
    })
    return groupBy(placed, ({ name }) => name)
  }
)

/** Whether the module has the helper in a form that no release writes. */
export function isEdited(catalog: Catalog, module: Module, name: string): boolean {
  const ranges = declarationsIn(module).get(name)
  const own = essenceOf(ranges?.map(({ start, end }) => module.text.slice(start, end)).join("") ?? "")
  return ranges !== undefined && !textsOf(catalog, name).some((text) => essenceOf(text) === own)
}

function withoutUnusedImports(module: Module): string {
  const used = importsOf(module).filter(({ binding }) => referencesTo(binding).length > 0)
  const kept = new Set(used.map(({ binding }) => binding.id))
  const plan = { kept, speller: new Speller(module), isGone: () => true, helperSpecifier: () => "" }
  return print(module, importEdits(module, styleOf(module), plan), styleOf(module), ({ api }) => api, []).text
}

/** The module without `names`, and what only they need. Whatever is `inUse`, edited, or needed by what stays, stays. */
export function withoutHelpers(
  catalog: Catalog,
  module: Module,
  names: Iterable<string>,
  inUse: ReadonlySet<string>
): string {
  const declarations = new Map(declarationsIn(module))
  const removed: Array<Range> = []
  const mentionsOf = (name: string): Array<Range> =>
    (module.identifiers.get(name) ?? []).filter(isVariable).map(rangeOf)
  const isWithin = (ranges: ReadonlyArray<Range>, inner: Range): boolean => ranges.some((each) => contains(each, inner))
  const waiting = new Set(names)
  for (const name of waiting) {
    waiting.delete(name)
    const own = declarations.get(name)
    if (!own || inUse.has(name) || !(name in catalog.helpers) || isEdited(catalog, module, name)) continue
    if (!mentionsOf(name).every((each) => isWithin([...removed, ...own], each))) continue
    removed.push(...own)
    declarations.delete(name)
    for (const other of declarations.keys())
      if (other !== undefined && mentionsOf(other).some((each) => isWithin(own, each))) waiting.add(other)
  }
  if (removed.length === 0) return module.text
  const text = removed
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), module.text)
  return withoutUnusedImports(createModule(module.file, text, module.graph))
}
