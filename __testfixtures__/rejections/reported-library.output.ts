import { Brand, Effect, Result } from "effect"

export const load = () => Effect.runPromise(Effect.fail("no"))
export const neverCaught = () => Effect.runPromise(Effect.fail("no"))
export const attempt = () => Result.try(() => Effect.runSync(Effect.fail("no")))

type Age = number & Brand.Brand<"Age">
const Age = Brand.make<Age>((n) => n >= 0 || "negative")

export const unchecked = () => Age(1)
export function checked(n: number) {
  try {
    return Age(n)
  } catch (errors) {
    return Array.isArray(errors)
  }
}
