import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { Refusal } from "../support/refusal.js"
import { locateCompanions } from "./companions.js"
import { compareModules } from "./compare-modules.js"
import { locateEffect } from "./effect-install.js"
import { packageUses } from "./modules/package-uses.js"
import type { Side, Tree } from "./modules/side.js"
import { movedFiles, openRepository, writeSnapshot } from "./repository.js"
import { readSamples } from "./samples.js"
import { selectModules } from "./select-modules.js"
import type { EffectInstall } from "./common/installs.js"
import type { SchemaResult, Status, VerifyOptions, VerifyReport, VerifySummary } from "./common/types.js"

export type { Difference, SchemaResult, VerifyOptions, VerifyReport } from "./common/types.js"

/**
 * Compares the project's schemas at `base` under effect 3 with those in the work tree under effect 4.
 * This executes the project's code. Throws a `Refusal` if it cannot start.
 */
export async function verify(options: VerifyOptions): Promise<VerifyReport> {
  const snapshot = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "schema-codemod-verify-")))
  const removeSnapshot = (): void => fs.rmSync(snapshot, { recursive: true, force: true, maxRetries: 3 })
  process.once("exit", removeSnapshot)
  try {
    return await verifyAgainst(snapshot, options)
  } finally {
    process.off("exit", removeSnapshot)
    removeSnapshot()
  }
}

async function verifyAgainst(snapshot: string, options: VerifyOptions): Promise<VerifyReport> {
  const { base, seed = 1, inputs = 10_000, timeout = 30, log = () => {} } = options
  const cwd = fs.realpathSync(options.cwd ?? process.cwd())
  const absolute = (file: string | undefined): string | undefined => file && path.resolve(cwd, file)
  const repository = openRepository(cwd, base)
  const samples = options.samples === undefined ? [] : readSamples(path.resolve(cwd, options.samples))

  const files = writeSnapshot(repository, snapshot)
  const tree = { root: snapshot, workTree: repository.root }
  const paths = options.paths?.length ? options.paths : ["."]
  const selection = selectModules({ cwd, paths, tree, files, moved: movedFiles(repository) })
  const noSchemas = new Refusal(`Found no schema in ${paths.join(", ")} at ${base}.`)
  if (selection.modules.length + selection.unreadable.size + selection.notCompared.length === 0) throw noSchemas

  const folders = [...selection.modules.map(({ after }) => path.dirname(after)), cwd]
  const declaredIn = path.dirname(selection.modules[0]?.before ?? snapshot)
  const v3 = await locateEffect({ major: 3, given: absolute(options.v3), folders, declaredIn, log })
  const v4 = await locateEffect({ major: 4, given: absolute(options.v4), folders, log })
  const sideOf = async (of: Tree, effect: EffectInstall, version: "before" | "after"): Promise<Side> => {
    const uses = packageUses(
      of,
      selection.modules.map((module) => module[version])
    )
    return { ...of, effect, companions: await locateCompanions(effect, uses, log) }
  }
  const before = await sideOf(tree, v3, "before")
  const after = await sideOf({ ...tree, root: repository.root }, v4, "after")

  // Project code runs in the snapshot, so that a file it writes by a relative path does not land in the work tree.
  const childCwd = path.join(snapshot, path.relative(repository.root, cwd))
  fs.mkdirSync(childCwd, { recursive: true })
  const childOptions = { setup: { before, after, cwd, seed, inputs }, cwd: childCwd, timeoutSeconds: timeout }
  const { schemas, notCompared, notes } = await compareModules(selection, samples, childOptions, options.onProgress)
  if (schemas.length + notCompared.length === 0) throw new Refusal([noSchemas.message, ...notes].join("\n"))
  const effect = { v3: v3.version, v4: v4.version }
  const summary = summarize(schemas, notCompared.length)
  return { version: 1, base: repository.commit, effect, seed, summary, schemas, notCompared, notes }
}

function summarize(schemas: ReadonlyArray<SchemaResult>, notCompared: number): VerifySummary {
  const count = (status: Status): number => schemas.filter((schema) => schema.status === status).length
  return {
    schemas: schemas.length,
    agree: count("agree"),
    differ: count("differ"),
    notLoaded: count("not-loaded"),
    noValidInput: count("no-valid-input"),
    notCompared,
    covered: (count("agree") + count("differ")) / (schemas.length + notCompared),
    inputs: schemas.reduce((sum, { inputs }) => sum + inputs, 0)
  }
}
