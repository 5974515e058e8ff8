import { Schema } from "effect"

interface Span {
  readonly start: number
  readonly end: number
}
const isOrdered = (span: Span) => span.start <= span.end
const isEven = (count: number) => count % 2 === 0

const ofLength = (length: number) => <Self extends Schema.Top & { readonly Type: string }>(self: Self) => self.check(Schema.makeFilter((text: string) => text.length === length))
const ordered = <Self extends Schema.Top & { readonly Type: Parameters<typeof isOrdered>[0] }>(self: Self) => self.check(Schema.makeFilter(isOrdered))
const even = <Self extends Schema.Top & { readonly Type: number }>(self: Self) => self.check(Schema.makeFilter(isEven))

export const Code = Schema.String.pipe(ofLength(1))
export const Span = Schema.Struct({ start: Schema.Number, end: Schema.Number }).pipe(ordered)
export const Pairs = Schema.Int.pipe(even)
