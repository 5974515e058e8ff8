import { Effect, Either, ParseResult, pipe, Schema as S } from "effect"

function trial<I, A>(schema: S.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    const result: Either.Either<A, ParseResult.ParseError> = S.decodeUnknownEither(schema)(input)
    return Either.isRight(result) ? [result.right, S.encodeSync(schema)(result.right)] : "rejected"
  })
}

const Email = pipe(S.String, S.pattern(/@/), S.brand("Email"))
type Email = S.Schema.Type<typeof Email>

const Account = S.Struct({
  email: Email,
  age: S.Number.pipe(S.int()).annotations({ title: "Age", description: "in years" }),
  role: S.optionalWith(S.Literal("admin", "guest"), { default: () => "guest" as const }),
  nick: S.optionalWith(S.String, { exact: true }).annotations({ title: "Nick" }),
  bio: S.optional(S.NullOr(S.String)),
  key: S.optionalWith(S.Uint8ArrayFromBase64, { as: "Option" })
})
interface Stored extends S.Schema.Encoded<typeof Account> {}

const Whole: S.Schema<number, string> = S.transform(S.String, S.Number, { decode: Number, encode: String })

const Percent = S.String.pipe(
  S.transformOrFail(
    S.Number,
    {
      decode: (text, _, ast) =>
        text.endsWith("%") ? ParseResult.decodeUnknown(S.NumberFromString)(text.slice(0, -1)) : ParseResult.fail(new ParseResult.Type(ast, text)),
      encode: (n) => ParseResult.succeed(`${n}%`)
    }
  )
)

const Halved = S.transformOrFail(
  S.Number,
  S.Number,
  {
    decode: (n, _, ast) => (n % 2 === 0 ? Either.right(n / 2) : Either.left(new ParseResult.Type(ast, n, "odd"))),
    encode: (n) => Either.right(n * 2)
  }
)

const Range = S.Struct({ low: S.Number, high: S.Number }).pipe(
  S.filter(({ low, high }, _, ast) => {
    if (low <= high) return undefined
    return new ParseResult.Type(ast, low, "low is above high")
  })
)

class User extends S.Class<User>("User")({ name: S.NonEmptyString, scores: S.ReadonlyMap({ key: S.String, value: S.Number }) }) {}
class Admin extends User.extend<Admin>("Admin")({ level: S.Number }) {}

const decodeAge = (input: unknown): Effect.Effect<number, ParseResult.ParseError> => S.decodeUnknown(S.Number)(input)

const stored: Stored = { email: "a@b", age: 3 }
const email: Email = Email.make("c@d")
const failed = S.decodeUnknownEither(Range)({ low: 2, high: 1 })

export const results = {
  account: trial(Account, stored, { ...stored, role: undefined, key: "AQI=" }, { ...stored, nick: undefined }, { ...stored, bio: null }),
  whole: trial(Whole, "12", "16"),
  percent: trial(Percent, "5%", "x%", "5"),
  halved: trial(Halved, 4, 3),
  range: trial(Range, { low: 1, high: 2 }, { low: 2, high: 1 }),
  classes: [trial(Admin, { name: "a", scores: [["x", 1]], level: 1 }, { name: "", scores: [], level: 1 }), trial(S.Struct(User.fields), {})],
  partial: trial(S.Struct({ a: S.Number }).pipe(S.partialWith({ exact: true })), {}, { a: undefined }),
  sides: [trial(S.typeSchema(Whole), 1, "1"), trial(S.encodedSchema(Whole), 1, "1")],
  tuple: trial(S.Tuple(S.String, S.optionalElement(S.Number)), ["a"], ["a", 1], ["a", "b"]),
  brand: [email, ["e@f"].map((value) => Email.make(value)), S.is(Email)("g"), S.validateOption(Email)("g")],
  equal: S.equivalence(Range)({ low: 1, high: 2 }, { low: 1, high: 2 }),
  effect: Effect.runSync(decodeAge(4)),
  messages: Either.isLeft(failed) && ParseResult.ArrayFormatter.formatErrorSync(failed.left).map(({ message }) => message)
}
