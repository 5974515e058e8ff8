import type { Response } from "effect/ai"

export function forget(usage: Response.Usage) {
  // TODO(schema-codemod): Usage's counts: Use those, and add the two totals yourself.
  // @ts-expect-error It is readonly, but providers fill it in.
  usage.totalTokens = 0
}
