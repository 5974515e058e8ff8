// Which compiler options a file is checked with.
import path from "node:path"
import { ts } from "ts-morph"
import { readProject } from "../../compiler/config.js"
import type { Packages } from "../../discover/packages.js"
import { memo } from "../../support/memo.js"

export interface Config {
  readonly options: ts.CompilerOptions
  readonly included: ReadonlySet<string>
  readonly references: ReadonlyArray<string>
  readonly resolutions: ts.ModuleResolutionCache
}

function readConfig(file: string | undefined, root: string): Config {
  const { options: own, fileNames, projectReferences } = readProject(file)
  const options: ts.CompilerOptions = {
    ...own,
    // Workspace packages are read from their sources, which lie outside any one project's bounds.
    composite: false,
    rootDir: path.parse(root).root,
    declaration: own.declaration === true || own.composite === true,
    noCheck: false
  }
  return {
    options,
    included: new Set(fileNames?.map((name) => path.resolve(name))),
    references: projectReferences?.map(ts.resolveProjectReferencePath) ?? [],
    resolutions: ts.createModuleResolutionCache(root, (name) => name, options)
  }
}

export class Configs {
  private readonly at = memo((file: string | undefined) => readConfig(file, this.packages.root))

  constructor(private readonly packages: Packages) {}

  /** Node's own resolution of ES modules does not guess them. */
  needsExtensions(file: string): boolean {
    const { options, resolutions } = this.of(file)
    const isNode = ts.ModuleKind.Node16 <= (options.module ?? 0) && (options.module ?? 0) <= ts.ModuleKind.NodeNext
    return isNode && ts.getImpliedNodeFormatForFile(file, resolutions, ts.sys, options) === ts.ModuleKind.ESNext
  }

  /** The nearest tsconfig, or the one among its references that includes the file. */
  readonly of = memo((file: string): Config => {
    const nearest = this.at(this.packages.tsconfigOf(file)?.path)
    if (nearest.included.has(file)) return nearest
    return nearest.references.map((each) => this.at(each)).find(({ included }) => included.has(file)) ?? nearest
  })
}
