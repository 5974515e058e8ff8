// The packages and tsconfig files around the files of a run.
import path from "node:path"
import type { TsConfigResult } from "get-tsconfig"
import { memo } from "../support/memo.js"
import { isSource } from "../parse/kinds.js"
import {
  denoManifest,
  isManifest,
  type Manifest,
  type OnFault,
  plainRange,
  rangeIn,
  rangeInCatalog,
  readManifest
} from "./manifest.js"
import { foldersUp } from "./paths.js"
import { type Build, Tsconfigs } from "./tsconfig.js"
import type { Tree } from "./tree.js"

export interface Package {
  readonly folder: string
  readonly manifest: Manifest
}

export class Packages {
  /** The settings files that could not be read in full, and why. */
  readonly faults = new Map<string, string>()
  private readonly onFault: OnFault = (file, cause) => this.faults.set(file, cause)
  private readonly tsconfigs = new Tsconfigs(this.onFault)
  private byName: Map<string | undefined, Package> | undefined

  constructor(private readonly tree: Tree) {}

  get root(): string {
    return this.tree.root
  }

  /** Every source file of the project that git does not ignore. */
  sourceFiles(): Array<string> {
    return this.tree.filesIn(this.root).filter(isSource)
  }

  /** The files of the project that state versions. */
  manifestFiles(): Array<string> {
    return this.tree.filesIn(this.root).filter(isManifest)
  }

  private readonly manifestIn = memo((folder: string): Manifest | Error | undefined => {
    const [own, deno] = [readManifest(folder), denoManifest(folder, this.onFault)]
    if (!deno || own instanceof Error) return own
    return own
      ? { ...deno, ...own, dependencies: { ...deno.dependencies, ...own.dependencies } }
      : { ...deno, type: "module" }
  })

  private readonly above: (folder: string) => ReadonlyArray<Package> = memo((folder) => {
    const outer = folder === path.dirname(folder) ? [] : this.above(path.dirname(folder))
    const manifest = this.manifestIn(folder)
    if (!(manifest instanceof Error)) return manifest ? [{ folder, manifest }, ...outer] : outer
    this.faults.set(path.join(folder, "package.json"), manifest.message)
    return [{ folder, manifest: {} }, ...outer]
  })

  /** The packages that hold a file, nearest first. */
  around(file: string): ReadonlyArray<Package> {
    return this.above(path.dirname(file))
  }

  /** Loose files count as one package at the root. */
  of(file: string): Package {
    return this.around(file)[0] ?? { folder: this.root, manifest: {} }
  }

  /** A package of this project. Of two with one name, the one nearer the top. */
  named(name: string): Package | undefined {
    this.byName ??= new Map(
      this.manifestFiles()
        .sort((a, b) => b.length - a.length)
        .flatMap((file) => {
          const folder = path.dirname(file)
          const manifest = this.manifestIn(folder)
          return manifest instanceof Error || !manifest ? [] : [[manifest.name, { folder, manifest }] as const]
        })
    )
    return this.byName.get(name)
  }

  private readonly rangesOf = memo((dependency: string) =>
    memo((nearest: Package | undefined) => {
      if (!nearest) return undefined
      const range = this.above(nearest.folder)
        .map(({ manifest }) => rangeIn(manifest, dependency))
        .find((each) => each !== undefined)
      const catalog = /^catalog:(.*)/.exec(range ?? "")?.[1]
      if (catalog === undefined) return range
      return rangeInCatalog(nearest.folder, catalog || "default", dependency, this.onFault) ?? range
    })
  )

  /** With its protocol, as in `npm:other@1`. */
  writtenRange(file: string, dependency: string): string | undefined {
    return this.rangesOf(dependency)(this.around(file)[0])
  }

  /** The manifest or catalog that would state the version cannot be read. */
  hidesVersion(file: string, dependency: string): boolean {
    const range = this.writtenRange(file, dependency)
    if (range !== undefined) return range.startsWith("catalog:")
    const folders = this.around(file).map(({ folder }) => folder)
    return [...this.faults.keys()].some((each) => isManifest(each) && folders.includes(path.dirname(each)))
  }

  /** The range that the nearest manifest asks for. A `catalog:` that cannot be looked up stays as it is. */
  declaredRange(file: string, dependency: string): string | undefined {
    const range = this.writtenRange(file, dependency)
    return range && plainRange(range)
  }

  installed(file: string, dependency: string): Manifest | undefined {
    for (const folder of foldersUp(path.dirname(file))) {
      const manifest = this.manifestIn(path.join(folder, "node_modules", dependency))
      if (manifest && !(manifest instanceof Error)) return manifest
    }
    return undefined
  }

  installedVersion(file: string, dependency: string): string | undefined {
    return this.installed(file, dependency)?.version
  }

  buildsIn(folder: string): ReadonlyArray<Build> {
    return this.tsconfigs.buildsIn(folder)
  }

  tsconfigOf(file: string): TsConfigResult | undefined {
    return this.tsconfigs.of(file)
  }
}
