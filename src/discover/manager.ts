// The project's package manager, for the commands that a report names.
import load from "../support/dependencies.cjs"
import { denoConfigIn, soundManifest } from "./manifest.js"

export interface PackageManager {
  readonly install: string
  readonly add: (...packages: ReadonlyArray<string>) => string
  readonly remove: (...packages: ReadonlyArray<string>) => string
}

function commandsOf(name: string): PackageManager {
  const [add, remove] = name === "npm" ? ["install", "uninstall"] : ["add", "remove"]
  const registry = name === "deno" ? "npm:" : ""
  return {
    install: `${name} install`,
    add: (...packages) => [name, add, ...packages.map((each) => registry + each)].join(" "),
    remove: (...packages) => [name, remove, ...packages].join(" ")
  }
}

export const npm = commandsOf("npm")

export async function packageManagerOf(folder: string, root: string): Promise<PackageManager> {
  const strategies = ["lockfile", "packageManager-field", "devEngines-field", "install-metadata"] as const
  const found = await load.packageManagerDetector().detect({
    cwd: folder,
    stopDir: root,
    strategies: [...strategies],
    packageJsonParser: (_, file) => soundManifest(file.slice(0, -"package.json".length)) ?? {}
  })
  return commandsOf(found?.name ?? (denoConfigIn(folder) === undefined ? "npm" : "deno"))
}
