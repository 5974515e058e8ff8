// The packages and tsconfig files around the files of a run.
import path from "node:path"
import type { TsConfigResult } from "get-tsconfig"
import { memo } from "../support/memo.js"
import { isSource } from "../parse/kinds.js"
import { type Manifest, rangeIn, rangeInCatalog, readManifest } from "./manifest.js"
import { foldersUp } from "./paths.js"
import { Tsconfigs } from "./tsconfig.js"
import type { Tree } from "./tree.js"

export interface Package {
  readonly folder: string
  readonly manifest: Manifest
}

export class Packages {
  /** The settings files that could not be read in full, and why. */
  readonly faults = new Map<string, string>()
  private readonly tsconfigs = new Tsconfigs((file, cause) => this.faults.set(file, cause))
  private byName: Map<string | undefined, Package> | undefined

  constructor(private readonly tree: Tree) {}

  get root(): string {
    return this.tree.root
  }

  /** Every source file of the project that git does not ignore. */
  sourceFiles(): Array<string> {
    return this.tree.filesIn(this.root).filter(isSource)
  }

  private readonly manifestIn = memo(readManifest)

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
      this.tree
        .filesIn(this.root)
        .filter((file) => path.basename(file) === "package.json")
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
      return catalog === undefined ? range : rangeInCatalog(nearest.folder, catalog || "default", dependency)
    })
  )

  /** The range that the nearest package.json asks for. */
  declaredRange(file: string, dependency: string): string | undefined {
    return this.rangesOf(dependency)(this.around(file)[0])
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

  tsconfigOf(file: string): TsConfigResult | undefined {
    return this.tsconfigs.of(file)
  }
}
