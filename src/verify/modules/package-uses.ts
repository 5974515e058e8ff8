import path from "node:path"
import type { PackageUse } from "../common/installs.js"
import { attempt } from "../common/errors.js"
import { isRunnable } from "../common/paths.js"
import { parseModule } from "./parse-module.js"
import { inWorkTree, resolveInProject } from "./project-resolver.js"
import type { Tree } from "./side.js"

/** The packages that these files import, themselves or through other files of the project. */
export function* packageUses(tree: Tree, start: ReadonlyArray<string>): Generator<PackageUse> {
  const files = new Set(start)
  for (const file of files) {
    for (const { imports, exports, stars } of attempt(() => parseModule(file))) {
      const origins = [...imports.values(), ...exports.values()].filter((origin) => typeof origin !== "string")
      for (const specifier of new Set([...origins.map(({ from }) => from), ...stars])) {
        const own = /^effect(\/|$)/.test(specifier) ? undefined : resolveInProject(tree, specifier, file)
        const folder = path.dirname(file)
        if (own === undefined) yield { specifier, declaredIn: folder, installedIn: inWorkTree(tree, folder) }
        else if (isRunnable(own)) files.add(own)
      }
    }
  }
}
