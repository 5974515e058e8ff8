import type { ParserPlugin } from "@babel/parser"
import type { Comment, Program } from "@babel/types"
import load from "../support/dependencies.cjs"
import { isStackOverflow, TOO_DEEP } from "./limits.js"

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

type Fault = Error & { readonly loc?: { readonly line: number; readonly column: number; readonly index: number } }

/** The syntaxes that a file of this name may be in, the usual one first. */
function dialectsOf(file: string): Array<Array<ParserPlugin>> {
  const shared: Array<ParserPlugin> = [
    "decoratorAutoAccessors",
    "deprecatedImportAssert",
    "deferredImportEvaluation",
    "exportDefaultFrom"
  ]
  const typescript: ParserPlugin = ["typescript", { dts: /\.d(\.\w+)?\.[cm]?ts$/.test(file) }]
  const language: Array<ParserPlugin> = isTypeScript(file) ? [typescript] : []
  if (!/\.[cm]?ts$/.test(file)) language.push("jsx")
  return (["decorators", "decorators-legacy"] as const).map((decorators) => [decorators, ...shared, ...language])
}

function attempt(text: string, plugins: Array<ParserPlugin>): Parsed | Fault {
  try {
    const { program, comments, errors } = load.babel().parse(text, {
      sourceType: "module",
      plugins,
      errorRecovery: true,
      attachComment: false,
      createParenthesizedExpressions: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true
    })
    const fatal = errors?.find((error) => !TOLERATED.test(error.reasonCode))
    return (fatal as Fault | undefined) ?? { program, comments: comments ?? [] }
  } catch (error) {
    if (isStackOverflow(error)) throw new FileError(TOO_DEEP)
    return error as Fault
  }
}

export function parseSource(file: string, text: string): Parsed {
  let fault: Fault | undefined
  for (const plugins of dialectsOf(file)) {
    const result = attempt(text, plugins)
    if (!(result instanceof Error)) return result
    fault ??= result
    if (!text.includes("@")) break
  }
  const place = fault?.loc ? `line ${fault.loc.line}, column ${fault.loc.column + 1}: ` : ""
  throw new FileError(place + fault?.message.replace(/\.? \(\d+:\d+\)$/, ""))
}
