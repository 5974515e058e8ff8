// 0.64.20
import * as ParseResult from "@effect/schema/ParseResult"
import * as S from "@effect/schema/Schema"
import * as Option from "effect/Option"

const notEmpty = (text: string): Option.Option<ParseResult.ParseIssue> =>
  text === "" ? Option.some(new ParseResult.Type(S.string.ast, text)) : Option.none()

export const Named = S.string.pipe(S.filter(notEmpty))
export const Derived = S.string.pipe(S.filter((text) => notEmpty(text.trim())))
export const Mapped = S.number.pipe(
  S.filter((n, _, ast) => Option.liftPredicate((m: number) => m < 0)(n).pipe(Option.as(new ParseResult.Type(ast, n))))
)
export const Plain = S.string.pipe(S.filter((text) => Option.isSome(Option.fromNullable(text[0]))))
export const Matched = S.string.pipe(
  S.filter((text, _, ast) =>
    Option.match(Option.fromIterable(text), {
      onNone: () => Option.some(new ParseResult.Type(ast, text)),
      onSome: () => Option.none()
    })
  )
)
