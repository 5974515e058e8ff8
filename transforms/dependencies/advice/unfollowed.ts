// Names each import that could not be followed, where what comes through it looks like Effect.
import {
  type Draft,
  hashOf,
  type Imported,
  importsOf,
  isHelperModule,
  keyOf,
  knownOld,
  type Module,
  moduleCalled,
  type Obstacle,
  obstacleTo,
  type Packages,
  rangeOf,
  referencesTo,
  resemblesUse,
  type Session,
  snapshot,
  specifiersIn,
  splitSpecifier,
  targetOf,
  withMembers
} from "../../../src/kit/index.js"
import { transform } from "../project/files.js"
import { fateOf } from "../releases/companions.js"
import { isMoved } from "../releases/ranges.js"

/** The modules of effect that an import is used as, by its name and the members that are taken from it. */
function modulesBehind({ binding }: Imported, { library }: Module): Array<string> {
  const uses = referencesTo(binding)
    .map((reference) => withMembers(reference).slice(1).map(keyOf))
    .filter((members) => members.length > 0)
  const named = binding.declaration.type === "ImportSpecifier" ? binding.declaration.imported : undefined
  const names = [binding.name, ...(named?.type === "Identifier" ? [named.name] : [])]
  const has = (module: string, member: string | undefined): boolean => library.exportsName(`${module}.${member}`)
  // A wrapper may add members of its own, so most will do.
  const fits = (module: string): boolean => 2 * uses.filter(([member]) => has(module, member)).length > uses.length
  const inner = uses.flatMap(([module = "", member]) =>
    !named && moduleCalled(module, library) === module && has(module, member) ? module : []
  )
  return [...names.flatMap((name) => moduleCalled(name, library) ?? []).filter(fits), ...inner]
}

function adviceFor(obstacle: Obstacle, specifier: string): { readonly message: string; readonly fix: string } {
  const again = "then run again on this file as it was"
  if (obstacle.kind === "alias") {
    return {
      message: `This comes from \`${obstacle.target}\` under another name, so its uses were not migrated.`,
      fix: `Import it from "effect", ${again}. Or keep this code on effect 3.`
    }
  }
  return obstacle.kind === "missing"
    ? {
        message: `"${specifier}" cannot be followed to its source. It is used like Effect, and those uses were not migrated.`,
        fix: `Build or generate it, or map it in tsconfig's \`paths\`, or name it with \`--schema-module\`; ${again}.`
      }
    : {
        message: `"${specifier}" may pass on Effect's Schema, and its uses were not migrated.`,
        fix: `If it does, and has a release for effect 4, name it with \`--schema-module\`, ${again}.`
      }
}

function obstacleOf(imported: Imported, module: Module, packages: Packages): Obstacle | undefined {
  const { binding, specifier, target: lead } = imported
  const [use] = referencesTo(binding)
  if (specifier === undefined || !use) return undefined
  const isOurs = (name: string): boolean => fateOf(splitSpecifier(name).name) !== undefined
  if (lead?.kind === "external" && isOurs(lead.package)) return undefined
  const modules = modulesBehind(imported, module)
  // Parsing the file behind an import is only worth it for a name that looks the part.
  const target = modules.length > 0 ? targetOf(use) : lead
  if (target && target.kind !== "external") return undefined
  if (target && isOurs(target.package)) return undefined
  const isDirect = module.graph.host.locate(specifier, module.file) === undefined
  const source = isDirect ? specifier : target?.package
  const obstacle: Obstacle | undefined =
    source === undefined ? { kind: "missing" } : obstacleTo(source, module.file, module.library, packages)
  if (obstacle?.kind === "alias") return isMoved(obstacle.target) ? undefined : obstacle
  // Many libraries have an `Option`, a `Stream` or an `S`.
  const isTelling =
    modules.includes("Schema") &&
    (target?.path.at(-1) === "Schema" || packages.installed(module.file, target?.package ?? ""))
  return modules.length > 0 && (obstacle?.kind === "missing" || isTelling) ? obstacle : undefined
}

export function nameUnfollowedImports(session: Session): void {
  const { drafts, library, surroundings } = session
  if (!surroundings) return
  const { packages } = surroundings
  const graph = snapshot(session)
  const isAlias = (specifier: string, file: string): boolean =>
    !fateOf(splitSpecifier(specifier).name) && obstacleTo(specifier, file, library, packages)?.kind === "alias"

  function isSuspect({ file, text, error, history }: Draft): boolean {
    if (error !== undefined || isHelperModule(file) || !surroundings?.mayHaveLostImports(file)) return false
    if (specifiersIn(text).some((specifier) => isAlias(specifier, file))) return true
    const isKnownOld = history.done.length > 0 && history.done.every(({ ran }) => ran.length === 0)
    return (isKnownOld || !isMoved(packages.declaredRange(file, "effect") ?? "")) && resemblesUse(text, library)
  }
  for (const draft of drafts.filter(isSuspect)) {
    graph.trim()
    const module = graph.consult(draft.file)
    const found = new Map(
      (module ? importsOf(module) : []).flatMap((imported) => {
        const obstacle = module && obstacleOf(imported, module, packages)
        return obstacle ? [[imported.statement, { obstacle, specifier: imported.specifier ?? "" }] as const] : []
      })
    )
    for (const [statement, { obstacle, specifier }] of found) {
      const place = { api: specifier, offset: rangeOf(statement).start, transform, wantsTodo: false }
      draft.observations = [...draft.observations, { ...place, severity: "manual", ...adviceFor(obstacle, specifier) }]
    }
    if (found.size === 0) continue
    draft.isRelevant = true
    // By the time the import can be followed, the manifest may say effect 4.
    if (draft.history.done.length + draft.ran.size === 0)
      draft.history = { ...draft.history, done: [knownOld(hashOf(draft.original))] }
  }
}
