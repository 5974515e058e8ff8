// 0.60.7
import * as ParseResult from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"

export class Person extends S.Class<Person>()({ name: S.string }) {}

export class Counted extends Person.transform<Counted>()(
  { length: S.number },
  (person) =>
    person.name === ""
      ? ParseResult.fail(ParseResult.type(S.string.ast, person.name))
      : ParseResult.succeed({ ...person, length: person.name.length }),
  ParseResult.succeed
) {}

export class Find extends S.TaggedRequest<Find>()("Find", S.never, S.void, { name: S.string }) {}
