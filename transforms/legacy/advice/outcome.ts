// What the user is told about the project as a whole, once its files have moved.
import semver from "semver"
import type { Draft, Session } from "../../../src/kit/index.js"
import { OLD_PACKAGE } from "../old-api/names.js"
import { tiedLibrariesOf } from "../old-api/tied-libraries.js"
import type { Span } from "../releases/release.js"
import { shownPath } from "../releases/starting-point.js"
import { wordNotesForV4 } from "./notes.js"

/** Notes about the effect that a release ran on, with the first release that does not need them. */
const RUNTIME_NOTES = { "effect-2": "0.66.0", "effect-type-order": "0.63.0" }

const IMPORTS_OLD_PACKAGE = /(from|import|require)\s*\(?\s*["']@effect\/schema[/"']/

export function noteLeftBehind({ noteRequests }: Session, drafts: ReadonlyArray<Draft>): void {
  for (const { file, text } of drafts)
    if (IMPORTS_OLD_PACKAGE.test(text)) noteRequests.push({ id: "left-behind", detail: shownPath(file) })
}

export function reportOutcome(session: Session, moved: ReadonlyArray<readonly [Draft, Span]>): void {
  const { drafts, nextSteps, noteRequests, packageManager, selected, settings, surroundings } = session
  for (const [id, until] of Object.entries(RUNTIME_NOTES))
    if (moved.some(([, { newest }]) => semver.lt(newest, until))) noteRequests.push({ id, detail: undefined })

  const isDeclared = (name: string): boolean =>
    moved.some(([{ file }]) => surroundings?.packages.declaredRange(file, name) !== undefined)
  const old = [OLD_PACKAGE, ...["@effect/data", "@effect/io"].filter(isDeclared)]
  if (settings.to < 4 || !selected.has("manifests"))
    nextSteps.add(`Remove what effect replaces (\`${packageManager.remove(...old)}\`).`)
  if (settings.to === 4 && [...selected].some((id) => !id.startsWith("legacy-"))) wordNotesForV4(session)
  else
    nextSteps.add(
      `Install the newest effect 3 (\`${packageManager.add("effect@3")}\`), and the newest 0.x release of each @effect/* package that you use.`
    )

  for (const name of new Set(drafts.flatMap((draft) => tiedLibrariesOf(draft, surroundings?.packages)))) {
    noteRequests.push({ id: "tied-libraries", detail: name })
    nextSteps.add(
      name === "schema-openapi"
        ? "Replace schema-openapi, which has no release for effect's Schema. @effect/platform has OpenApi modules."
        : `Upgrade ${name} to a release that does not need ${OLD_PACKAGE}, or replace it.`
    )
  }
}
