// Which files have anything to do with the library, told from the text of their imports and without a parse.
import type { Packages } from "../discover/packages.js"
import { splitSpecifier } from "../discover/paths.js"
import { glanceAt, spelledOut } from "../parse/read.js"
import { memo } from "../support/memo.js"
import { isHelperModule, type Library, packagesOf } from "./library.js"
import type { Locator } from "./locate.js"
import { obstacleTo, resemblesUse } from "./lost.js"

// It also matches in comments and strings, which costs a parse and nothing else. High bytes may be a no-break space.
const SPECIFIER =
  /\b(?:from|import|require)[\s(\x80-\xFF]*(?:(?:\/\*[^]{0,200}?\*\/|\/\/.*\n)\s*)?["'`]([^"'`\n]{1,300})["'`]/g

/** The specifiers in a glance at a file. */
export const specifiersIn = (glance: string): Array<string> =>
  Array.from(glance.matchAll(SPECIFIER), ([, specifier = ""]) => spelledOut(specifier))

export interface Reach {
  /**
   * The files that import the library, a package built on it or a `--schema-module`, or a project file that does,
   * however far away. No binding in any other file can lead there, unless it goes through an import that is lost.
   */
  readonly reaching: Set<string>
  /** The files with an import that cannot be followed, or that import such a file. Those that resemble a use count as reaching. */
  readonly lost: ReadonlySet<string>
}

export function reachOf(
  library: Library,
  files: ReadonlyArray<string>,
  packages: Packages,
  locate: Locator,
  schemaModules: ReadonlyArray<string>
): Reach {
  const ownModules = new Set(schemaModules.flatMap((id) => [id, id.replace(/(?!^)#[^#]*$/, "")]))
  const names = packagesOf(library)
  const isOwn = (name: string): boolean => names.includes(name) || (!!library.scope && name.startsWith(library.scope))
  const isLibrary = (specifier: string): boolean =>
    isOwn(splitSpecifier(specifier).name) || ownModules.has(specifier) || isHelperModule(specifier)
  const importsMainModule = new RegExp(`[{,]\\s*${library.mainModule}\\s*(,|\\}|as\\b)|/${library.mainModule}["']`)

  const reaching = new Set<string>()
  const lost = new Set<string>()
  const importersOf = memo<string, Array<string>>(() => [])
  const visited = new Set(files)
  const wanted = new Set(files)
  for (const file of visited) {
    const text = glanceAt(file)
    const specifiers = specifiersIn(text ?? "")
    const others = specifiers.filter((specifier) => !isLibrary(specifier))
    // Nothing can be said for a file that cannot be read.
    if (text === undefined || others.length < specifiers.length || text.includes("TODO(schema-codemod)"))
      reaching.add(file)
    if (reaching.has(file) && !wanted.has(file)) continue
    for (const specifier of others) {
      const imported = locate(specifier, file)
      if (imported !== undefined) {
        visited.add(imported)
        importersOf(imported).push(file)
        continue
      }
      const kind = obstacleTo(specifier, file, library, packages)?.kind
      const isInstalled = kind === "package" && packages.installed(file, splitSpecifier(specifier).name) !== undefined
      if (kind === "alias" || isInstalled) reaching.add(file)
      if (kind === "package" ? isInstalled || importsMainModule.test(text ?? "") : kind !== undefined) lost.add(file)
    }
  }
  for (const found of [reaching, lost])
    for (const file of found) for (const importer of importersOf(file)) found.add(importer)
  for (const file of lost) if (!reaching.has(file) && resemblesUse(glanceAt(file) ?? "", library)) reaching.add(file)
  return { reaching, lost }
}
