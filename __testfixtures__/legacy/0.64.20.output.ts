import * as ParseResult from "effect/ParseResult"
import * as S from "effect/Schema"
import * as Either from "effect/Either"
import * as Option from "effect/Option"

function trial<A, I>(schema: S.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = S.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Sku = S.String.pipe(S.startsWith("sku-"), S.brand("Sku"))
const withDefault = { default: () => 1 }

const Item = S.Struct({
  sku: Sku,
  count: S.optionalWith(S.Number, withDefault),
  price: S.Number.pipe(S.optionalWith({ exact: true })),
  colour: S.UndefinedOr(S.Enums({ Red: "red" } as const)),
  sizes: S.NonEmptyArray(S.Union(S.Literal("s"), S.PositiveBigInt)),
  extra: S.Record({ key: S.String, value: S.Unknown }),
  gift: S.optionalToRequired(S.String, S.String, {
    decode: (gift) => Option.getOrElse(gift, () => "none"),
    encode: Option.some
  })
})

const Flag = S.transform(S.String, S.Boolean, {
  decode: (text) => text === "1",
  encode: (flag) => (flag ? "1" : "0")
})
// parseInt would take a second argument for its radix.
const Whole = S.transform(S.String, S.Number, { decode: (value) => parseInt(value), encode: String })
const Loose = S.transform(S.Unknown, S.String, {
  strict: false,
  decode: (value) => String(value),
  encode: (text) => text
})

const Short = S.String.pipe(
  S.filter((text, _, ast) => (text.length > 3 ? new ParseResult.Type(ast, text, "too long") : undefined))
)

class Missing extends S.TaggedError<Missing>()("Missing", { sku: S.String }) {}
class Shop extends S.Class<Shop>("Shop")({ name: S.String, stock: S.ReadonlySet(Sku) }) {}

const text: typeof S.String = S.String
const shadowed = (S: { string: number }) => S.string

const item = { sku: "sku-1", colour: "red", sizes: ["s", "2"], extra: {} }
const failed = S.decodeUnknownEither(Short)("long")

export const results = {
  item: trial(Item, item, { ...item, count: 2, gift: "bow" }, { ...item, price: undefined }, { ...item, sizes: ["-2"] }),
  transforms: [trial(Flag, "1", "0", 1), trial(Whole, "12"), trial(Loose, 1)],
  short: trial(Short, "abc", "abcd"),
  classes: [new Missing({ sku: "a" })._tag, trial(Shop, { name: "a", stock: ["sku-1"] }, { name: "a", stock: ["x"] })],
  brand: Sku.make("sku-2"),
  names: [trial(text, "a", 1), shadowed({ string: 1 })],
  message: Either.isLeft(failed) && ParseResult.TreeFormatter.formatIssueSync(failed.left.issue).includes("too long")
}
