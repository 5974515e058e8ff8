// Which files have anything to do with the library, told from the text of their imports and without a parse.
import { rangeIn } from "../discover/manifest.js"
import type { Packages } from "../discover/packages.js"
import { splitSpecifier } from "../discover/paths.js"
import { glanceAt, spelledOut } from "../parse/read.js"
import { memo } from "../support/memo.js"
import { isHelperModule, type Library, packagesOf } from "./library.js"
import type { Locator } from "./locate.js"

// It also matches in comments and strings, which costs a parse and nothing else. High bytes may be a no-break space.
const SPECIFIER =
  /\b(?:from|import|require)[\s(\x80-\xFF]*(?:(?:\/\*[^]{0,200}?\*\/|\/\/.*\n)\s*)?["'`]([^"'`\n]{1,300})["'`]/g

/** The specifiers in a glance at a file. */
export const specifiersIn = (glance: string): Array<string> =>
  Array.from(glance.matchAll(SPECIFIER), ([, specifier = ""]) => spelledOut(specifier))

/**
 * The files that import the library, a package built on it or a `--schema-module`, or a project file that does, however
 * far away. No binding in any other file can lead there.
 */
export function filesReaching(
  library: Library,
  files: ReadonlyArray<string>,
  packages: Packages,
  locate: Locator,
  schemaModules: ReadonlyArray<string>
): Set<string> {
  const ownModules = new Set(schemaModules.flatMap((id) => [id, id.replace(/(?!^)#[^#]*$/, "")]))
  const names = packagesOf(library)
  const isOwn = (name: string): boolean => names.includes(name) || (!!library.scope && name.startsWith(library.scope))
  const isLibrary = (specifier: string): boolean =>
    isOwn(splitSpecifier(specifier).name) || ownModules.has(specifier) || isHelperModule(specifier)
  const isBuiltOnIt = (specifier: string, importer: string): boolean => {
    const manifest = /^[.#/]/.test(specifier) ? undefined : packages.installed(importer, splitSpecifier(specifier).name)
    return manifest !== undefined && names.some((name) => rangeIn(manifest, name) !== undefined)
  }

  const reaching = new Set<string>()
  const importersOf = memo<string, Array<string>>(() => [])
  const visited = new Set(files)
  for (const file of visited) {
    const text = glanceAt(file)
    const specifiers = specifiersIn(text ?? "")
    // Nothing can be said for a file that cannot be read.
    if (text === undefined || specifiers.some(isLibrary) || text.includes("TODO(schema-codemod)")) {
      reaching.add(file)
      continue
    }
    for (const specifier of specifiers) {
      const imported = locate(specifier, file)
      if (imported !== undefined) {
        visited.add(imported)
        importersOf(imported).push(file)
      } else if (isBuiltOnIt(specifier, file)) reaching.add(file)
    }
  }
  for (const file of reaching) for (const importer of importersOf(file)) reaching.add(importer)
  return reaching
}
