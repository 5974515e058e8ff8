// 0.64.20
import * as ParseResult from "effect/ParseResult"
import * as S from "effect/Schema"
import * as Option from "effect/Option"

const notEmpty = (text: string): Option.Option<ParseResult.ParseIssue> =>
  text === "" ? Option.some(new ParseResult.Type(S.String.ast, text)) : Option.none()

export const Named = S.String.pipe(S.filter((value) => Option.getOrUndefined(notEmpty(value))))
export const Derived = S.String.pipe(S.filter((text) => Option.getOrUndefined(notEmpty(text.trim()))))
export const Mapped = S.Number.pipe(
  S.filter((n, _, ast) => Option.getOrUndefined(Option.liftPredicate((m: number) => m < 0)(n).pipe(Option.as(new ParseResult.Type(ast, n)))))
)
export const Plain = S.String.pipe(S.filter((text) => Option.isSome(Option.fromNullable(text[0]))))
export const Matched = S.String.pipe(
  S.filter((text, _, ast) =>
    Option.getOrUndefined<ParseResult.ParseIssue>(Option.match(Option.fromIterable(text), {
      onNone: () => Option.some(new ParseResult.Type(ast, text)),
      onSome: () => Option.none()
    }))
  )
)
