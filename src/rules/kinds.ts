/** In running order. */
export const kinds = [
  "legacy",
  "rename",
  "variadic-to-array",
  "restructure",
  "manual",
  "removed",
  "dependencies",
  "newtype"
] as const
export type Kind = (typeof kinds)[number]

/** `manual`: the code was left for a person. `review`: it was rewritten, and may differ for some input. */
export type Severity = "manual" | "review"
