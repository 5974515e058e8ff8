import { ParseResult, Schema } from "effect"

export interface Tree {
  readonly children: ReadonlyArray<Tree>
}
export const Tree = Schema.Struct({
  children: Schema.Array(Schema.suspend<Tree, Tree, never>((): Schema.Schema<Tree> => Tree))
})

export const Cents = Schema.brand<typeof Schema.Number, "Cents">("Cents")(Schema.Number)
export const Side = Schema.Literal<["buy", "sell"]>("buy", "sell")
export const Buy = Schema.Literal<["buy"]>("buy")
export const Id = Schema.Union<[typeof Schema.String, typeof Schema.Number]>(Schema.String, Schema.Number)
export const Name = Schema.String.pipe(Schema.minLength<typeof Schema.String>(1))
export const Stamp = Schema.declare<Date>((input): input is Date => input instanceof Date)
export const Trimmed = Schema.typeSchema<string, string, never>(Schema.Trim)

export const isName = Schema.is<string, string, never>(Name)
export const parseName = ParseResult.decodeSync<string, string>(Name)
export const name = Schema.decodeUnknownSync<string, string>(Schema.Trim)(" Ada ")
