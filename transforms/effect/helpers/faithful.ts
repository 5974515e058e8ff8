// The choice that `--prefer` makes: a generated helper, or the nearest built-in and a finding.
import { type Context, inTicks, type PlainRule } from "../../../src/kit/index.js"

export interface Gap {
  /** How v4's own means differ from v3. */
  readonly differs: string
  /** The nearest that v4 has. Without one, the code is left for a person. */
  readonly nearest?: string
}

export const lenientNumber: Gap = {
  nearest: "Schema.NumberFromString",
  differs: 'v4 decodes "abc" to NaN and "" to 0; v3 rejected both.'
}

/** The helper's name. `undefined` asks the caller for v4's own means, whose difference has then been reported. */
export function helperIfFaithful(use: Context, helper: string, differs: string): string | undefined {
  if (use.options.prefer === "faithful") return `SchemaCompat.${helper}`
  use.review({
    message: differs,
    fix: `Check that this is acceptable, or run with \`--prefer faithful\` to get \`SchemaCompat.${helper}\`.`
  })
  return undefined
}

/** The name to write. `undefined` if the code must be left, which has then been reported. */
export function helperOr(use: Context, helper: string, { differs, nearest }: Gap): string | undefined {
  if (nearest !== undefined || use.options.prefer === "faithful")
    return helperIfFaithful(use, helper, differs) ?? nearest
  return use.manual({
    message: differs,
    fix: `Write it by hand, or run with \`--prefer faithful\` to get \`SchemaCompat.${helper}\`.`
  })
}

export const helperDocs = (helper: string, { differs, nearest }: Gap): Pick<PlainRule, "becomes" | "differs"> => ({
  becomes: inTicks(`SchemaCompat.${helper}`),
  differs:
    nearest === undefined ? undefined : `Only with \`--prefer idiomatic\`, which writes ${inTicks(nearest)}: ${differs}`
})

/** A ready-made schema that only a helper keeps. `suffix` follows either name. */
export const helperConstant = (helper: string, gap: Gap, api: string, suffix = ""): PlainRule => ({
  ...helperDocs(helper + suffix, gap),
  example: api,
  isConstant: true,
  rewrite: (use) => {
    const name = helperOr(use, helper, gap)
    return name && name + suffix
  }
})
