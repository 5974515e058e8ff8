import { ArrayFormatter, Equivalence, ParseResult, Schema as S } from "@effect/schema"
import { Effect, Either, Option, pipe } from "effect"

function trial<I, A>(schema: S.Schema<I, A>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result: Either.Either<ParseResult.ParseError, A> = S.parseEither(schema)(input)
    return Either.isRight(result) ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Email = pipe(S.string, S.pattern(/@/), S.brand("Email"))
type Email = S.Schema.To<typeof Email>

const Account = S.struct({
  email: Email,
  age: S.number.pipe(S.int(), S.title("Age"), S.description("in years")),
  role: S.optional(S.literal("admin", "guest"), { default: () => "guest" as const }),
  nick: S.optional(S.string, { exact: true }).pipe(S.propertySignatureAnnotations({ title: "Nick" })),
  bio: S.optional(S.nullable(S.string)),
  key: S.optional(S.Base64, { as: "Option" })
})
interface Stored extends S.Schema.From<typeof Account> {}

const Whole: S.Schema<string, number> = S.transform(S.string, S.number, Number, String)

const Percent = S.string.pipe(
  S.transformOrFail(
    S.number,
    (text, _, ast) =>
      text.endsWith("%") ? S.parse(S.NumberFromString)(text.slice(0, -1)) : ParseResult.fail(ParseResult.type(ast, text)),
    (n) => ParseResult.succeed(`${n}%`)
  )
)

const Halved = S.transformOrFail(
  S.number,
  S.number,
  (n, _, ast) => (n % 2 === 0 ? Either.right(n / 2) : Either.left(ParseResult.parseError(ParseResult.type(ast, n, "odd")))),
  (n) => Either.right(n * 2)
)

const Range = S.struct({ low: S.number, high: S.number }).pipe(
  S.filter(({ low, high }, _, ast) => {
    if (low <= high) return Option.none()
    return Option.some(ParseResult.parseError(ParseResult.type(ast, low, "low is above high")))
  })
)

class User extends S.Class<User>()({ name: S.NonEmpty, scores: S.readonlyMap(S.string, S.number) }) {}
class Admin extends User.extend<Admin>()({ level: S.number }) {}

const decodeAge = (input: unknown): Effect.Effect<never, ParseResult.ParseError, number> => S.parse(S.number)(input)

const stored: Stored = { email: "a@b", age: 3 }
const email: Email = Email("c@d")
const failed = S.parseEither(Range)({ low: 2, high: 1 })

export const results = {
  account: trial(Account, stored, { ...stored, role: undefined, key: "AQI=" }, { ...stored, nick: undefined }, { ...stored, bio: null }),
  whole: trial(Whole, "12", "16"),
  percent: trial(Percent, "5%", "x%", "5"),
  halved: trial(Halved, 4, 3),
  range: trial(Range, { low: 1, high: 2 }, { low: 2, high: 1 }),
  classes: [trial(Admin, { name: "a", scores: [["x", 1]], level: 1 }, { name: "", scores: [], level: 1 }), trial(User.struct, {})],
  partial: trial(S.struct({ a: S.number }).pipe(S.partial), {}, { a: undefined }),
  sides: [trial(S.to(Whole), 1, "1"), trial(S.from(Whole), 1, "1")],
  tuple: trial(S.tuple(S.string).pipe(S.optionalElement(S.number)), ["a"], ["a", 1], ["a", "b"]),
  brand: [email, ["e@f"].map(Email), Email.is("g"), Email.option("g")],
  equal: Equivalence.make(Range)({ low: 1, high: 2 }, { low: 1, high: 2 }),
  effect: Effect.runSync(decodeAge(4)),
  messages: Either.isLeft(failed) && ArrayFormatter.formatError(failed.left).map(({ message }) => message)
}
