// A project's manifests, and what each says about effect and its companions.
import path from "node:path"
import { DataDocument, type Draft, type SettingsFiles, splitSpecifier } from "../../../src/kit/index.js"
import { type Fate, fateOf } from "../releases/companions.js"

export const transform = { id: "manifests", kind: "dependencies" } as const

export interface SettingsFile {
  readonly folder: string
  readonly draft: Draft
  readonly document: DataDocument
}

/** One entry that names a package. */
export interface Declaration {
  readonly file: SettingsFile
  readonly path: ReadonlyArray<string>
  readonly name: string
  readonly range: string
  readonly role: "dependency" | "override" | "catalog"
  /** The catalog that it stands in, or refers to. */
  readonly catalog: string | undefined
}

export interface EffectDeclaration extends Declaration {
  readonly fate: Fate
}

/** Throws if it cannot be read or does not parse. */
export function openSettings(files: SettingsFiles, file: string): SettingsFile {
  const draft = files.open(file)
  if (draft.error !== undefined) throw new Error(draft.error)
  return { folder: path.dirname(file), draft, document: new DataDocument(file, draft.text) }
}

export const isPackageJson = ({ draft }: SettingsFile): boolean => path.basename(draft.file) === "package.json"

const PACKAGE_NAME = /(?:@[^/@>]+\/)?[^/@>*]+(?:@(?:[^/>]|(?<=[@\s])>)*)?/g

/**
 * The package that an override is for. One that is for some versions only, or for another library's own copy, is left
 * to do its job.
 */
function overridden(keys: ReadonlyArray<string>): string | undefined {
  const names = keys.filter((key) => key !== ".").flatMap((key) => key.match(PACKAGE_NAME) ?? [])
  return names.every((name) => fateOf(name)) ? names.at(-1) : undefined
}

function placeOf(keys: ReadonlyArray<string>, range: string): Omit<Declaration, "file" | "path" | "range"> | undefined {
  const [field = "", ...rest] = /^(pnpm|workspaces)$/.test(keys[0] ?? "") ? keys.slice(1) : keys
  const name = rest.at(-1) ?? ""
  if (/^(d|devD|peerD|optionalD)ependencies$/.test(field) && rest.length === 1) {
    const catalog = /^catalog:(.*)/.exec(range)?.[1]
    return { name, role: "dependency", catalog: catalog === "" ? "default" : catalog }
  }
  if (/^(imports|scopes)$/.test(field) && range.startsWith("npm:"))
    return { name: splitSpecifier(name).name, role: "dependency", catalog: undefined }
  if (field === "catalog" && rest.length === 1) return { name, role: "catalog", catalog: "default" }
  if (field === "catalogs" && rest.length === 2) return { name, role: "catalog", catalog: rest[0] }
  const target = /^(overrides|resolutions)$/.test(field) ? overridden(rest) : undefined
  return target === undefined ? undefined : { name: target, role: "override", catalog: undefined }
}

/** As the file stands now. */
export const declarationsIn = (file: SettingsFile): Array<Declaration> =>
  file.document.entries.flatMap(({ path, text: range }) => {
    const place = range === undefined ? undefined : placeOf(path, range)
    return place && range !== undefined ? { ...place, file, path, range } : []
  })

/** A `workspace:` package is the project's own, whatever its name. */
export const effectDeclarationsIn = (file: SettingsFile): Array<EffectDeclaration> =>
  declarationsIn(file).flatMap((declaration) => {
    const fate = fateOf(declaration.name)
    return fate && !declaration.range.startsWith("workspace:") ? { ...declaration, fate } : []
  })

/** Something that the user must know about one entry of a file. */
export interface Remark {
  readonly file: SettingsFile
  readonly path: ReadonlyArray<string>
  readonly severity: "manual" | "review"
  readonly api: string
  readonly message: string
  readonly fix: string
}

export const offsetOf = ({ file, path }: Pick<Remark, "file" | "path">): number => file.document.at(path)?.start ?? 0
