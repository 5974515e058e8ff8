// `--builtin`. It works on the helpers' uses, so it is the same for code that this run migrated and an earlier one did.
import {
  createRulebook,
  type Dialect,
  type Draft,
  EVERY_HELPER,
  type Graph,
  helperImportsIn,
  helperUsesIn,
  isEdited,
  isHelperModule,
  type OwnMigration,
  Refusal,
  rewrite,
  type Session,
  snapshot,
  withoutHelpers
} from "../../src/kit/index.js"
import catalog from "../effect/helpers/catalog.cjs"
import swaps from "./builtin-swaps.js"
import { chosenHelpers, swapsFor } from "./choice.js"

const ID = "builtins"
const dialect: Dialect = { isGone: () => false, isOldForm: () => false }

function swap(session: Session, graph: Graph, draft: Draft, chosen: ReadonlySet<string>): void {
  const modules = helperImportsIn(draft.text)
    .flatMap(({ specifier }) => graph.host.locate(specifier, draft.file) ?? [])
    .flatMap((file) => graph.consult(file) ?? [])
  const transform = swapsFor(chosen, (helper) => modules.some((module) => isEdited(catalog(), module, helper)))
  const before = draft.text
  rewrite(session, draft, graph.load(draft.file), {
    rulebook: createRulebook([transform]),
    parties: [{ transforms: [transform], dialect, modeOf: () => "run" }],
    options: session.settings
  })
  if (draft.text === before) return
  draft.ran.add(ID)
  const left = new Set(helperUsesIn(draft.text))
  for (const helper of chosen) if (!left.has(helper)) draft.helpers.delete(helper)
}

function prune(session: Session, graph: Graph, module: Draft, chosen: ReadonlySet<string>): void {
  const { drafts, surroundings } = session
  const neighbours = surroundings?.bystandersOf(surroundings.packages.of(module.file).folder) ?? []
  const uses = [...drafts, ...neighbours].flatMap(({ file, text }) =>
    helperImportsIn(text).flatMap(({ specifier, uses }) =>
      (graph.host.locate(specifier, file) ?? module.file) === module.file ? uses : []
    )
  )
  if (uses.includes(EVERY_HELPER)) return
  const text = withoutHelpers(catalog(), graph.load(module.file), chosen, new Set(uses))
  if (text === module.text) return
  module.text = text
  module.ran.add(ID)
  if (uses.length === 0 && !/^(export|exports\.)/m.test(text))
    session.nextSteps.add(
      `Delete ${session.settingsFiles?.nameOf(module.file) ?? module.file}: no helper is left in it.`
    )
}

function run(session: Session): void {
  if (session.settings.builtins.length === 0) return
  const chosen = chosenHelpers(session.settings.builtins, catalog())
  const graph = snapshot(session)
  const users = session.drafts.filter(({ text }) => helperUsesIn(text).some((helper) => chosen.has(helper)))
  for (const draft of users) draft.attempt(() => swap(session, graph, draft, chosen))
  for (const module of session.drafts.filter(({ file }) => isHelperModule(file)))
    module.attempt(() => prune(session, graph, module, chosen))
}

function announce({ settings, selected }: Session): void {
  if (settings.builtins.length === 0) return
  chosenHelpers(settings.builtins, catalog())
  if (!selected.has(swaps.id))
    throw new Refusal(`--builtin needs the migration ${ID}: add it to --only, or take it from --skip.`)
}

export const builtins: OwnMigration = {
  id: ID,
  alias: "schema",
  title: "Helpers to built-ins",
  transforms: [swaps],
  notes: {},
  introduction:
    "`--builtin <A,B>` replaces the uses of these helpers, with a `review` finding wherever an input can tell the two apart.",
  announce,
  run
}
