import fs from "node:fs"
import path from "node:path"

export const isSource = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file) && !/\.d\.[cm]?ts$/.test(file)

export const isInstalled = (file: string): boolean => file.split(/[\\/]/).includes("node_modules")

export const relativePath = (from: string, to: string): string => path.relative(from, to).replaceAll(path.sep, "/")

export function isInside(folder: string, file: string): boolean {
  const relative = relativePath(folder, file)
  return relative !== ".." && !relative.startsWith("../") && !path.isAbsolute(relative)
}

/** `folder`, then each of its parents. */
export function ancestors(folder: string): Array<string> {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestors(parent)]
}

/** The real folder of the package that an import of `name` from `folder` reaches. */
export function installedPackage(name: string, folder: string): string | undefined {
  const found = ancestors(folder)
    .map((ancestor) => path.join(ancestor, "node_modules", name))
    .find((candidate) => fs.existsSync(candidate))
  return found && fs.realpathSync(found)
}
