// Which files take part, and whether the run is cut in a way that would strand some.
import {
  bindingOf,
  type Draft,
  type Graph,
  importsOf,
  type Module,
  Refusal,
  rootOf,
  type Session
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
export function refuseSplitBarrels(session: Session, graph: Graph): void {
  const others = outsiders(session)
  const inRun = new Set(session.drafts.map(({ file }) => file))
  for (const { file } of [...session.drafts, ...others]) {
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
