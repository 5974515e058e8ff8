import { Context, Effect, Layer } from "effect"

class Id extends Context.Service<Id, number>()("Id") {}

export const observeBuiltAgain = async () => {
  const seen: Array<number> = []
  let last = 0
  const IdLive = Layer.sync(Id, () => ++last)
  const Job = Layer.effectDiscard(Effect.map(Id, (id) => seen.push(id))).pipe(Layer.provide(IdLive))
  await Effect.runPromise(Effect.provide(Effect.timeoutOption(Layer.launch(Layer.fresh(Job)), 5), IdLive))
  return seen
}
