import { type Predicate, Schema } from "effect"

const isPath: Predicate.Refinement<string, `/${string}`> = (text): text is `/${string}` => text.startsWith("/")

export const Path = Schema.String.pipe(Schema.filter(isPath))
export const path: `/${string}` = Schema.decodeSync(Path)("/")
export const Link = Schema.String.pipe(
  Schema.startsWith("https://a"),
  Schema.filter((text) => new URL(text).port === "")
)
export const Span = Schema.Struct({ from: Schema.Int, to: Schema.Int }).pipe(
  Schema.filter(({ from, to }) => {
    const issues: Array<{ path: Array<string>; message: string }> = []
    if (from > to) issues.push({ path: ["to"], message: "before the start" })
    return issues
  })
)

export const observe = () => Schema.decodeUnknownOption(Link)("no link", { errors: "all" })

export const Lenient = Schema.Int.pipe(Schema.filter((n, options) => n > 0 || options.errors !== "all"))
export const observeOptions = () => [Schema.is(Lenient)(0), Schema.decodeUnknownOption(Lenient)(0, { errors: "all" })]
