// A tsconfig as the compiler itself reads it.
import type { ts } from "ts-morph"
import load from "../support/dependencies.cjs"

function parse(file: string, host: Partial<ts.ParseConfigFileHost>): ts.ParsedCommandLine | undefined {
  const { sys, getParsedCommandLineOfConfigFile } = load.tsMorph().ts
  return getParsedCommandLineOfConfigFile(file, undefined, {
    ...sys,
    onUnRecoverableConfigFileDiagnostic() {},
    ...host
  })
}

/** Just what is written there, without a search for its files. */
export const readSettings = (file: string): ts.ParsedCommandLine | undefined => parse(file, { readDirectory: () => [] })

/** What to check a project with: its files too, and strict options where it has no tsconfig. */
export function readProject(
  file: string | undefined
): Pick<ts.ParsedCommandLine, "options"> & Partial<ts.ParsedCommandLine> {
  const { ScriptTarget, ModuleKind, JsxEmit } = load.tsMorph().ts
  const parsed = file === undefined ? undefined : parse(file, {})
  const own = parsed?.options ?? {
    strict: true,
    target: ScriptTarget.ESNext,
    module: ModuleKind.Preserve,
    jsx: JsxEmit.Preserve,
    allowImportingTsExtensions: true
  }
  // Before TypeScript 6, a tsconfig without `types` took in every @types package.
  return { ...parsed, options: { types: ["*"], ...own } }
}
