import { type Predicate, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

const isPath: Predicate.Refinement<string, `/${string}`> = (text): text is `/${string}` => text.startsWith("/")

export const Path = Schema.String.pipe(Schema.refine(isPath))
export const path: `/${string}` = Schema.decodeSync(Path)("/")
export const Link = Schema.String.check(
  Schema.isStartingWith("https://a").abort(),
  Schema.makeFilter((text) => new URL(text).port === "")
)
export const Span = Schema.Struct({ from: Schema.Int, to: Schema.Int }).check(
  SchemaCompat.makeFilter(({ from, to }) => {
    const issues: Array<{ path: Array<string>; message: string }> = []
    if (from > to) issues.push({ path: ["to"], message: "before the start" })
    return issues
  })
)

export const observe = () => Schema.decodeUnknownOption(Link)("no link", { errors: "all" })

export const Lenient = Schema.Int.check(Schema.makeFilter((n, _ast, options) => n > 0 || options.errors !== "all"))
export const observeOptions = () => [Schema.is(Lenient)(0), Schema.decodeUnknownOption(Lenient)(0, { errors: "all" })]
