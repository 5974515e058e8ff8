// An example only makes sense with the release that it is written for.
import type { SourceOptions } from "../../../src/kit/index.js"
import { OLD_PACKAGE, words } from "../old-api/names.js"

const releases = new Map<string, string>()

export function writtenFor(release: string, example: string): string {
  releases.set(example, release)
  return example
}

const OLD_MODULES = words("AST Arbitrary ArrayFormatter Equivalence JSONSchema ParseResult Pretty Schema TreeFormatter")

export function setUpExample(example: string): { readonly preamble: string; readonly options: SourceOptions } {
  const mentions = (name: string): boolean => new RegExp(`(?<![\\w.])${name}\\.`).test(example)
  const specifiers = [
    ...OLD_MODULES.filter(mentions).map((name) => [name, `${OLD_PACKAGE}/${name}`]),
    ...["Either", "Option"].filter(mentions).map((name) => [name, `effect/${name}`])
  ]
  return {
    preamble: specifiers.map(([name, specifier]) => `import * as ${name} from "${specifier}"\n`).join(""),
    options: { from: releases.get(example) ?? "0.75.5", to: 3 }
  }
}
