// Runs transforms on one file for the stock jscodeshift CLI. It reads the project around the file, but only that file
// can be written: there is no new ledger entry and no helper module.
import { isUtf8 } from "node:buffer"
import fs from "node:fs"
import path from "node:path"
import { suite } from "../../transforms/index.js"
import { findRoot } from "../discover/root.js"
import { FileError } from "../parse/parse.js"
import { Draft } from "../run/draft.js"
import { settingsOf, type SourceOptions } from "../run/options.js"
import type { Surroundings } from "../run/session.js"
import { migrateDraft } from "../run/source.js"
import { Workspace } from "../run/workspace.js"
import { Refusal } from "../support/refusal.js"
import { memo } from "../support/memo.js"
import { printable } from "../support/printable.js"

const LEFT_AS_V4 =
  "left as it is: it has no v3-only code, and it or its package is on v4. If that is wrong, pass --from=3."
const NOT_UTF8 = "it is not UTF-8, so jscodeshift would garble it. The schema-codemod command keeps any encoding."
const isPlainUtf8 = (bytes: Buffer): boolean => isUtf8(bytes) && !bytes.subarray(0, 4).includes(0)

/** jscodeshift hands over unknown flags as they were typed, with values parsed as JSON where they can be. */
function optionsOf(flags: Readonly<Record<string, unknown>>, only: ReadonlyArray<string>): SourceOptions {
  // The version 0.50 arrives as the number 0.5.
  const from = typeof flags["from"] === "number" && flags["from"] < 1 ? flags["from"].toFixed(2) : flags["from"]
  return {
    only,
    prefer: "idiomatic",
    from: from === undefined ? undefined : String(from),
    either: flags["either"] as SourceOptions["either"],
    schemaModules: [flags["schema-module"] ?? []].flat().map(String),
    todos: String(flags["todos"]) !== "false"
  }
}

const workspaceFor = memo((key: string): Workspace => {
  const [root, ...schemaModules] = JSON.parse(key) as [string, ...Array<string>]
  return new Workspace(suite.library, root, [{ given: root, start: root, isFile: false }], schemaModules)
})

function surroundingsIn(workspace: Workspace): Surroundings {
  const { hostFor, ...rest } = workspace.surroundingsOf(new Map(), new Set())
  return {
    ...rest,
    // Other workers are rewriting the neighbours, so their word on the package's version would depend on timing.
    bystandersOf: () => [],
    // jscodeshift would put the whole compiler through Babel first.
    hostFor: (texts) => ({ ...hostFor(texts), checker: undefined })
  }
}

export type JscodeshiftTransform = (
  file: { readonly path: string; readonly source: string },
  api: { readonly report: (message: string) => void },
  options: Record<string, unknown>
) => Promise<string>

export async function runInJscodeshift(
  only: ReadonlyArray<string>,
  { path: given = "source.ts", source }: { readonly path?: string; readonly source: string },
  report: (message: string) => void = () => {},
  flags: Readonly<Record<string, unknown>> = {}
): Promise<string> {
  const options = optionsOf(flags, only)
  const needsAll = suite.migrations.find(
    ({ isOptIn, transforms }) => isOptIn && transforms.some(({ id }) => only.includes(id))
  )
  if (needsAll) throw new Refusal(`${only[0]} needs the whole project. Run \`schema-codemod --only ${only[0]}\`.`)
  const isOnDisk = fs.existsSync(given)
  const file = isOnDisk ? fs.realpathSync(given) : given
  const root = isOnDisk ? findRoot(path.dirname(file)) : undefined
  const workspace =
    root === undefined ? undefined : workspaceFor(JSON.stringify([root, ...settingsOf(options).schemaModules]))
  const draft = new Draft(file, source, workspace?.ledgers.of(file).historyOf(file, source))
  const surroundings = workspace && surroundingsIn(workspace)

  const isGarbled = isOnDisk && /[\0\uFFFD]/.test(source) && !isPlainUtf8(fs.readFileSync(file))
  const { code, findings, helpers } = await migrateDraft(suite, draft, options, surroundings).catch(
    (error: unknown) => {
      throw isGarbled ? new FileError(NOT_UTF8) : error
    }
  )
  if (isGarbled && code !== source) throw new FileError(NOT_UTF8)
  if (helpers.length > 0)
    throw new FileError(`it needs the helpers ${helpers.join(", ")}, which only the schema-codemod command writes`)
  for (const { line, column, severity, api, message, fix } of findings)
    report(printable(`${line}:${column} ${severity} ${api}: ${message} ${fix}`))
  if (draft.isRelevant && draft.ran.size + draft.history.done.length === 0) report(LEFT_AS_V4)
  return code
}
