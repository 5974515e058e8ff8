import {
  createRulebook,
  type Dialect,
  type Draft,
  type Graph,
  type Migration,
  rewrite,
  type Session,
  snapshot,
  type Transform
} from "../../src/kit/index.js"
import { dialect as effectDialect } from "../effect/versions/evidence.js"
import { edgeValues, edgeValuesOf } from "./advice/edge-values.js"
import { setUpExample } from "./advice/examples.js"
import { notes } from "./advice/notes.js"
import { noteLeftBehind, reportOutcome } from "./advice/outcome.js"
import { joinImports } from "./old-api/join-imports.js"
import { isGone, OLD_PACKAGE, withoutPackage } from "./old-api/names.js"
import { rangeOfSpan, type Span, UnknownRelease } from "./releases/release.js"
import { givenRelease, refusalFor, startingPoints } from "./releases/starting-point.js"
import { mayUseOldPackage, namesOldPackage, outsiders, refuseSplitBarrels, withinReach } from "./releases/survey.js"
import { type OldUse, oldUsesIn } from "./releases/uses.js"
import annotations from "./legacy-annotations.js"
import ast from "./legacy-ast.js"
import brands from "./legacy-brands.js"
import classes from "./legacy-classes.js"
import combinators from "./legacy-combinators.js"
import containers from "./legacy-containers.js"
import dependencies, { OLD_RUNTIME } from "./legacy-dependencies.js"
import filters from "./legacy-filters.js"
import imports from "./legacy-imports.js"
import issues from "./legacy-issues.js"
import modules from "./legacy-modules.js"
import names from "./legacy-names.js"
import properties from "./legacy-properties.js"
import runners from "./legacy-runners.js"
import transformations from "./legacy-transformations.js"
import types from "./legacy-types.js"
import unsupported from "./legacy-unsupported.js"

const ID = "legacy"

/** These rewrite the uses, while the imports still tell old names from effect's. */
const rewriters = [
  names,
  runners,
  types,
  containers,
  properties,
  combinators,
  transformations,
  filters,
  annotations,
  classes,
  brands,
  issues,
  modules,
  ast,
  unsupported
]
const transforms = [dependencies, ...rewriters, imports]

const dialect: Dialect = {
  ...effectDialect,
  isGone: (api, isType) => isGone(withoutPackage(api) ?? "", isType),
  isOldForm: (api) => withoutPackage(api) !== undefined
}
const keepingImports: Dialect = { ...dialect, isGone: () => false }

/** v4's transforms will not run on such a file again, so effect 3 code that was put there would be misread. */
const isPastV3 = ({ history }: Draft): boolean =>
  history.done.some(({ ran }) => ran.some((id) => id !== ID && !id.endsWith("newtype")))

function runPass(
  session: Session,
  graph: Graph,
  releases: Iterable<readonly [Draft, Span]>,
  pass: ReadonlyArray<Transform>
): void {
  const rulebook = createRulebook(pass)
  for (const [draft, span] of releases) {
    let undecided: UnknownRelease | undefined
    draft.attempt(() => {
      try {
        rewrite(session, draft, graph.load(draft.file), {
          rulebook,
          parties: [
            {
              transforms: pass,
              dialect: pass === rewriters ? dialect : keepingImports,
              modeOf: () => (isPastV3(draft) ? "recheck" : "run")
            }
          ],
          options: { ...session.settings, from: rangeOfSpan(span) }
        })
      } catch (error) {
        if (!(error instanceof UnknownRelease)) throw error
        undecided = error
      }
    })
    if (undecided) throw refusalFor(undecided)
  }
}

function run(session: Session): void {
  const given = givenRelease(session.settings.from)
  if (given === "effect") return noteLeftBehind(session, session.drafts.filter(namesOldPackage))
  if (!mayUseOldPackage(session)) return

  const original = snapshot(session)
  const reached = withinReach(session, original, OLD_RUNTIME)
  refuseSplitBarrels(session, original, reached)
  const uses = new Map<Draft, ReadonlyArray<OldUse>>()
  for (const draft of session.drafts.filter((each) => reached.has(each)))
    draft.attempt(() => uses.set(draft, oldUsesIn(original.load(draft.file))))
  const releases = [...startingPoints(session, given, uses)]
  const those = (test: (draft: Draft) => boolean): typeof releases => releases.filter(([draft]) => test(draft))
  const isUser = (draft: Draft): boolean => (uses.get(draft) ?? []).length > 0 || namesOldPackage(draft)

  const onOldRuntime = those(({ text }) => OLD_RUNTIME.test(text))
  runPass(session, original, onOldRuntime, [dependencies])
  runPass(session, onOldRuntime.length > 0 ? snapshot(session) : original, releases, rewriters)
  const rewritten = snapshot(session)
  for (const [draft] of those((each) => namesOldPackage(each) && !isPastV3(each)))
    draft.attempt(() => joinImports(draft, rewritten.load(draft.file)))
  runPass(session, snapshot(session), those(isUser), [imports])

  const moved = those(
    (draft) => draft.error === undefined && (draft.text !== draft.original || (uses.get(draft) ?? []).length > 0)
  )
  for (const [draft, span] of moved) {
    for (const detail of edgeValuesOf(uses.get(draft) ?? [], span))
      session.noteRequests.push({ id: "edge-values", detail })
    draft.isRelevant = true
    if (!draft.hasBeenThrough(ID) && !isPastV3(draft)) draft.ran.add(ID)
  }
  if (moved.length === 0) return
  reportOutcome(session, moved)
  noteLeftBehind(session, outsiders(session).filter(namesOldPackage))
}

export const legacy: Migration = {
  id: ID,
  alias: "schema",
  title: `${OLD_PACKAGE} to effect 3`,
  transforms,
  notes,
  introduction: `These transforms run together, before those for v4; [docs/legacy.md](docs/legacy.md) says how the starting release is found.
An old name that is not listed keeps its name and meaning if effect 3 exports it, and is a \`manual\` finding if not.

### Unusual values

${edgeValues.map((difference) => `- ${difference}`).join("\n")}`,
  setUpExample,
  run
}
