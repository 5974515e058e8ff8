import { Atom, Registry, Result } from "@effect-atom/atom"
import { Effect } from "effect"

const count = Atom.make(1)
const doubled = Atom.make((get: Atom.Context) => Effect.succeed(get(count) * 2))
const read = (registry: Registry.Registry): Result.Result<number> => registry.get(doubled)

export const value = Result.getOrElse(read(Registry.make()), () => 0)
export const isResult = Result.isResult(Result.initial())
