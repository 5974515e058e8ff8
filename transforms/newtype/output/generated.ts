// The modules that converted code imports, beside the package's helper module.
import fs from "node:fs"
import path from "node:path"
import { relativePath } from "../../../src/discover/paths.js"
import { helperModule } from "../../../src/helpers/catalog.js"
import { isHelperModule } from "../../../src/resolve/library.js"
import type { Session } from "../../../src/run/session.js"
import catalog from "../../effect/helpers/catalog.cjs"
import type { Configs } from "../../../src/types/revisions/configs.js"
import { NEWTYPE_TAG } from "../compiler/types.js"

const HEADER = "// Written by schema-codemod. This file is yours: edit it, or delete what you do not use.\n"

const OWN_NEWTYPE = `${HEADER}
/** An opaque type. At run time a value is its bare carrier, so wrapping and unwrapping cost nothing. */
export interface Newtype<Key extends string, Carrier> {
  readonly "${NEWTYPE_TAG}": { readonly key: Key; readonly carrier: Carrier }
}
`

const newtypeModule = (): string =>
  helperModule(catalog(), ["unwrap", "wrap", "unwrapDeep", "wrapDeep", "unwrapping", "hasTypeof"], {
    existing: OWN_NEWTYPE
  }).replaceAll("Newtype.Newtype<", "Newtype<")

const zodModule = (imports: string, schema: string, newtypeSchema: string): string => `${HEADER}${imports}

/** A schema that parses as \`S\` does, and whose output is a newtype. */
export type NewtypeSchema<S extends ${schema}, Key extends string> = ${newtypeSchema} & { readonly "~carrier"?: S }

/** \`schema.brand<Key>()\`, but the output is opaque. It is the same schema, so checks and input stay as they are. */
export const asNewtype = <S extends ${schema}, Key extends string>(schema: S, _key: Key): NewtypeSchema<S, Key> =>
  schema as unknown as NewtypeSchema<S, Key>

/** A newtype's schema, with all its checks, typed as its carrier's: for the keys of a record, say. */
export const carrierSchema = <S extends ${schema}>(schema: { readonly "~carrier"?: S }): S => schema as unknown as S
`

const OUTPUT = "Newtype<Key, z.output<S>>"
/** These tell zod 4 whether a key may be missing. */
const OPTIONALITY = `{ _zod: Pick<S["_zod"], "optin" | "optout"> }`

/** By the name that templates give them. */
const zodFlavours = {
  Zod3Newtype: {
    stem: "zod3",
    major: 3,
    schema: "z.ZodTypeAny",
    type: `z.ZodType<${OUTPUT}, z.ZodTypeDef, z.input<S>>`
  },
  Zod4Newtype: {
    stem: "zod4",
    major: 4,
    schema: "z.ZodType",
    type: `z.ZodType<${OUTPUT}, z.input<S>> & ${OPTIONALITY}`
  },
  ZodMiniNewtype: {
    stem: "zod-mini",
    major: undefined,
    schema: "z.ZodMiniType",
    type: `z.ZodMiniType<${OUTPUT}, z.input<S>> & ${OPTIONALITY}`
  }
} as const

export type ZodFlavour = keyof typeof zodFlavours
export const isZodFlavour = (name: string): name is ZodFlavour => name in zodFlavours

export interface GeneratedImport {
  readonly specifier: string
  /** The module and those it needs, by path, unless they exist already. */
  readonly texts: ReadonlyMap<string, string>
}

export class GeneratedModules {
  private readonly placed = new Set<string>()

  constructor(
    private readonly session: Session,
    private readonly configs: Configs,
    private readonly installedMajor: (file: string, dependency: string) => number | undefined
  ) {}

  /** A package that merely sees another's effect must not come to depend on it. */
  hasEffect(file: string): boolean {
    const isDeclared = this.session.surroundings?.packages.declaredRange(file, "effect") !== undefined
    return isDeclared && (this.installedMajor(file, "effect") ?? 0) >= 4
  }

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
      !fs.existsSync(file) || /~effect\/Newtype|~carrier/.test(fs.readFileSync(file, "utf8"))
    let file = path.join(folder, `${stem}.ts`)
    for (let suffix = 2; !isFreeOrOurs(file); suffix++) file = path.join(folder, `${stem}${suffix}.ts`)
    this.placed.add(file)
    return file
  }

  private describe(
    importer: string,
    file: string,
    text: string,
    needs: GeneratedImport["texts"] = new Map()
  ): GeneratedImport {
    const relative = relativePath(path.dirname(importer), file).replace(/\.ts$/, "")
    const extension =
      /\.[jt]s$/.exec(this.session.helperSpecifier(importer))?.[0] ??
      (this.configs.needsExtensions(importer) ? ".js" : "")
    return {
      specifier: `${relative.startsWith("../") ? "" : "./"}${relative}${extension}`,
      texts: new Map(fs.existsSync(file) ? [] : [...needs, [file, text]])
    }
  }

  newtype(importer: string): GeneratedImport {
    return this.describe(importer, this.place(importer, "newtype"), newtypeModule())
  }

  zod(importer: string, flavour: ZodFlavour): GeneratedImport {
    const { stem, major, schema, type } = zodFlavours[flavour]
    const installed = this.installedMajor(importer, "zod")
    const entry =
      major === undefined
        ? installed === 3
          ? "zod/v4-mini"
          : "zod/mini"
        : major === installed
          ? "zod"
          : `zod/v${major}`
    const own = this.hasEffect(importer) ? undefined : this.newtype(importer)
    const newtype = own ? `./${path.posix.basename(own.specifier)}` : "effect/Newtype"
    const imports = `import type * as z from "${entry}"\nimport type { Newtype } from "${newtype}"`
    return this.describe(
      importer,
      this.place(importer, `${stem}-newtype`),
      zodModule(imports, schema, type),
      own?.texts
    )
  }
}
