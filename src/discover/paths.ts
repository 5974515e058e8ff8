import path from "node:path"

/** With forward slashes, as reports, ledgers and diffs have it. */
export const relativePath = (from: string, to: string): string => path.relative(from, to).replaceAll(path.sep, "/")

/** Both are absolute and normalised. A folder is within itself. */
export const isWithin = (folder: string, file: string): boolean =>
  file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep)

/** `folder`, then each folder above it. */
export function foldersUp(folder: string): Array<string> {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)]
}

export const isInstalled = (file: string): boolean => file.split(/[\\/]/).includes("node_modules")

/** `npm:@a/b@1/c` is the subpath `c` of the package `@a/b`. */
export function splitSpecifier(specifier: string): { readonly name: string; readonly subpath: string } {
  const [, name = "", subpath = ""] = /^(?:npm:\/?)?((?:@[^/]+\/)?[^/@]+)(?:@[^/]+)?\/?(.*)$/.exec(specifier) ?? []
  return { name, subpath }
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier)

/** `npm:a@1/b` without its subpath. */
export const rootSpecifierOf = (specifier: string): string =>
  specifier.slice(0, specifier.length - splitSpecifier(specifier).subpath.length).replace(/\/$/, "")

/** `a/b` for Deno's `npm:a@1/b`. */
export function bareSpecifier(specifier: string): string {
  if (!specifier.startsWith("npm:")) return specifier
  const { name, subpath } = splitSpecifier(specifier)
  return subpath ? `${name}/${subpath}` : name
}
