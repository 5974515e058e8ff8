import { Effect, Schema, type SchemaAST, SchemaGetter } from "effect"

const Row = Schema.Struct({ id: Schema.Int })

// TODO(schema-codemod): ParseOptions: Drop the option, and wrap each struct in `Schema.StructWithRest(S, [Schema.Record(Schema.String, Schema.Unknown)])`.
export const keep = Schema.decodeUnknownSync(Row, { onExcessProperty: "preserve" })
// TODO(schema-codemod): ParseOptions: Drop the option, and check code that depends on key order.
export const ordered = Schema.decodeUnknownSync(Row, { propertyOrder: "original" })
export const layout = { propertyOrder: ["id"], exact: true }

// TODO(schema-codemod): ParseOptions: Drop the option, and `SchemaCompat.missingAsUndefined` from the fields that must be present.
const precise = { exact: true }
export const named = Schema.decodeUnknownSync(Row, precise)
// TODO(schema-codemod): ParseOptions: Drop the option, and `SchemaCompat.missingAsUndefined` from the fields that must be present.
export const route: { readonly parsing: SchemaAST.ParseOptions } = { parsing: { exact: true } }

const isFree = (name: string) => Effect.promise(async () => name !== "root")
const Account = Schema.Struct({ name: Schema.String.pipe(Schema.decode({
  decode: SchemaGetter.checkEffect(isFree),
  encode: SchemaGetter.passthrough()
})) })
export const now = Schema.decodeUnknownOption(Account)
export const later = Schema.decodeUnknownPromise(Account)

const Json = Schema.String.pipe(Schema.decodeTo(Schema.Unknown, {
  decode: SchemaGetter.transform((s) => JSON.parse(s)),
  encode: SchemaGetter.transform(String)
}))
export function isJson(text: string) {
  try {
    return Schema.decodeSync(Json)(text) !== undefined
  } catch (error) {
    return !(error instanceof SyntaxError)
  }
}

// TODO(schema-codemod): ParseOptions: Drop the option, and `SchemaCompat.missingAsUndefined` from the fields that must be present.
const parsing = (exact: boolean) => ({ exact })
export const made = Schema.decodeUnknownSync(Row, parsing(true))
// TODO(schema-codemod): ParseOptions: Drop the option, and `SchemaCompat.missingAsUndefined` from the fields that must be present.
export const elsewhere = { exact: true, errors: "first" }
