import { parse, type ParserPlugin } from "@babel/parser"
import type { Comment, Program } from "@babel/types"

/** A file that cannot be read, parsed or written. It fails alone; the run goes on. */
export class FileError extends Error {
  override readonly name = "FileError"
}

export interface Parsed {
  readonly program: Program
  readonly comments: ReadonlyArray<Comment>
}

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file)

// The compiler's business, or valid in scripts: the tree is sound all the same.
const TOLERATED =
  /^(VarRedeclaration|DuplicateExport|DuplicateDefaultExport|ModuleExportUndefined|Strict.*|DeclarationMissingInitializer|UnsupportedParameterDecorator|.*AmbientContext)$/

function pluginsFor(file: string): Array<ParserPlugin> {
  const shared: Array<ParserPlugin> = ["decorators", "decoratorAutoAccessors", "deprecatedImportAssert"]
  if (!isTypeScript(file)) return [...shared, "jsx"]
  const typescript: ParserPlugin = ["typescript", { dts: /\.d\.[cm]?ts$/.test(file) }]
  return file.endsWith("x") ? [...shared, typescript, "jsx"] : [...shared, typescript]
}

export function parseSource(file: string, text: string): Parsed {
  try {
    const { program, comments, errors } = parse(text, {
      sourceType: "module",
      plugins: pluginsFor(file),
      errorRecovery: true,
      attachComment: false,
      createParenthesizedExpressions: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true
    })
    const fatal = errors?.find((error) => !TOLERATED.test(error.reasonCode))
    if (fatal) throw fatal
    return { program, comments: comments ?? [] }
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } }
    const place = loc ? `line ${loc.line}, column ${loc.column + 1}: ` : ""
    throw new FileError(place + message.replace(/\.? \(\d+:\d+\)$/, ""))
  }
}
