// Compiler programs over the project as a run sees it. Each file is parsed once for all of them.
import path from "node:path"
import type { ts } from "ts-morph"
import { readSettings } from "../compiler/config.js"
import { diskOf, isLib, libLocation } from "../compiler/libs.js"
import load from "../support/dependencies.cjs"
import { memo } from "../support/memo.js"
import { isScript } from "../parse/kinds.js"
import { readSource } from "../parse/read.js"
import type { Locator } from "../resolve/locate.js"

function optionsOf(tsconfig: string | undefined): ts.CompilerOptions {
  const { ts } = load.tsMorph()
  const own = tsconfig === undefined ? undefined : readSettings(tsconfig)?.options
  // The most lenient resolution finds whatever the project's own would.
  const modules = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler }
  // The DOM's types take a second to load, and no rule asks for them.
  const lib = own?.lib ?? ["lib.esnext.d.ts"]
  return { ...(own ?? { strict: true }), ...modules, lib, target: ts.ScriptTarget.ESNext, allowJs: true, types: [] }
}

export type ProgramFactory = (tsconfig: string | undefined, roots: ReadonlyArray<string>) => ts.Program

export function createPrograms(texts: ReadonlyMap<string, string>, locate: Locator): ProgramFactory {
  const { ts } = load.tsMorph()
  const fileExists = (file: string): boolean => texts.has(path.resolve(file)) || diskOf(file).fileExists(file)

  function textOf(file: string): string | undefined {
    if (isLib(file)) return diskOf(file).readFile(file)
    try {
      return texts.get(path.resolve(file)) ?? readSource(file).text
    } catch {
      return undefined
    }
  }

  // Doc comments are most of a library's declarations, and hold types only in JavaScript.
  const parsing = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo }
  const getSourceFile = memo((file: string) => {
    const text = textOf(file)
    return text === undefined ? undefined : ts.createSourceFile(file, text, parsing)
  })

  const setUp = memo((tsconfig: string | undefined) => {
    const options = optionsOf(tsconfig)
    const cache = ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), (file) => file, options)
    function resolve(specifier: string, importer: string): ts.ResolvedModuleWithFailedLookupLocations {
      // A workspace package is read from its sources, as the bindings are.
      const own = importer.includes("/node_modules/") ? undefined : locate(specifier, importer)
      if (own === undefined || !isScript(own)) return ts.resolveModuleName(specifier, importer, options, ts.sys, cache)
      const extension = /(\.d)?\.\w+$/.exec(own)?.[0] ?? ""
      return { resolvedModule: { resolvedFileName: own.replaceAll(path.sep, "/"), extension } }
    }
    const host: ts.CompilerHost = {
      getSourceFile,
      fileExists,
      readFile: textOf,
      writeFile: () => {},
      ...libLocation,
      getCurrentDirectory: ts.sys.getCurrentDirectory,
      getCanonicalFileName: (file) => file,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      resolveModuleNameLiterals: (literals, importer) => literals.map(({ text }) => resolve(text, importer))
    }
    return { options, host }
  })

  return (tsconfig, rootNames) => ts.createProgram({ rootNames, ...setUp(tsconfig) })
}
