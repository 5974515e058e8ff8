// The type errors that a revision has and its base does not.
import { ts } from "ts-morph"
import { lineStart } from "../../parse/text.js"
import type { Revision, View, Workspace } from "./workspace.js"

export const UNRESOLVED_IMPORT = 2307

export function errorsIn({ program, source }: View): Array<ts.Diagnostic> {
  const semantic = program.getSemanticDiagnostics(source)
  const emitted = program.getCompilerOptions().declaration ? program.getDeclarationDiagnostics(source) : []
  return [...program.getSyntacticDiagnostics(source), ...semantic, ...emitted].filter(
    ({ category }) => category === ts.DiagnosticCategory.Error
  )
}

/** An error counts as old if the same line had one with the same code. */
export function newErrorsIn<Base extends Revision>(
  workspace: Workspace,
  base: Base,
  revision: Revision & { tracerTo(base: Base, file: string): (offset: number) => number },
  view: View
): Array<ts.Diagnostic> {
  const errors = errorsIn(view)
  const before = errors.length === 0 ? undefined : workspace.view(base, view.file)
  const oldErrors = before ? errorsIn(before) : []
  if (!before || oldErrors.length === 0) return errors
  const identify = (code: number, offset: number): string => `${code} ${lineStart(before.source.text, offset)}`
  const old = oldErrors.map(({ code, start = 0 }) => identify(code, start))
  const trace = revision.tracerTo(base, view.file)
  return errors.filter(({ code, start = 0 }) => {
    const index = old.indexOf(identify(code, trace(start)))
    return index < 0 || old.splice(index, 1).length === 0
  })
}

export const messageOf = ({ messageText }: ts.Diagnostic): string => ts.flattenDiagnosticMessageText(messageText, "\n")
