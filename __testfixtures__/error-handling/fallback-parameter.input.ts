import { Effect } from "effect"

const orDefault = <A>(effect: Effect.Effect<A, string>, fallback: () => A) => Effect.orElseSucceed(effect, fallback)

export const observeCalledWithNothing = () => Effect.runSync(orDefault(Effect.fail("lost"), (name = "guest") => name))
