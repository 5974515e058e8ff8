import { Effect, Layer, ManagedRuntime } from "effect"

const failing = Effect.fail("no")
const run = <A, E>(effect: Effect.Effect<A, E>) => effect.pipe(Effect.runPromise)
const describe = (error: unknown) => (error instanceof Error ? error.message : "unknown")

export const throughOwnFunction = () => run(failing).catch(describe)

export const inTry = async () => {
  try {
    return await ManagedRuntime.make(Layer.empty).runPromise(failing)
  } catch (error) {
    return describe(error)
  }
}

export const onlyLogged = () => Effect.runPromise(failing).catch(console.error)

export const ignored = () => {
  try {
    return Effect.runSync(failing)
  } catch {
    return undefined
  }
}
