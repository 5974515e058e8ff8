import * as ParseResult from "effect/ParseResult"
import * as S from "effect/Schema"

function trial<I, A>(schema: S.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = S.decodeUnknownEither(schema)(input)
    return result._tag === "Right" ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const UserId = S.String.pipe(S.minLength(2), S.brand("UserId"))

const Settings = S.Struct({
  id: UserId,
  retries: S.optionalWith(S.NumberFromString, { exact: true, default: () => 3 }),
  note: S.optionalWith(S.String, { exact: true, as: "Option" }),
  label: S.optionalWith(S.String, { exact: true }),
  tags: S.String.pipe(S.compose(S.split(","))),
  limits: S.Record({ key: S.String, value: S.Number })
})
type Settings = S.Schema.Type<typeof Settings>

interface Category {
  readonly name: string
  readonly children: ReadonlyArray<Category>
}
const Category: S.Schema<Category> = S.suspend((): S.Schema<Category> => S.Struct({ name: S.String, children: S.Array(Category) }))

const Port: S.Schema<number, string> = S.transformOrFail(
  S.String,
  S.Number,
  {
    decode: (text) => {
      const port = Number(text)
      if (port > 0) return ParseResult.succeed(port)
      return ParseResult.fail(new ParseResult.Type(S.String.ast, text, "not a port"))
    },
    encode: (port) => ParseResult.succeed(String(port))
  }
)

class Point extends S.Class<Point>("Point")({ x: S.Number, y: S.Number }) {
  get sum() {
    return this.x + this.y
  }
}
class Pixel extends Point.extend<Pixel>("Pixel")({ colour: S.Literal("red", "blue") }) {}

const Flagged = S.Any.pipe(S.filter((value) => Boolean(value.flag)))

const base = { id: "u1", tags: "a,b", limits: { a: 1 } }
const settings: Settings = S.decodeUnknownSync(Settings)(base)
const failed = S.decodeUnknownEither(S.Number.pipe(S.positive({ message: () => "too small" })))(-1)

export const results = {
  settings: trial(Settings, base, { ...base, retries: "5", note: "n" }, { ...base, label: undefined }, { ...base, retries: undefined }),
  category: trial(Category, { name: "a", children: [{ name: "b", children: [] }] }, { name: "a", children: [1] }),
  port: trial(Port, "80", "x"),
  classes: [S.decodeUnknownSync(Point)({ x: 1, y: 2 }).sum, trial(Pixel, { x: 1, y: 2, colour: "red" }, { x: 1, y: 2 })],
  truthy: trial(Flagged, { flag: "yes" }, { flag: "" }, {}),
  primitives: [trial(S.BigIntFromSelf, 1n, "1"), trial(S.BigInt, 1n, "1"), trial(S.Date, "2020-01-02", "soon")],
  partial: trial(S.partialWith(S.Struct({ a: S.Number }), { exact: true }), {}, { a: undefined }),
  tuple: trial(S.Tuple([S.String], S.Number, S.Boolean), ["a", 1, 2, true], ["a", true], ["a", 1]),
  either: trial(S.Either({ left: S.String, right: S.NumberFromString }), { _tag: "Right", right: "1" }, { _tag: "Left", left: 1 }).map((each) => each[1]),
  brand: [UserId.make("u2"), settings.retries],
  message: failed._tag === "Left" && ParseResult.TreeFormatter.formatErrorSync(failed.left).includes("too small")
}
