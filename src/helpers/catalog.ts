// The text of the generated helper module.
import { libDirectiveFor } from "../compiler/level.js"
import { declaredBy } from "../parse/declarations.js"
import { parseSource } from "../parse/parse.js"
import { groupBy } from "../support/group.js"
import { essenceOf, type Habits, PLAIN, restyled } from "./restyle.js"

export type Language = "ts" | "js"

interface Helper extends Readonly<Record<Language, string>> {
  /** `ts` with the type of what it exports written out, if `ts` leaves that to inference. */
  readonly typed?: string
  /** What earlier releases wrote, where that differs. */
  readonly earlier?: ReadonlyArray<string>
  /** The helpers and the modules that each of its texts names. */
  readonly needs: Readonly<Record<Language, ReadonlyArray<string>> & { typed?: ReadonlyArray<string> }>
}

export interface Catalog {
  readonly header: string
  /** What the helpers import. */
  readonly package: string
  readonly helpers: Readonly<Record<string, Helper>>
  /** The module behind each local name, led by its barrel if it is not in the package's root: `barrel/Module`. */
  readonly modules: Readonly<Record<string, string>>
}

const asCommonJs = (name: string, text: string): string =>
  /^export /m.test(text) ? `${text.replace(/^export /gm, "")}\nexports.${name} = ${name}` : text

/** Every form in which a release writes a helper. */
export function textsOf({ helpers }: Catalog, name: string): Array<string> {
  const { ts = "", js = "", typed = "", earlier = [] } = helpers[name] ?? {}
  return [ts, typed, js, ...earlier].flatMap((text) => [text, asCommonJs(name, text)])
}

/** The comment above a helper, on one line. */
export const purposeOf = ({ helpers }: Catalog, name: string): string =>
  (/\/\*\*([^]*?)\*\//.exec(helpers[name]?.ts ?? "")?.[1] ?? "").replace(/\s*\n\s*\*?/g, "").trim()

/** Whether a text is a helper module with nothing of the user's in it, however it is laid out. */
export function isAsGenerated(catalog: Catalog, module: string): boolean {
  const { header, helpers, package: from } = catalog
  const imports = new RegExp(
    `^(import [^"';]+ from |const [^"';=]+= require\\()["'](npm:)?${from}([@/][^"']*)?["']\\)?|^/// <reference lib=.*`,
    "gm"
  )
  const text = essenceOf(module.replace(imports, ""))
  if (!text.includes(essenceOf(header))) return false
  const rest = Object.keys(helpers)
    .flatMap((name) => textsOf(catalog, name).map(essenceOf))
    .sort((a, b) => b.length - a.length)
    .reduce((left, helper) => left.replace(helper, ""), text)
  return rest === essenceOf(header)
}

export interface HelperModuleOptions {
  readonly language?: Language
  /** For a package without ES modules. */
  readonly isCommonJs?: boolean
  /** The module as the user has it. Its text is kept, and what it lacks is added. */
  readonly existing?: string | undefined
  readonly habits?: Habits
}

/** `modules` are the local names, each with the module behind it. */
function importsOf(
  modules: ReadonlyArray<readonly [local: string, name: string]>,
  from: string,
  isCommonJs: boolean,
  { importsModules }: Habits
): string {
  const statement = (names: string, source: string): string =>
    isCommonJs ? `const ${names.replace("* as ", "")} = require("${source}")\n` : `import ${names} from "${source}"\n`
  if (importsModules) return modules.map(([local, name]) => statement(`* as ${local}`, `${from}/${name}`)).join("")
  const entryOf = ([local, path]: (typeof modules)[number]): string => {
    const name = path.replace(/.*\//, "")
    return name === local ? name : `${name}${isCommonJs ? ":" : " as"} ${local}`
  }
  return [...groupBy(modules, ([, path]) => `${from}/${path}`.replace(/\/\w+$/, ""))]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([barrel, group]) => statement(`{ ${group.map(entryOf).join(", ")} }`, barrel))
    .join("")
}

/** The source of a module that exports the named helpers. */
export function helperModule(
  { header, helpers, modules: known, package: from }: Catalog,
  names: Iterable<string>,
  { language = "ts", isCommonJs = false, existing, habits = PLAIN }: HelperModuleOptions = {}
): string {
  const file = `schema-compat.${language}`
  const form = language === "ts" && habits.annotatesExports ? "typed" : language
  const statements = existing === undefined ? [] : parseSource(file, existing).program.body
  const present = new Set(statements.flatMap(declaredBy).map(({ name }) => name))
  const missing = new Set([...names].filter((name) => !present.has(name)))
  for (const name of missing) {
    const needs = helpers[name]?.needs
    for (const need of needs?.[form] ?? needs?.[language] ?? []) if (!present.has(need)) missing.add(need)
  }
  if (missing.size === 0 && existing !== undefined) return existing

  // The catalog has each helper after those it needs.
  const added = Object.keys(helpers).filter((name) => missing.has(name))
  const modules = [...missing]
    .filter((name) => !(name in helpers))
    .map((local) => {
      if (!(local in known)) throw new Error(`there is no helper called ${local}`)
      return [local, known[local] ?? local] as const
    })
    .sort(([, a], [, b]) => a.localeCompare(b, "en"))
  const textOf = (name: string): string => {
    const text = helpers[name]?.[form] ?? helpers[name]?.[language] ?? ""
    return isCommonJs ? asCommonJs(name, text) : text
  }
  const texts = added.map(textOf).filter(Boolean)
  const body = restyled(texts.map((text) => `\n${text}\n`).join(""), file, habits)
  const directive = language === "ts" ? libDirectiveFor(body, habits.level) : undefined
  const imports =
    (directive && !existing?.includes(directive) ? `${directive}\n` : "") +
    restyled(importsOf(modules, habits.specifier ?? from, isCommonJs, habits), file, habits)
  if (existing === undefined) return `${header}${imports}${body}`

  const inStyle = (text: string): string => (existing.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text)
  const top = existing.lastIndexOf("\n", statements[0]?.start ?? existing.length) + 1
  return (
    existing.slice(0, top) +
    inStyle(imports) +
    existing.slice(top) +
    inStyle((existing.endsWith("\n") ? "" : "\n") + body)
  )
}
