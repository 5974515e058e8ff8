import { pipe } from "effect/Function"
import * as PR from "effect/ParseResult"
import * as S from "effect/Schema"

function trial<I, A>(schema: S.Schema<A, I>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    try {
      const value = S.decodeUnknownSync(schema)(input)
      return [value, S.encodeSync(schema)(value)]
    } catch {
      return "rejected"
    }
  })
}

const Person = S.Struct({
  name: pipe(S.String, S.nonEmptyString(), S.annotations({ identifier: "Name" })),
  age: pipe(S.String, S.compose(S.NumberFromString), S.positive()),
  nick: S.optionalWith(S.String, { exact: true }),
  born: S.OptionFromNullOr(S.Date)
})
interface Person extends S.Schema.Type<typeof Person> {}
type Stored = S.Schema.Encoded<typeof Person>

const Switch = S.transformOrFail(
  S.String,
  S.Boolean,
  {
    decode: (text) => (text === "on" || text === "off" ? PR.succeed(text === "on") : PR.fail(new PR.Type(S.String.ast, text))),
    encode: (isOn) => PR.succeed(isOn ? "on" : "off")
  }
)

const stored: Stored = { name: "Ann", age: "3", born: null }
const ann: Person = S.decodeSync(Person)(stored)

export const results = {
  person: trial(Person, stored, { ...stored, nick: undefined }, { ...stored, age: "-1" }, { ...stored, born: "2020-01-02" }),
  switch: trial(Switch, "on", "off", "dim"),
  bigint: trial(S.BigIntFromSelf, 1n, "1"),
  sync: [ann.age, S.validateSync(S.Number)(1)]
}
