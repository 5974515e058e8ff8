import * as ParseResult from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"
import { formatErrors } from "@effect/schema/TreeFormatter"

function trial<I, A>(schema: S.Schema<I, A>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result = S.parseEither(schema)(input)
    return result._tag === "Right" ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const UserId = S.string.pipe(S.minLength(2), S.brand("UserId"))

const Settings = S.struct({
  id: UserId,
  retries: S.optional(S.NumberFromString).withDefault(() => 3),
  note: S.optional(S.string).toOption(),
  label: S.optional(S.string),
  tags: S.string.pipe(S.split(",")),
  limits: S.record(S.string, S.number)
})
type Settings = S.To<typeof Settings>

interface Category {
  readonly name: string
  readonly children: ReadonlyArray<Category>
}
const Category: S.Schema<Category> = S.lazy<Category>(() => S.struct({ name: S.string, children: S.array(Category) }))

const Port: S.Schema<string, number> = S.transformResult(
  S.string,
  S.number,
  (text) => {
    const port = Number(text)
    if (port > 0) return ParseResult.success(port)
    return ParseResult.failures([ParseResult.type(S.string.ast, text, "not a port")])
  },
  (port) => ParseResult.success(String(port))
)

class Point extends S.Class({ x: S.number, y: S.number }) {
  get sum() {
    return this.x + this.y
  }
}
class Pixel extends Point.extend({ colour: S.literal("red", "blue") }) {}

const Flagged = S.any.pipe(S.filter((value) => value.flag))

const base = { id: "u1", tags: "a,b", limits: { a: 1 } }
const settings: Settings = S.parseSync(Settings)(base)
const failed = S.parseEither(S.number.pipe(S.positive({ message: () => "too small" })))(-1)

export const results = {
  settings: trial(Settings, base, { ...base, retries: "5", note: "n" }, { ...base, label: undefined }, { ...base, retries: undefined }),
  category: trial(Category, { name: "a", children: [{ name: "b", children: [] }] }, { name: "a", children: [1] }),
  port: trial(Port, "80", "x"),
  classes: [S.parseSync(Point.schema())({ x: 1, y: 2 }).sum, trial(Pixel.schema(), { x: 1, y: 2, colour: "red" }, { x: 1, y: 2 })],
  truthy: trial(Flagged, { flag: "yes" }, { flag: "" }, {}),
  primitives: [trial(S.bigint, 1n, "1"), trial(S.BigintFromString, 1n, "1"), trial(S.Date, "2020-01-02", "soon")],
  partial: trial(S.partial(S.struct({ a: S.number })), {}, { a: undefined }),
  tuple: trial(S.tuple(S.string).pipe(S.rest(S.number), S.element(S.boolean)), ["a", 1, 2, true], ["a", true], ["a", 1]),
  either: trial(S.either(S.string, S.NumberFromString), { _tag: "Right", right: "1" }, { _tag: "Left", left: 1 }).map((each) => each[1]),
  brand: [UserId("u2"), settings.retries],
  message: failed._tag === "Left" && formatErrors(failed.left.errors).includes("too small")
}
