// A project's compiler options, as the compiler itself reads them.
import { ts } from "ts-morph"

export function readTsconfig(
  file: string | undefined
): Pick<ts.ParsedCommandLine, "options"> & Partial<ts.ParsedCommandLine> {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} }
  const parsed = file === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(file, {}, host)
  const own = parsed?.options ?? {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
    allowImportingTsExtensions: true
  }
  // Before TypeScript 6, a tsconfig without `types` took in every @types package.
  return { ...parsed, options: { types: ["*"], ...own } }
}
