import { Brand, Effect, Either } from "effect"

export const load = () => Effect.runPromise(Effect.fail("no"))
export const neverCaught = () => Effect.runPromise(Effect.fail("no"))
export const attempt = () => Either.try(() => Effect.runSync(Effect.fail("no")))

type Age = number & Brand.Brand<"Age">
const Age = Brand.refined<Age>(
  (n) => n >= 0,
  () => Brand.error("negative")
)

export const unchecked = () => Age(1)
export function checked(n: number) {
  try {
    return Age(n)
  } catch (errors) {
    return Array.isArray(errors)
  }
}
