// A program under the project's own compiler options, with every import of effect and its companions led to version 4.
import path from "node:path"
import { ts } from "ts-morph"
import { readProject } from "../compiler/config.js"
import { diskOf, libLocation } from "../compiler/libs.js"

/** Only errors in the code are wanted, and none about how the project is built. */
const checkOnly: ts.CompilerOptions = { noEmit: true, allowJs: true, skipLibCheck: true, composite: false }

export function createProgram(
  tsconfig: string | undefined,
  files: ReadonlyArray<string>,
  effectFolder: string,
  companions: string | undefined
): ts.Program {
  const config = readProject(tsconfig)
  const options = { ...config.options, ...checkOnly }
  const ambient = config.fileNames?.filter((file) => /\.d\.[cm]?ts$/.test(file)) ?? []
  return ts.createProgram([...files, ...ambient], options, createHost(options, effectFolder, companions))
}

/** ts-morph's own host forgets whether a file is ESM or CommonJS, which `nodenext` projects depend on. */
function createHost(
  options: ts.CompilerOptions,
  effectFolder: string,
  companions: string | undefined
): ts.CompilerHost {
  const host = ts.createCompilerHost(options)
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), (file) => file, options)
  const from = (folder: string, name: string): ts.ResolvedModuleWithFailedLookupLocations =>
    ts.resolveModuleName(
      name,
      path.join(folder, "index.ts"),
      { moduleResolution: ts.ModuleResolutionKind.Bundler },
      host
    )
  Object.assign(host, libLocation)
  host.readFile = (file) => diskOf(file).readFile(file)
  host.resolveModuleNameLiterals = (literals, importer, reference, _, source) =>
    literals.map((literal) => {
      if (/^effect(\/|$)/.test(literal.text)) return from(effectFolder, literal.text)
      const companion = companions && literal.text.startsWith("@effect/") && from(companions, literal.text)
      if (companion && companion.resolvedModule?.resolvedFileName.startsWith(companions.replaceAll("\\", "/")))
        return companion
      const mode = ts.getModeForUsageLocation(source, literal, options)
      return ts.resolveModuleName(literal.text, importer, options, host, cache, reference, mode)
    })
  return host
}
