// The choice that `--prefer` makes: a generated helper, or the nearest built-in and a finding.
import { type Context, inTicks, type PlainRule } from "../../../src/kit/index.js"
import { gaps } from "./gaps.js"

export interface Gap {
  /** How v4's own means differ from v3. */
  readonly differs: string
  /** The nearest that v4 has. Without one, the code is left for a person. */
  readonly nearest?: string
}

export const gapOf = (helper: string): Gap =>
  (gaps as Record<string, Gap>)[helper] ?? { differs: "v4 has no such schema." }

/** The helper's name. `undefined` asks the caller for v4's own means, whose difference has then been reported. */
export function helperIfFaithful(use: Context, helper: string, differs = gapOf(helper).differs): string | undefined {
  if (use.options.prefer === "faithful") return `SchemaCompat.${helper}`
  use.review({
    message: differs,
    fix: `Check that this is acceptable, or run with \`--prefer faithful\` to get \`SchemaCompat.${helper}\`.`
  })
  return undefined
}

/** The name to write. `undefined` if the code must be left, which has then been reported. */
export function helperOr(use: Context, helper: string, { differs, nearest } = gapOf(helper)): string | undefined {
  if (nearest !== undefined || use.options.prefer === "faithful")
    return helperIfFaithful(use, helper, differs) ?? nearest
  return use.manual({
    message: differs,
    fix: `Write it by hand, or run with \`--prefer faithful\` to get \`SchemaCompat.${helper}\`.`
  })
}

export const helperDocs = (
  helper: string,
  { differs, nearest } = gapOf(helper)
): Pick<PlainRule, "becomes" | "differs"> => ({
  becomes: inTicks(`SchemaCompat.${helper}`),
  differs:
    nearest === undefined ? undefined : `Only with \`--prefer idiomatic\`, which writes ${inTicks(nearest)}: ${differs}`
})

/** A ready-made schema that only a helper keeps. `suffix` follows either name. */
export const helperConstant = (helper: string, api: string, suffix = ""): PlainRule => ({
  ...helperDocs(helper + suffix, gapOf(helper)),
  example: api,
  isConstant: true,
  rewrite: (use) => {
    const name = helperOr(use, helper)
    return name && name + suffix
  }
})
