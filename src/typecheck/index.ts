import path from "node:path"
import { ts } from "ts-morph"
import { relativePath } from "../discover/paths.js"
import { groupBy } from "../support/group.js"
import type { Finding } from "../report/types.js"
import { locateCompanions } from "../verify/companions.js"
import { locateEffect } from "../verify/effect-install.js"
import { tsconfigOf } from "../verify/modules/tsconfig.js"
import type { PackageUse } from "../verify/common/installs.js"
import { isCausedBySchema } from "./cause.js"
import { createProgram } from "./program.js"

export interface TypecheckOptions {
  readonly cwd: string
  /** Absolute paths of the files to check. */
  readonly files: ReadonlyArray<string>
  /** An installed effect 4. Default: the project's, or one installed into a cache. */
  readonly v4?: string | undefined
  readonly log: (line: string) => void
}

const causes = {
  schema: { api: "type error (Schema)", fix: "Finish this use of Schema by hand; MIGRATIONS.md has each old API." },
  other: { api: "type error (other)", fix: "Schema is not involved: see Effect's own guide to version 4." }
}
const longestMessage = 500

/** The type errors in `files` against effect 4, each file under its own tsconfig. Those caused by Schema come first. */
export async function typecheck({ cwd, files, v4, log }: TypecheckOptions): Promise<Array<Finding>> {
  if (files.length === 0) return []
  const folders = [...files.map((file) => path.dirname(file)), cwd]
  const effect = await locateEffect({ major: 4, given: v4 && path.resolve(cwd, v4), folders, log })
  const companions = await locateCompanions(effect, files.flatMap(importsOf), log)
  const byTsconfig = groupBy(files, (file) => tsconfigOf(file)?.path)
  const findings = [...byTsconfig].flatMap(([tsconfig, group]) => {
    const program = createProgram(tsconfig, group, effect.folder, companions)
    return group.flatMap((file) => errorsIn(program, file, cwd))
  })
  return [causes.schema, causes.other].flatMap(({ api }) => findings.filter((finding) => finding.api === api))
}

function importsOf(file: string): Array<PackageUse> {
  const folder = path.dirname(file)
  const { importedFiles } = ts.preProcessFile(ts.sys.readFile(file) ?? "", true, true)
  return importedFiles.map(({ fileName }) => ({ specifier: fileName, declaredIn: folder, installedIn: folder }))
}

function errorsIn(program: ts.Program, file: string, cwd: string): Array<Finding> {
  const source = program.getSourceFile(file)
  if (!source) throw new Error(`Cannot check the types of ${file}: it could not be read.`)
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map((diagnostic) => {
      const { line, character } = source.getLineAndCharacterOfPosition(diagnostic.start ?? 0)
      const text = ts.flattenDiagnosticMessageText(diagnostic.messageText, " ").replace(/\s+/g, " ")
      return {
        file: relativePath(cwd, file),
        line: line + 1,
        column: character + 1,
        severity: "manual",
        kind: "manual",
        transform: "typecheck",
        ...(isCausedBySchema(program.getTypeChecker(), source, diagnostic.start ?? 0, text)
          ? causes.schema
          : causes.other),
        message: `TS${diagnostic.code}: ${text.length > longestMessage ? `${text.slice(0, longestMessage)}…` : text}`
      }
    })
}
