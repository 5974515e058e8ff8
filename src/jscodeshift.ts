// Runs transforms on one file for the stock jscodeshift CLI, where there is no ledger and no helper module.
import { migrateSource } from "./run/source.js"

export async function runInJscodeshift(
  only: ReadonlyArray<string>,
  { path, source }: { readonly path: string; readonly source: string },
  report: (message: string) => void,
  options: Record<string, unknown>
): Promise<string> {
  const from = options["from"] === undefined ? undefined : String(options["from"])
  const either = options["either"] === "exit" ? "exit" : "result"
  const { code, findings, helpers } = await migrateSource(source, {
    file: path,
    only,
    from,
    either,
    prefer: "idiomatic"
  })
  if (helpers.length > 0)
    throw new Error(`needs the helpers ${helpers.join(", ")}, which only the schema-codemod command writes`)
  for (const { line, column, severity, api, message, fix } of findings)
    report(`${line}:${column} ${severity} ${api}: ${message} ${fix}`)
  return code
}
