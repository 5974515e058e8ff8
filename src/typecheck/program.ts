// A program under the project's own compiler options, with every import of effect led to version 4.
import path from "node:path"
import { ts } from "ts-morph"
import { readProject } from "../compiler/config.js"
import { diskOf, libLocation } from "../compiler/libs.js"

/** Only errors in the code are wanted, and none about how the project is built. */
const checkOnly: ts.CompilerOptions = { noEmit: true, allowJs: true, skipLibCheck: true, composite: false }

export function createProgram(
  tsconfig: string | undefined,
  files: ReadonlyArray<string>,
  effectFolder: string
): ts.Program {
  const config = readProject(tsconfig)
  const options = { ...config.options, ...checkOnly }
  const ambient = config.fileNames?.filter((file) => /\.d\.[cm]?ts$/.test(file)) ?? []
  return ts.createProgram([...files, ...ambient], options, createHost(options, effectFolder))
}

/** ts-morph's own host forgets whether a file is ESM or CommonJS, which `nodenext` projects depend on. */
function createHost(options: ts.CompilerOptions, effectFolder: string): ts.CompilerHost {
  const host = ts.createCompilerHost(options)
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), (file) => file, options)
  const fromInsideEffect = (name: string): ts.ResolvedModuleWithFailedLookupLocations =>
    ts.resolveModuleName(
      name,
      path.join(effectFolder, "index.ts"),
      { moduleResolution: ts.ModuleResolutionKind.Bundler },
      host
    )
  Object.assign(host, libLocation)
  host.readFile = (file) => diskOf(file).readFile(file)
  host.resolveModuleNameLiterals = (literals, importer, reference, _, source) =>
    literals.map((literal) => {
      if (/^effect(\/|$)/.test(literal.text)) return fromInsideEffect(literal.text)
      const mode = ts.getModeForUsageLocation(source, literal, options)
      return ts.resolveModuleName(literal.text, importer, options, host, cache, reference, mode)
    })
  return host
}
