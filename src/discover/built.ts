import fs from "node:fs"
import path from "node:path"
import type { Packages } from "./packages.js"
import { isWithin } from "./paths.js"

const SOURCE_MAP = /^\/\/# sourceMappingURL=\S+\s*$/
const OUTPUT_FOLDER = /(^|\/)(dist|build|out|lib)(\/|$)/

/** What a compiler wrote and .gitignore does not cover. The next build migrates it. */
export function isBuildOutput(file: string, text: string, packages: Packages): boolean {
  const [, stem, flavour] = /^(.*)\.d\.([cm]?)ts$/.exec(file) ?? []
  if (stem === undefined && !/\.[cm]?jsx?$/.test(file)) return false
  const trimmed = text.trimEnd()
  if (SOURCE_MAP.test(trimmed.slice(trimmed.lastIndexOf("\n") + 1))) return true
  if (stem !== undefined && [`${stem}.${flavour}ts`, `${stem}.tsx`].some((twin) => fs.existsSync(twin))) return true
  const tsconfig = packages.tsconfigOf(file)
  const { outDir, declarationDir } = tsconfig?.config.compilerOptions ?? {}
  return [outDir, declarationDir].some(
    (folder) =>
      typeof folder === "string" &&
      OUTPUT_FOLDER.test(folder) &&
      isWithin(path.resolve(path.dirname(tsconfig?.path ?? ""), folder), file)
  )
}
