// Which files have anything to do with Effect, told from the text of their imports and without a parse.
import { memo } from "../memo.js"
import { glanceAt, spelledOut } from "../parse/read.js"
import { isHelperModule } from "../resolve/bindings.js"
import type { Locator } from "../resolve/locate.js"
import { rangeIn } from "./manifest.js"
import type { Packages } from "./packages.js"

// It also matches in comments and strings, which costs a parse and nothing else. High bytes may be a no-break space.
const SPECIFIER =
  /\b(?:from|import|require)[\s(\x80-\xFF]*(?:(?:\/\*[^]{0,200}?\*\/|\/\/.*\n)\s*)?["'`]([^"'`\n]{1,300})["'`]/g
const PACKAGE_NAME = /^(?:npm:)?((?:@[^/]+\/)?[^/@]+)/
const OF_EFFECT = /^(npm:)?(effect([/@]|$)|@effect\/)/

/**
 * The files that import Effect, a package built on it or a `--schema-module`, or a project file that does, however
 * far away. No binding in any other file can lead to Schema.
 */
export function filesReachingEffect(
  files: ReadonlyArray<string>,
  packages: Packages,
  locate: Locator,
  schemaModules: ReadonlyArray<string>
): Set<string> {
  const ownModules = new Set(schemaModules.flatMap((id) => [id, id.replace(/(?!^)#[^#]*$/, "")]))
  const isLibrary = (specifier: string): boolean =>
    OF_EFFECT.test(specifier) || ownModules.has(specifier) || isHelperModule(specifier)
  const isBuiltOnEffect = (specifier: string, importer: string): boolean => {
    const manifest = /^[.#/]/.test(specifier) ? undefined : packages.installed(importer, packageOf(specifier))
    return manifest !== undefined && ["effect", "@effect/schema"].some((name) => rangeIn(manifest, name) !== undefined)
  }

  const reaching = new Set<string>()
  const importersOf = memo<string, Array<string>>(() => [])
  const visited = new Set(files)
  for (const file of visited) {
    const text = glanceAt(file)
    const specifiers = Array.from(text?.matchAll(SPECIFIER) ?? [], ([, specifier = ""]) => spelledOut(specifier))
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
      } else if (isBuiltOnEffect(specifier, file)) reaching.add(file)
    }
  }
  for (const file of reaching) for (const importer of importersOf(file)) reaching.add(importer)
  return reaching
}

const packageOf = (specifier: string): string => PACKAGE_NAME.exec(specifier)?.[1] ?? specifier
