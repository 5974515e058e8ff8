// Has child processes list and compare the schemas of each module, and collects what they find.
import fs from "node:fs"
import { relativePath } from "../discover/paths.js"
import { Refusal } from "../support/refusal.js"
import type { ChildOptions } from "./child/child-process.js"
import { runTasks, type Task } from "./child/pool.js"
import type { ModulePair, Passed, Target } from "./child/protocol.js"
import { notLoaded } from "./compare/verdict.js"
import { describeError } from "./common/errors.js"
import type { SampleFile } from "./samples.js"
import type { Selection } from "./select-modules.js"
import type { NotCompared, SchemaResult, Verdict, VerifyOptions } from "./common/types.js"

/** Stands for the schemas of a module whose exports are not known. */
const wholeModule = "*"

export async function compareModules(
  { modules, unreadable, notCompared: passed }: Selection,
  samples: ReadonlyArray<SampleFile>,
  options: ChildOptions,
  onProgress: VerifyOptions["onProgress"]
): Promise<{ schemas: Array<SchemaResult>; notCompared: Array<NotCompared>; notes: Array<string> }> {
  const { cwd } = options.setup
  const schemas: Array<SchemaResult> = []
  const notCompared = [...passed]
  const notes = new Set<string>()
  const unusedSamples = new Set(samples)
  let total = unreadable.size + modules.reduce((sum, { likely, inner }) => sum + likely.length + inner.length, 0)

  function record(file: string, target: Target, verdict: Verdict | Passed): void {
    const line = target.inner?.line ?? lineOf(file, target.path[0] ?? "")
    const place = { file: relativePath(cwd, file), line, schema: nameOf(target) }
    if (verdict.status === "not-compared") notCompared.push({ ...place, cause: verdict.cause })
    else schemas.push({ ...place, ...verdict })
    onProgress?.(schemas.length + notCompared.length - passed.length, total)
  }

  const compare =
    (module: ModulePair, target: Target): Task =>
    async (child) => {
      const own = samples.filter(({ names }) => names.includes(nameOf(target)))
      for (const file of own) unusedSamples.delete(file)
      const job = { module, target, samples: own.flatMap(({ payloads }) => payloads) }
      record(module.after, target, await child.ask(module.before, "compare", job).catch(failed))
      return []
    }

  const list =
    (module: ModulePair): Task =>
    async (child) => {
      try {
        const listing = await child.ask(module.before, "list", module)
        total += listing.schemas.length - module.likely.length - module.inner.length
        for (const note of listing.notes) notes.add(note)
        return listing.schemas.map((target) => compare(module, target))
      } catch (error) {
        const isUnknown = module.likely.length === 0 && module.possible.length > 0
        if (isUnknown) total++
        const verdict = failed(error)
        for (const name of isUnknown ? [wholeModule] : module.likely) record(module.after, { path: [name] }, verdict)
        for (const inner of module.inner)
          record(module.after, { inner, path: [] }, { status: "not-compared", cause: describeError(error) })
        return []
      }
    }

  onProgress?.(0, total)
  for (const [file, cause] of unreadable)
    record(file, { path: [wholeModule] }, notLoaded(`at the base commit: ${cause}`))
  await runTasks(modules.map(list), options)
  for (const { file } of unusedSamples) notes.add(`${relativePath(cwd, file)} is named after no schema that was run.`)
  return { schemas: schemas.sort(byPlace), notCompared: notCompared.sort(byPlace), notes: [...notes].sort() }
}

const nameOf = ({ inner, path }: Target): string => [...(inner ? [inner.schema] : []), ...path].join(".") || "default"

const byPlace = (a: Omit<NotCompared, "cause">, b: Omit<NotCompared, "cause">): number =>
  a.file.localeCompare(b.file, "en") || a.line - b.line || a.schema.localeCompare(b.schema, "en")

function failed(error: unknown): Verdict {
  if (error instanceof Refusal) throw error
  return notLoaded(describeError(error))
}

function lineOf(file: string, name: string): number {
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : ""
  const word = name.replace(/\W/g, "\\$&")
  const declaration = new RegExp(`^(export )?(abstract )?(const|let|var|class|namespace|export) ${word}(?![\\w$])`, "m")
  return text.slice(0, Math.max(0, text.search(declaration))).split("\n").length
}
