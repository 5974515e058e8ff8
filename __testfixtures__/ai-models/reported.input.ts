import type { Response } from "@effect/ai"

export function forget(usage: Response.Usage) {
  // @ts-expect-error It is readonly, but providers fill it in.
  usage.totalTokens = 0
}
