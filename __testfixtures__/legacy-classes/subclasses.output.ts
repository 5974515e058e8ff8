// 0.60.7
import * as ParseResult from "effect/ParseResult"
import * as S from "effect/Schema"

export class Person extends S.Class<Person>("Person")({ name: S.String }) {}

export class Counted extends Person.transformOrFail<Counted>("Counted")(
  { length: S.Number },
  {
    decode: (person) =>
      person.name === ""
        ? ParseResult.fail(new ParseResult.Type(S.String.ast, person.name))
        : ParseResult.succeed({ ...person, length: person.name.length }),
    encode: ParseResult.succeed
  }
) {}

export class Find extends S.TaggedRequest<Find>()("Find", {
  failure: S.Never,
  success: S.Void,
  payload: { name: S.String }
}) {}
