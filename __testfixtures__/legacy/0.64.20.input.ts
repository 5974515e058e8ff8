import * as ParseResult from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"
import * as TreeFormatter from "@effect/schema/TreeFormatter"
import * as Either from "effect/Either"
import * as Option from "effect/Option"

function trial<A, I>(schema: S.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = S.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Sku = S.string.pipe(S.startsWith("sku-"), S.brand("Sku"))
const withDefault = { default: () => 1 }

const Item = S.struct({
  sku: Sku,
  count: S.optional(S.number, withDefault),
  price: S.number.pipe(S.optional({ exact: true })),
  colour: S.orUndefined(S.enums({ Red: "red" } as const)),
  sizes: S.nonEmptyArray(S.union(S.literal("s"), S.PositiveBigint)),
  extra: S.record(S.string, S.unknown),
  gift: S.optionalToRequired(S.string, S.string, (gift) => Option.getOrElse(gift, () => "none"), Option.some)
})

const Flag = S.transform(S.string, S.boolean, (text) => text === "1", (flag) => (flag ? "1" : "0"))
// parseInt would take a second argument for its radix.
const Whole = S.transform(S.string, S.number, parseInt, String)
const Loose = S.transform(S.unknown, S.string, (value) => String(value), (text) => text, { strict: false })

const Short = S.string.pipe(
  S.filter((text, _, ast) => (text.length > 3 ? Option.some(new ParseResult.Type(ast, text, "too long")) : Option.none()))
)

class Missing extends S.TaggedError<Missing>()("Missing", { sku: S.string }) {}
class Shop extends S.Class<Shop>("Shop")({ name: S.string, stock: S.readonlySet(Sku) }) {}

const text: typeof S.string = S["string"]
const shadowed = (S: { string: number }) => S.string

const item = { sku: "sku-1", colour: "red", sizes: ["s", "2"], extra: {} }
const failed = S.decodeUnknownEither(Short)("long")

export const results = {
  item: trial(Item, item, { ...item, count: 2, gift: "bow" }, { ...item, price: undefined }, { ...item, sizes: ["-2"] }),
  transforms: [trial(Flag, "1", "0", 1), trial(Whole, "12"), trial(Loose, 1)],
  short: trial(Short, "abc", "abcd"),
  classes: [new Missing({ sku: "a" })._tag, trial(Shop, { name: "a", stock: ["sku-1"] }, { name: "a", stock: ["x"] })],
  brand: Sku("sku-2"),
  names: [trial(text, "a", 1), shadowed({ string: 1 })],
  message: Either.isLeft(failed) && TreeFormatter.formatIssue(failed.left.error).includes("too long")
}
