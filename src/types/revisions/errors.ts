// The type errors that a revision has and its base does not.
import { ts } from "ts-morph"
import { lineStart } from "../../parse/text.js"
import { memo } from "../../support/memo.js"
import type { Revision, View, Workspace } from "./workspace.js"

const isError = ({ category }: ts.Diagnostic): boolean => category === ts.DiagnosticCategory.Error

export const typeErrorsIn = ({ program, source }: View): Array<ts.Diagnostic> =>
  [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].filter(isError)

/** Those that only come up when declarations are written, which costs as much again. */
export const emitErrorsIn = ({ program, source }: View): Array<ts.Diagnostic> =>
  program.getCompilerOptions().declaration ? program.getDeclarationDiagnostics(source).filter(isError) : []

export const messageOf = ({ messageText }: ts.Diagnostic): string => ts.flattenDiagnosticMessageText(messageText, "\n")

/** The errors that a project had to begin with. A file is only checked for them when it is asked about. */
export class OldErrors {
  private readonly inFile = memo((file: string): ReadonlyArray<string> => {
    const view = this.workspace.view(this.base, file)
    const errors = view ? [...typeErrorsIn(view), ...emitErrorsIn(view)] : []
    return errors.map(({ code, start = 0 }) => this.identify(file, code, start))
  })

  constructor(
    private readonly workspace: Workspace,
    private readonly base: Revision
  ) {}

  private identify(file: string, code: number, offset: number): string {
    return `${code} ${lineStart(this.workspace.textOf(this.base, file) ?? "", offset)}`
  }

  /** An error counts as old if the same line had one with the same code. Offsets are into the base. */
  without<Found extends { readonly code: number; readonly offset: number }>(
    file: string,
    errors: ReadonlyArray<Found>
  ): Array<Found> {
    const old = errors.length === 0 ? [] : [...this.inFile(file)]
    return errors.filter(({ code, offset }) => {
      const index = old.indexOf(this.identify(file, code, offset))
      return index < 0 || old.splice(index, 1).length === 0
    })
  }
}
