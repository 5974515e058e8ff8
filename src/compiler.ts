// ts-morph takes half a second to load, so code that may not need it asks for it here.
import { createRequire } from "node:module"
import type * as TsMorph from "ts-morph"

let loaded: typeof TsMorph | undefined
export const loadTsMorph = (): typeof TsMorph =>
  (loaded ??= createRequire(import.meta.url)("ts-morph") as typeof TsMorph)

/** A tsconfig as the compiler reads it, without a search for its files. */
export function readCompilerConfig(file: string): TsMorph.ts.ParsedCommandLine | undefined {
  const { ts } = loadTsMorph()
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => {} }
  return ts.getParsedCommandLineOfConfigFile(file, undefined, host)
}
