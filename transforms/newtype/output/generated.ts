// The modules that converted code imports, beside the package's helper module.
import fs from "node:fs"
import path from "node:path"
import { relativePath } from "../../../src/discover/paths.js"
import { helperModule } from "../../../src/helpers/catalog.js"
import { isHelperModule } from "../../../src/resolve/library.js"
import type { Session } from "../../../src/run/session.js"
import { memo, once } from "../../../src/support/memo.js"
import catalog from "../../effect/helpers/catalog.cjs"
import type { Configs } from "../../../src/types/revisions/configs.js"
import { NEWTYPE_TAG } from "../compiler/types.js"
import { type Flavour, flavours } from "./flavours.js"

const HEADER = "// Written by schema-codemod. This file is yours: edit it, or delete what you do not use.\n"

const OWN_NEWTYPE = `${HEADER}
/** An opaque type. At run time a value is its bare carrier, so wrapping and unwrapping cost nothing. */
export interface Newtype<Key extends string, Carrier> {
  readonly "${NEWTYPE_TAG}": { readonly key: Key; readonly carrier: Carrier }
}
`

/** What new code is likely to need. The other helpers are added when a fix uses them. */
const STAPLES = ["unwrap", "wrap", "unwrapDeep", "wrapDeep", "unwrapping", "hasTypeof"]

const exportsMember = (text: string, member: string): boolean =>
  new RegExp(`^export (const|function|type|interface) ${member}\\b`, "m").test(text)

function withHelpers(existing: string, names: ReadonlyArray<string>): string {
  const added = helperModule(catalog(), names, { existing }).slice(existing.length)
  return existing + added.replaceAll("Newtype.Newtype<", "Newtype<")
}

const newtypeModule = once(() => withHelpers(OWN_NEWTYPE, STAPLES))

export interface GeneratedImport {
  readonly file: string
  readonly specifier: string
  /** The module's text, given what it has so far, if anything. */
  readonly withMember: (existing: string | undefined, member: string) => string
  readonly needs?: GeneratedImport | undefined
}

export class GeneratedModules {
  private readonly placed = new Set<string>()

  constructor(
    private readonly session: Session,
    private readonly configs: Configs,
    private readonly installedMajor: (file: string, dependency: string) => number | undefined
  ) {}

  /** A package that merely sees another's effect must not come to depend on it. */
  readonly hasEffect = memo((file: string): boolean => {
    const isDeclared = this.session.surroundings?.packages.declaredRange(file, "effect") !== undefined
    return isDeclared && (this.installedMajor(file, "effect") ?? 0) >= 4
  })

  isGenerated(file: string): boolean {
    return isHelperModule(file) || this.placed.has(file)
  }

  /** The helper module that `importer` would get, as TypeScript. */
  helperFile(importer: string): string {
    return path.resolve(path.dirname(importer), this.session.helperSpecifier(importer)).replace(/(\.[jt]s)?$/, ".ts")
  }

  private place(importer: string, stem: string): string {
    const folder = path.dirname(this.helperFile(importer))
    const isFreeOrOurs = (file: string): boolean =>
      !fs.existsSync(file) || /~effect\/Newtype|export const asNewtype\b/.test(fs.readFileSync(file, "utf8"))
    let file = path.join(folder, `${stem}.ts`)
    for (let suffix = 2; !isFreeOrOurs(file); suffix++) file = path.join(folder, `${stem}${suffix}.ts`)
    this.placed.add(file)
    return file
  }

  private locate(importer: string, stem: string): Pick<GeneratedImport, "file" | "specifier"> {
    const file = this.place(importer, stem)
    const relative = relativePath(path.dirname(importer), file).replace(/\.ts$/, "")
    const extension =
      /\.[jt]s$/.exec(this.session.helperSpecifier(importer))?.[0] ??
      (this.configs.needsExtensions(importer) ? ".js" : "")
    return { file, specifier: `${relative.startsWith("../") ? "" : "./"}${relative}${extension}` }
  }

  readonly newtype = memo((importer: string): GeneratedImport => ({
    ...this.locate(importer, "newtype"),
    withMember: (text = newtypeModule(), member) => (exportsMember(text, member) ? text : withHelpers(text, [member]))
  }))

  schemas(importer: string, flavour: Flavour): GeneratedImport {
    const { stem, imports, members } = flavours[flavour]
    const needs = this.hasEffect(importer) ? undefined : this.newtype(importer)
    const newtype = needs ? `./${path.posix.basename(needs.specifier)}` : "effect/Newtype"
    const top = `${HEADER}${imports(this.installedMajor(importer, "zod"))}\nimport type { Newtype } from "${newtype}"\n`
    const withMember = (text: string, member: string): string =>
      exportsMember(text, member) ? text : `${text}\n${members[member]}\n`
    return {
      ...this.locate(importer, `${stem}-newtype`),
      withMember: (text = withMember(top, "asNewtype"), member) => withMember(text, member),
      needs
    }
  }
}
