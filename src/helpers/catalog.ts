// The text of the generated helper module.
import { declaredBy } from "../parse/declarations.js"
import { parseSource } from "../parse/parse.js"

export type Language = "ts" | "js"

interface Helper extends Readonly<Record<Language, string>> {
  /** The helpers and the modules that its text names, per language. */
  readonly needs: Readonly<Record<Language, ReadonlyArray<string>>>
}

export interface Catalog {
  readonly header: string
  /** What the helpers import. */
  readonly package: string
  readonly helpers: Readonly<Record<string, Helper>>
  /** The module behind each local name. */
  readonly modules: Readonly<Record<string, string>>
}

const asCommonJs = (name: string, text: string): string =>
  /^export /m.test(text) ? `${text.replace(/^export /gm, "")}\nexports.${name} = ${name}` : text

/** Whether a text is a helper module with nothing of the user's in it. */
export function isAsGenerated({ header, helpers, package: from }: Catalog, module: string): boolean {
  const text = module.replaceAll("\r\n", "\n")
  if (!text.startsWith(header)) return false
  const rest = Object.entries(helpers)
    .flatMap(([name, { ts, js }]) => [ts, js, asCommonJs(name, js)])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .reduce((left, helper) => left.replace(`\n${helper}\n`, ""), text.slice(header.length))
  const imports = `^((import \\{[\\w, ]+\\} from "${from}"|const \\{[\\w:, ]+\\} = require\\("${from}"\\))\\n)*$`
  return new RegExp(imports).test(rest)
}

export interface HelperModuleOptions {
  readonly language?: Language
  /** For a package without ES modules. */
  readonly isCommonJs?: boolean
  /** The module as the user has it. Its text is kept, and what it lacks is added. */
  readonly existing?: string | undefined
}

/** The source of a module that exports the named helpers. */
export function helperModule(
  { header, helpers, modules: known, package: from }: Catalog,
  names: Iterable<string>,
  { language = "ts", isCommonJs = false, existing }: HelperModuleOptions = {}
): string {
  const statements = existing === undefined ? [] : parseSource(`schema-compat.${language}`, existing).program.body
  const present = new Set(statements.flatMap(declaredBy).map(({ name }) => name))
  const missing = new Set([...names].filter((name) => !present.has(name)))
  for (const name of missing)
    for (const need of helpers[name]?.needs[language] ?? []) if (!present.has(need)) missing.add(need)
  if (missing.size === 0 && existing !== undefined) return existing

  // The catalog has each helper after those it needs.
  const added = Object.keys(helpers).filter((name) => missing.has(name))
  const modules = [...missing]
    .filter((name) => !(name in helpers))
    .sort()
    .map((local) => {
      if (!(local in known)) throw new Error(`there is no helper called ${local}`)
      return known[local] === local ? local : `${known[local]}${isCommonJs ? ":" : " as"} ${local}`
    })
  const imports =
    modules.length === 0
      ? ""
      : isCommonJs
        ? `const { ${modules.join(", ")} } = require("${from}")\n`
        : `import { ${modules.join(", ")} } from "${from}"\n`
  const textOf = (name: string): string => {
    const text = helpers[name]?.[language] ?? ""
    return isCommonJs ? asCommonJs(name, text) : text
  }
  const body = added
    .map(textOf)
    .filter(Boolean)
    .map((text) => `\n${text}\n`)
    .join("")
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
