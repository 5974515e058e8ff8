// Which tsconfig a file is compiled under.
import fs from "node:fs"
import path from "node:path"
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig"
import { readSettings } from "../compiler/config.js"
import { memo } from "../support/memo.js"
import { isWithin } from "./paths.js"

/** The compiler reads on past a fault, such as a base that is not installed, but is slow to load. */
function salvage(file: string): TsConfigResult["config"] {
  const { options = {}, raw = {} } = readSettings(file) ?? {}
  const { include, exclude, files, references, compilerOptions } = raw as TsConfigResult["config"]
  const baseUrl = (options["baseUrl"] ?? options["pathsBasePath"]) as string | undefined
  return { include, exclude, files, references, compilerOptions: { ...compilerOptions, paths: options.paths, baseUrl } }
}

/** Absolute paths. */
export interface Build {
  readonly outDir: string
  readonly rootDir: string | undefined
}

export class Tsconfigs {
  constructor(private readonly onFault: (file: string, cause: string) => void) {}

  private readonly read = memo((file: string): TsConfigResult => {
    try {
      return { path: file, config: parseTsconfig(file) }
    } catch (error) {
      this.onFault(file, (error as Error).message)
      return { path: file, config: salvage(file) }
    }
  })

  private readonly matcherOf = memo((tsconfig: TsConfigResult) => createFilesMatcher(tsconfig))

  /** The nearest tsconfig or jsconfig, then those that it refers to. */
  private readonly candidatesIn: (folder: string) => ReadonlyArray<TsConfigResult> = memo((folder) => {
    const own = ["tsconfig.json", "jsconfig.json"].map((name) => path.join(folder, name)).find(fs.existsSync)
    if (own === undefined) return folder === path.dirname(folder) ? [] : this.candidatesIn(path.dirname(folder))
    const found = new Set([this.read(own)])
    for (const { path: from, config } of found) {
      for (const reference of Array.isArray(config.references) ? config.references : []) {
        const target = path.resolve(path.dirname(from), String(reference?.path))
        const file = target.endsWith(".json") ? target : path.join(target, "tsconfig.json")
        if (fs.existsSync(file)) found.add(this.read(file))
      }
    }
    return [...found]
  })

  /** Where the compiler projects of a package put their output. */
  readonly buildsIn = memo((folder: string): ReadonlyArray<Build> => {
    const forBuild = path.join(folder, "tsconfig.build.json")
    const all = [...(fs.existsSync(forBuild) ? [this.read(forBuild)] : []), ...this.candidatesIn(folder)]
    return all.flatMap(({ path: file, config }) => {
      const { outDir, declarationDir, rootDir } = config.compilerOptions ?? {}
      // Settings from further up are for each package in turn.
      const base = isWithin(folder, path.resolve(file)) ? path.dirname(file) : folder
      const root = typeof rootDir === "string" ? path.resolve(base, rootDir) : undefined
      return [outDir ?? "dist", declarationDir].flatMap((each) =>
        typeof each === "string" ? { outDir: path.resolve(base, each), rootDir: root } : []
      )
    })
  })

  readonly of = memo((file: string): TsConfigResult | undefined => {
    const candidates = this.candidatesIn(path.dirname(file))
    if (candidates.length <= 1) return candidates[0]
    // A script or a component shares the settings of the TypeScript beside it.
    const names = [file, `${file}.ts`]
    return candidates.find((each) => names.some((name) => this.matcherOf(each)(name))) ?? candidates[0]
  })
}
