import { Effect, Schema, type SchemaAST } from "effect"

const Row = Schema.Struct({ id: Schema.Int })

export const keep = Schema.decodeUnknownSync(Row, { onExcessProperty: "preserve" })
export const ordered = Schema.decodeUnknownSync(Row, { propertyOrder: "original" })
export const layout = { propertyOrder: ["id"], exact: true }

const precise = { exact: true }
export const named = Schema.decodeUnknownSync(Row, precise)
export const route: { readonly parsing: SchemaAST.ParseOptions } = { parsing: { exact: true } }

const isFree = (name: string) => Effect.promise(async () => name !== "root")
const Account = Schema.Struct({ name: Schema.String.pipe(Schema.filterEffect(isFree)) })
export const now = Schema.decodeUnknownOption(Account)
export const later = Schema.decodeUnknownPromise(Account)

const Json = Schema.transform(Schema.String, Schema.Unknown, { decode: (s) => JSON.parse(s), encode: String })
export function isJson(text: string) {
  try {
    return Schema.decodeSync(Json)(text) !== undefined
  } catch (error) {
    return !(error instanceof SyntaxError)
  }
}

const parsing = (exact: boolean) => ({ exact })
export const made = Schema.decodeUnknownSync(Row, parsing(true))
export const elsewhere = { exact: true, errors: "first" }
