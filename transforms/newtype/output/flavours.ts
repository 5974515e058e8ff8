// The generated modules for other schema libraries than Effect's.
import type { ts } from "ts-morph"
import type { Types } from "../compiler/types.js"

interface Description {
  /** Of the module's file name. */
  readonly stem: string
  /** What a file imports it as. */
  readonly local: string
  readonly imports: (installedZod: number | undefined) => string
  /** The source of each export, by its name. */
  readonly members: Readonly<Record<string, string>>
}

const KEY_SCHEMA =
  "/** A newtype's schema for the keys of a record. They are typed `string & UserId`, so no other string is one. */"

/** `typed` spells the type of a schema that takes what `S` does, and has the given output. */
function zod(
  stem: string,
  entry: (installed: number | undefined) => string,
  schema: string,
  typed: (output: string) => string
): Description {
  const keySchema = typed("string & z.output<S>")
  return {
    stem,
    local: "ZodNewtype",
    imports: (installed) => `import type * as z from "${entry(installed)}"`,
    members: {
      asNewtype: `/** A schema that parses as \`S\` does, and whose output is a newtype. */
export type NewtypeSchema<S extends ${schema}, Key extends string> = ${typed("Newtype<Key, z.output<S>>")} & { readonly "~carrier"?: S }

/** \`schema.brand<Key>()\`, but the output is opaque. It is the same schema, so checks and input stay as they are. */
export const asNewtype = <S extends ${schema}, Key extends string>(schema: S, _key: Key): NewtypeSchema<S, Key> =>
  schema as unknown as NewtypeSchema<S, Key>`,
      carrierSchema: `/** A newtype's schema, with all its checks, typed as its carrier's. */
export const carrierSchema = <S extends ${schema}>(schema: { readonly "~carrier"?: S }): S => schema as unknown as S`,
      keySchema: `${KEY_SCHEMA}
export const keySchema = <S extends ${schema}>(schema: S): ${keySchema} =>
  schema as unknown as ${keySchema}`
    }
  }
}

/** These tell zod 4 whether a key may be missing. */
const OPTIONALITY = `{ _zod: Pick<S["_zod"], "optin" | "optout"> }`

const valibot: Description = {
  stem: "valibot",
  local: "ValibotNewtype",
  imports: () => 'import * as v from "valibot"',
  members: {
    asNewtype: `type NewtypeAction<Input, Key extends string> = v.BaseTransformation<Input, Newtype<Key, Input>, never>

/** \`v.brand(key)\`, but the output is opaque. It is the same action, so checks and input stay as they are. */
export const asNewtype = <Input, Key extends string>(key: Key): NewtypeAction<Input, Key> =>
  v.brand(key) as unknown as NewtypeAction<Input, Key>`,
    keySchema: `type KeySchema<S extends v.GenericSchema> = v.BaseSchema<v.InferInput<S>, string & v.InferOutput<S>, v.InferIssue<S>>

${KEY_SCHEMA}
export const keySchema = <S extends v.GenericSchema>(schema: S): KeySchema<S> => schema as unknown as KeySchema<S>`
  }
}

/** By the name that templates give them. */
export const flavours = {
  Zod3Newtype: zod(
    "zod3",
    (installed) => (installed === 3 ? "zod" : "zod/v3"),
    "z.ZodTypeAny",
    (output) => `z.ZodType<${output}, z.ZodTypeDef, z.input<S>>`
  ),
  Zod4Newtype: zod(
    "zod4",
    (installed) => (installed === 4 ? "zod" : "zod/v4"),
    "z.ZodType",
    (output) => `z.ZodType<${output}, z.input<S>> & ${OPTIONALITY}`
  ),
  ZodMiniNewtype: zod(
    "zod-mini",
    (installed) => (installed === 3 ? "zod/v4-mini" : "zod/mini"),
    "z.ZodMiniType",
    (output) => `z.ZodMiniType<${output}, z.input<S>> & ${OPTIONALITY}`
  ),
  ValibotNewtype: valibot
} as const

export type Flavour = keyof typeof flavours
export const isFlavour = (name: string): name is Flavour => name in flavours

export function flavourOf(types: Types, schema: ts.Type): Flavour | undefined {
  const has = (name: string): boolean => types.property(schema, name) !== undefined
  if (has("_zod")) return has("optional") ? "Zod4Newtype" : "ZodMiniNewtype"
  if (has("~run") && has("~types")) return "ValibotNewtype"
  return has("_output") && has("_def") && has("safeParse") ? "Zod3Newtype" : undefined
}
