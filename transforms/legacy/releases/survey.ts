// Which files take part, and whether the run is cut in a way that would strand some.
import {
  bindingOf,
  type Draft,
  type Graph,
  importsOf,
  memo,
  type Module,
  Refusal,
  rootOf,
  type Session,
  specifiersIn
} from "../../../src/kit/index.js"
import { OLD_PACKAGE } from "../old-api/names.js"
import { shownPath } from "./starting-point.js"
import { type OldUse, oldUsesIn } from "./uses.js"

export const namesOldPackage = ({ text }: Draft): boolean => text.includes(OLD_PACKAGE)

/** Cheap: no file is parsed. A file may use old schemas without naming the package, so package.json counts too. */
export function mayUseOldPackage({ drafts, surroundings }: Session): boolean {
  const onePerPackage = new Map(drafts.map(({ file }) => [surroundings?.packages.of(file).folder, file]))
  return (
    drafts.some(namesOldPackage) ||
    [...onePerPackage.values()].some((file) => surroundings?.packages.declaredRange(file, OLD_PACKAGE) !== undefined)
  )
}

/** The files of the run's packages that are not part of it. */
export function outsiders({ drafts, surroundings }: Session): Array<Draft> {
  const folders = new Set(drafts.map(({ file }) => surroundings?.packages.of(file).folder ?? ""))
  return [...folders].flatMap((folder) => surroundings?.bystandersOf(folder) ?? [])
}

/**
 * The run's files and their neighbours that the old package may reach: by name, by their package.json, or through imports.
 * One stray import must not have the whole repository parsed twice.
 */
export function withinReach(session: Session, graph: Graph, alsoBy: RegExp): Set<Draft> {
  const { drafts, surroundings } = session
  const all = [...drafts, ...outsiders(session)]
  const byFile = new Map(all.map((draft) => [draft.file, draft]))
  const importersOf = memo<Draft, Array<Draft>>(() => [])
  const isDeclared = ({ file }: Draft): boolean => surroundings?.packages.declaredRange(file, OLD_PACKAGE) !== undefined
  const reached = new Set(all.filter((draft) => namesOldPackage(draft) || alsoBy.test(draft.text) || isDeclared(draft)))
  for (const draft of all.filter((each) => !reached.has(each))) {
    for (const file of specifiersIn(draft.text).flatMap((each) => graph.host.locate(each, draft.file) ?? [])) {
      const imported = byFile.get(file)
      if (imported) importersOf(imported).push(draft)
      else if (!graph.host.passedOver?.has(file)) reached.add(draft)
    }
  }
  for (const draft of reached) for (const importer of importersOf(draft)) reached.add(importer)
  return reached
}

/** The project files through which `uses` may reach the old package. */
function barrelsOf(module: Module, uses: ReadonlyArray<OldUse>): Array<string> {
  const { graph } = module
  const used = new Set(uses.map(({ node }) => bindingOf(rootOf(node))?.id))
  const specifiers = importsOf(module)
    .filter(({ binding }) => used.has(binding.id))
    .flatMap(({ specifier }) => specifier ?? [])
  const found = new Set(specifiers.flatMap((specifier) => graph.host.locate(specifier, module.file) ?? []))
  for (const file of found) {
    for (const statement of graph.consult(file)?.program.body ?? []) {
      const source = statement.type.startsWith("Export") && "source" in statement ? statement.source?.value : undefined
      const next = source && graph.host.locate(source, file)
      if (next) found.add(next)
    }
  }
  return [...found].filter((file) => graph.consult(file)?.text.includes(OLD_PACKAGE))
}

/** Once a barrel points at effect, nothing shows that the names taken from it are the old ones. So both move at once. */
export function refuseSplitBarrels(session: Session, graph: Graph, reached: ReadonlySet<Draft>): void {
  const inRun = new Set(session.drafts.map(({ file }) => file))
  for (const { file } of [...session.drafts, ...outsiders(session)].filter((each) => reached.has(each))) {
    const module = graph.consult(file)
    const barrels = module ? barrelsOf(module, oldUsesIn(module)) : []
    const isSplit = inRun.has(file) ? !barrels.some((each) => inRun.has(each)) : barrels.some((each) => inRun.has(each))
    const barrel = barrels.find((each) => inRun.has(each) !== inRun.has(file))
    if (barrel !== undefined && isSplit)
      throw new Refusal(
        `${shownPath(file)} takes ${OLD_PACKAGE} from ${shownPath(barrel)}, and only one of the two is part of this run. Include both.`
      )
  }
}
