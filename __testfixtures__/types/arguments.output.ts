import { Schema } from "effect"

export interface Tree {
  readonly children: ReadonlyArray<Tree>
}
export const Tree = Schema.Struct({
  children: Schema.Array(Schema.suspend<Schema.Codec<Tree, Tree>>((): Schema.Codec<Tree> => Tree))
})

export const Cents = Schema.brand("Cents")(Schema.Number)
export const Side = Schema.Literals(["buy", "sell"])
export const Buy = Schema.Literal("buy")
export const Id = Schema.Union([Schema.String, Schema.Number])
export const Name = Schema.String.check(Schema.isMinLength(1))
export const Stamp = Schema.declare<Date>((input): input is Date => input instanceof Date)
export const Trimmed = Schema.toType(Schema.Trim)

export const isName = Schema.is(Name)
export const parseName = Schema.decodeSync(Name)
export const name = Schema.decodeUnknownSync(Schema.Trim)(" Ada ")
