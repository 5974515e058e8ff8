// A program under the project's own compiler options, with every import of effect led to version 4.
import path from "node:path"
import { Project, ts } from "ts-morph"
import { readTsconfig } from "./tsconfig.js"

/** Only errors in the code are wanted, and none about how the project is built. */
const checkOnly: ts.CompilerOptions = { noEmit: true, allowJs: true, skipLibCheck: true, composite: false }

/** Where ts-morph keeps TypeScript's lib files, in memory. */
const libFolder = "/node_modules/typescript/lib"

export function createProgram(
  tsconfig: string | undefined,
  files: ReadonlyArray<string>,
  effectFolder: string
): ts.Program {
  const config = readTsconfig(tsconfig)
  const options = { ...config.options, ...checkOnly }
  const ambient = config.fileNames?.filter((file) => /\.d\.[cm]?ts$/.test(file)) ?? []
  return ts.createProgram([...files, ...ambient], options, createHost(options, effectFolder))
}

/** ts-morph's own host forgets whether a file is ESM or CommonJS, which `nodenext` projects depend on. */
function createHost(options: ts.CompilerOptions, effectFolder: string): ts.CompilerHost {
  const host = ts.createCompilerHost(options)
  const libs = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost()
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), (file) => file, options)
  const fromInsideEffect = (name: string): ts.ResolvedModuleWithFailedLookupLocations =>
    ts.resolveModuleName(
      name,
      path.join(effectFolder, "index.ts"),
      { moduleResolution: ts.ModuleResolutionKind.Bundler },
      host
    )
  host.getDefaultLibLocation = () => libFolder
  host.getDefaultLibFileName = () => `${libFolder}/${ts.getDefaultLibFileName(options)}`
  host.readFile = (file) => (file.startsWith(`${libFolder}/`) ? libs.readFile(file) : ts.sys.readFile(file))
  host.resolveModuleNameLiterals = (literals, importer, reference, _, source) =>
    literals.map((literal) => {
      if (/^effect(\/|$)/.test(literal.text)) return fromInsideEffect(literal.text)
      const mode = ts.getModeForUsageLocation(source, literal, options)
      return ts.resolveModuleName(literal.text, importer, options, host, cache, reference, mode)
    })
  return host
}
