// Has child processes list and compare the schemas of each module, and collects what they find.
import fs from "node:fs"
import { relativePath } from "../discover/paths.js"
import { Refusal } from "../support/refusal.js"
import type { ChildOptions } from "./child/child-process.js"
import { runTasks, type Task } from "./child/pool.js"
import type { ExportPath, ModulePair } from "./child/protocol.js"
import { notLoaded } from "./compare/verdict.js"
import { describeError } from "./errors.js"
import type { SampleFile } from "./samples.js"
import type { Selection } from "./select-modules.js"
import type { SchemaResult, Verdict, VerifyOptions } from "./types.js"

/** Stands for the schemas of a module whose exports are not known. */
const wholeModule = "*"

export async function compareModules(
  { modules, unreadable }: Selection,
  samples: ReadonlyArray<SampleFile>,
  options: ChildOptions,
  onProgress: VerifyOptions["onProgress"]
): Promise<{ schemas: Array<SchemaResult>; notes: Array<string> }> {
  const { cwd } = options.setup
  const schemas: Array<SchemaResult> = []
  const notes = new Set<string>()
  const unusedSamples = new Set(samples)
  let total = unreadable.size + modules.reduce((sum, { likely }) => sum + likely.length, 0)

  function record(file: string, path: ExportPath, verdict: Verdict): void {
    const schema = path.join(".") || "default"
    schemas.push({ file: relativePath(cwd, file), line: lineOf(file, path[0] ?? ""), schema, ...verdict })
    onProgress?.(schemas.length, total)
  }

  const compare =
    (module: ModulePair, path: ExportPath): Task =>
    async (child) => {
      const own = samples.filter(({ names }) => names.includes(path.join(".")))
      for (const file of own) unusedSamples.delete(file)
      const job = { module, path, samples: own.flatMap(({ payloads }) => payloads) }
      record(module.after, path, await child.ask(module.before, "compare", job).catch(failed))
      return []
    }

  const list =
    (module: ModulePair): Task =>
    async (child) => {
      try {
        const listing = await child.ask(module.before, "list", module)
        total += listing.schemas.length - module.likely.length
        for (const note of listing.notes) notes.add(note)
        return listing.schemas.map((path) => compare(module, path))
      } catch (error) {
        if (module.likely.length === 0) total++
        for (const name of module.likely.length > 0 ? module.likely : [wholeModule])
          record(module.after, [name], failed(error))
        return []
      }
    }

  onProgress?.(0, total)
  for (const [file, cause] of unreadable) record(file, [wholeModule], notLoaded(`at the base commit: ${cause}`))
  await runTasks(modules.map(list), options)
  for (const { file } of unusedSamples) notes.add(`${relativePath(cwd, file)} is named after no schema that was run.`)
  schemas.sort(
    (a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line || a.schema.localeCompare(b.schema, "en")
  )
  return { schemas, notes: [...notes].sort() }
}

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
