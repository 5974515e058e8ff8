// Which helpers a file uses, told from its text: the final text of a run is not parsed.
import { isHelperModule } from "../resolve/library.js"

const IMPORT =
  /\b(?:import|export|const|let|var)\s+(?:type\s+)?(\*|(?:\*\s*as\s+)?[\w$]+|\{[^{}]*\})\s*(?:from|=\s*(?:await\s+import|require)\s*\()\s*["']([^"'\n]+)["']/g
const COMMENT_LINE = /^\s*(\/\/|\/?\*).*/gm

/** Counted in place of a name where a file passes the whole module on. */
export const EVERY_HELPER = "*"

export interface HelperImport {
  readonly specifier: string
  /** A name for each use. */
  readonly uses: ReadonlyArray<string>
}

function usesThrough(clause: string, statement: string, code: string): Array<string> {
  if (clause.startsWith("{"))
    return Array.from(clause.matchAll(/[{,]\s*(?:type\s+)?([\w$]+)/g), ([, name = ""]) => name)
  if (statement.startsWith("export")) return [EVERY_HELPER]
  const local = clause.replace(/^\*\s*as\s+/, "").replaceAll("$", "\\$")
  const use = new RegExp(`(?<![\\w$]|[^.]\\.)${local}(?![\\w$])(?:\\s*\\.\\s*([\\w$]+))?`, "g")
  return Array.from(code.replace(statement, "").matchAll(use), ([, name = EVERY_HELPER]) => name)
}

export function helperImportsIn(text: string): Array<HelperImport> {
  if (!text.includes("schema-compat")) return []
  const code = text.replace(COMMENT_LINE, "")
  return [...code.matchAll(IMPORT)].flatMap(([statement, clause = "", specifier = ""]) =>
    isHelperModule(specifier) ? { specifier, uses: usesThrough(clause, statement, code) } : []
  )
}

export const helperUsesIn = (text: string): Array<string> => helperImportsIn(text).flatMap(({ uses }) => uses)
