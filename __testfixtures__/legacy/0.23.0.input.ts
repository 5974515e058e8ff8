import { pipe } from "@effect/data/Function"
import * as PR from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"

function trial<I, A>(schema: S.Schema<I, A>, ...inputs: Array<unknown>) {
  return inputs.map((input) => {
    try {
      const value = S.parse(schema)(input)
      return [value, S.encode(schema)(value)]
    } catch {
      return "rejected"
    }
  })
}

const Person = S.struct({
  name: pipe(S.string, S.nonEmpty(), S.identifier("Name")),
  age: pipe(S.string, S.numberFromString, S.positive()),
  nick: S.optional(S.string),
  born: S.optionFromNullable(S.Date)
})
interface Person extends S.To<typeof Person> {}
type Stored = S.From<typeof Person>

const Switch = S.transformResult(
  S.string,
  S.boolean,
  (text) => (text === "on" || text === "off" ? PR.success(text === "on") : PR.failure(PR.type(S.string.ast, text))),
  (isOn) => PR.success(isOn ? "on" : "off")
)

const stored: Stored = { name: "Ann", age: "3", born: null }
const ann: Person = S.decode(Person)(stored)

export const results = {
  person: trial(Person, stored, { ...stored, nick: undefined }, { ...stored, age: "-1" }, { ...stored, born: "2020-01-02" }),
  switch: trial(Switch, "on", "off", "dim"),
  bigint: trial(S.bigint, 1n, "1"),
  sync: [ann.age, S.validate(S.number)(1)]
}
