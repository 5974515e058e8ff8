// The packages and tsconfig files around the files of a run.
import fs from "node:fs"
import path from "node:path"
import { getTsconfig, type TsConfigResult } from "get-tsconfig"
import { globSync } from "tinyglobby"

export interface Manifest {
  readonly name?: string
  readonly type?: string
  readonly workspaces?: unknown
  readonly dependencies?: Readonly<Record<string, string>>
  readonly devDependencies?: Readonly<Record<string, string>>
  readonly peerDependencies?: Readonly<Record<string, string>>
}

export interface Package {
  readonly folder: string
  readonly manifest: Manifest
}

/** `folder`, then each folder above it. */
export function foldersUp(folder: string): Array<string> {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)]
}

function readJson<Shape>(file: string): Shape | undefined {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "")) as Shape
  } catch {
    return undefined
  }
}

export class Packages {
  private readonly byFolder = new Map<string, Package | undefined>()
  private readonly tsconfigs = new Map<string, TsConfigResult | undefined>()
  private byName: Map<string | undefined, Package> | undefined

  constructor(readonly root: string) {}

  private at(folder: string): Package | undefined {
    if (!this.byFolder.has(folder)) {
      const manifest = readJson<Manifest>(path.join(folder, "package.json"))
      this.byFolder.set(folder, manifest && { folder, manifest })
    }
    return this.byFolder.get(folder)
  }

  /** The packages that hold a file, nearest first. */
  around(file: string): Array<Package> {
    return foldersUp(path.dirname(file)).flatMap((folder) => this.at(folder) ?? [])
  }

  /** Loose files count as one package at the root. */
  of(file: string): Package {
    return this.around(file)[0] ?? { folder: this.root, manifest: {} }
  }

  /** A package of this repository. */
  named(name: string): Package | undefined {
    this.byName ??= new Map(
      globSync("**/package.json", {
        cwd: this.root,
        absolute: true,
        ignore: ["**/node_modules", "**/dist"],
        followSymbolicLinks: false
      })
        .sort((a, b) => b.length - a.length)
        .flatMap((file) => this.at(path.dirname(path.resolve(file))) ?? [])
        .map((found) => [found.manifest.name, found])
    )
    return this.byName.get(name)
  }

  /** The range that the nearest package.json asks for. */
  declaredRange(file: string, dependency: string): string | undefined {
    return this.around(file)
      .map(
        ({ manifest }) =>
          manifest.dependencies?.[dependency] ??
          manifest.devDependencies?.[dependency] ??
          manifest.peerDependencies?.[dependency]
      )
      .find((range) => range !== undefined)
  }

  installedVersion(file: string, dependency: string): string | undefined {
    return foldersUp(path.dirname(file))
      .map(
        (folder) =>
          readJson<{ version?: string }>(path.join(folder, "node_modules", dependency, "package.json"))?.version
      )
      .find((version) => version !== undefined)
  }

  tsconfigOf(file: string): TsConfigResult | undefined {
    const folder = path.dirname(file)
    if (!this.tsconfigs.has(folder)) {
      const hasOwn = ["tsconfig.json", "jsconfig.json"].find((name) => fs.existsSync(path.join(folder, name)))
      const inherited = (): TsConfigResult | undefined =>
        folder === path.dirname(folder) ? undefined : this.tsconfigOf(folder)
      this.tsconfigs.set(folder, hasOwn ? readTsconfig(folder, hasOwn) : inherited())
    }
    return this.tsconfigs.get(folder)
  }
}

/** One that extends a package which is not installed is as good as none. */
function readTsconfig(folder: string, name: string): TsConfigResult | undefined {
  try {
    return getTsconfig(folder, name) ?? undefined
  } catch {
    return undefined
  }
}

/** Where the ledger lives: beside an existing one, else at the top of the repository or workspace, else at the nearest package. */
export function findRoot(start: string, ledgerName: string): string {
  const all = foldersUp(start)
  const has =
    (name: string) =>
    (folder: string): boolean =>
      fs.existsSync(path.join(folder, name))
  const repository = all.find(has(".git"))
  const folders = repository === undefined ? all : all.slice(0, all.indexOf(repository) + 1)
  const isWorkspace = (folder: string): boolean =>
    has("pnpm-workspace.yaml")(folder) ||
    readJson<Manifest>(path.join(folder, "package.json"))?.workspaces !== undefined
  return (
    folders.find(has(ledgerName)) ??
    repository ??
    folders.find(isWorkspace) ??
    folders.find(has("package.json")) ??
    start
  )
}
