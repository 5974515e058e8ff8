import { Effect } from "effect"
import { AsyncResult, Atom, AtomRegistry } from "effect/reactivity"

const count = Atom.make(1)
const doubled = Atom.make((get: Atom.AtomContext) => Effect.succeed(get(count) * 2))
const read = (registry: AtomRegistry.AtomRegistry): AsyncResult.AsyncResult<number> => registry.get(doubled)

export const value = AsyncResult.getOrElse(read(AtomRegistry.make()), () => 0)
export const isResult = AsyncResult.isAsyncResult(AsyncResult.initial())
