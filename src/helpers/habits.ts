// The habits that a helper module takes over from the files around it.
import { styleOf } from "../apply/style.js"
import { levelOf } from "../compiler/level.js"
import type { Packages } from "../discover/packages.js"
import { rootSpecifierOf, splitSpecifier } from "../discover/paths.js"
import { hostOf } from "../parse/kinds.js"
import { glanceAt } from "../parse/read.js"
import type { Module } from "../resolve/module.js"
import { specifiersIn } from "../resolve/reach.js"
import { groupBy } from "../support/group.js"
import { type Habits, PLAIN } from "./restyle.js"

const commonest = <Value>(values: ReadonlyArray<Value>): Value | undefined =>
  [...groupBy(values, (value) => value)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0]

/** `models` vote on the layout. `user` is a file whose compiler will see the module. */
export function habitsOf(models: ReadonlyArray<Module>, user: string, packages: Packages, name: string): Habits {
  const usual = (habit: "quote" | "semicolon" | "trailingComma" | "indent", among = models): string =>
    commonest(among.map((model) => styleOf(model)[habit]())) ?? PLAIN[habit]
  const withBlocks = models.filter(({ text }) => /[{([]\r?\n/.test(text))
  const importsIn = (text: string): Array<string> =>
    specifiersIn(text).filter((each) => splitSpecifier(each).name === name)
  // As they are on disk, since the run may have dropped some. A file of a former package has none there.
  const imports = models.flatMap(({ file, text }) => {
    const onDisk = importsIn(glanceAt(hostOf(file)) ?? "")
    return onDisk.length > 0 ? onDisk : importsIn(text)
  })
  const isModule = (specifier: string): boolean => /^[A-Z]/.test(splitSpecifier(specifier).subpath)
  const modules = imports.filter(isModule).length
  const tsconfig = packages.tsconfigOf(user)
  return {
    quote: usual("quote"),
    semicolon: usual("semicolon"),
    trailingComma: usual("trailingComma", withBlocks),
    indent: usual("indent", withBlocks),
    specifier: commonest(imports.map(rootSpecifierOf)),
    importsModules: modules > imports.length - modules,
    level: levelOf(tsconfig),
    annotatesExports: tsconfig?.config.compilerOptions?.isolatedDeclarations === true
  }
}
