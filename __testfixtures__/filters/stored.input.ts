import { Schema } from "effect"

interface Span {
  readonly start: number
  readonly end: number
}
const isOrdered = (span: Span) => span.start <= span.end
const isEven = (count: number) => count % 2 === 0

const ofLength = (length: number) => Schema.filter((text: string) => text.length === length)
const ordered = Schema.filter(isOrdered)
const even = Schema.filter(isEven)

export const Code = Schema.String.pipe(ofLength(1))
export const Span = Schema.Struct({ start: Schema.Number, end: Schema.Number }).pipe(ordered)
export const Pairs = Schema.Int.pipe(even)
