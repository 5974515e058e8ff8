// What a reviewer is shown of a run besides the report: the code at each place, and why each use was rewritten.
import path from "node:path"
import { suite } from "../../transforms/index.js"
import { relativePath } from "../discover/paths.js"
import { LEDGER_NAME } from "../discover/root.js"
import { readSource } from "../parse/read.js"
import type { Digest, Reviewed } from "../report/digest.js"
import type { Finding, Rewrite } from "../report/types.js"
import type { Documented, Transform } from "../rules/transform.js"
import type { ProjectResult } from "../run/project.js"
import { groupBy } from "../support/group.js"
import { memo } from "../support/memo.js"

const transforms = new Map(suite.migrations.flatMap((each) => each.transforms).map((each) => [each.id, each]))

/** Of a transform, or of a note. */
const migrationOf = memo(
  (id: string): string =>
    suite.migrations.find((each) => each.transforms.includes(transforms.get(id) as Transform) || id in each.notes)
      ?.id ?? ""
)

function docsOf({ rules, operators, types, methods, syntax }: Transform, api: string): Documented | undefined {
  const byName = rules?.[api] ?? operators?.[api] ?? types?.[api] ?? methods?.[api.slice(api.indexOf(".") + 1)]
  return byName ?? syntax?.find((rule) => rule.api === api)
}

function explained(rewrite: Rewrite): Reviewed["rewrites"][number] {
  const transform = transforms.get(rewrite.transform)
  const docs = transform && docsOf(transform, rewrite.api)
  const sentences = docs ? [docs.becomes.replace(/^`/, "Becomes `"), docs.differs] : [transform?.summary]
  const why = sentences.flatMap((each) => (each ? each.replace(/\.?$/, ".") : [])).join(" ")
  return { ...rewrite, kind: transform?.kind ?? "", why }
}

/** What the API usually becomes, for a fix that shows no code of its own. */
export function exampleFor({ transform: id, api, severity, fix }: Finding): string | undefined {
  const transform = severity === "manual" && !fix.includes("`") ? transforms.get(id) : undefined
  const becomes = transform && docsOf(transform, api)?.becomes
  return becomes?.startsWith("`") ? `\`${api}\` elsewhere becomes ${becomes}` : undefined
}

/** A file as the run leaves it, or would. `undefined` for a folder, or a file that cannot be read. */
export const textReader = (cwd: string, { changes }: ProjectResult): ((name: string) => string | undefined) => {
  const changed = new Map(changes.map(({ file, after }) => [file, after]))
  return memo((name: string) => {
    const file = path.resolve(cwd, name)
    try {
      return changed.get(file) ?? readSource(file).text
    } catch {
      return undefined
    }
  })
}

export function reviewOf(cwd: string, result: ProjectResult): Pick<Digest, "files" | "migrationOf"> {
  const { report, changes, rewrites } = result
  const textOf = textReader(cwd, result)
  const rewritesIn = groupBy(rewrites, ({ file }) => file)
  const transformsIn = new Map(report.files.map(({ file, transforms }) => [file, transforms]))
  const sources = changes.filter(({ file }) => path.basename(file) !== LEDGER_NAME)
  const changed = new Map(sources.map((change) => [relativePath(cwd, change.file), change]))
  const places = [...report.findings, ...report.notes.flatMap(({ sites }) => sites)]

  const files = [...new Set([...changed.keys(), ...places.map(({ file }) => file)])].sort().flatMap((file) => {
    const after = textOf(file)
    if (after === undefined) return []
    const traced = rewritesIn.get(file) ?? []
    // Moved imports, manifests and newtypes are not rewritten use by use.
    const untraced = (transformsIn.get(file) ?? [])
      .filter((id) => !traced.some(({ transform }) => transform === id))
      .map((transform) => ({ file, line: 0, column: 0, api: "", transform }))
    const before = changed.has(file) ? changed.get(file)?.before : after
    return { file, before, after, rewrites: [...untraced, ...traced].map(explained) }
  })
  return { files, migrationOf }
}
