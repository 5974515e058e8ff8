import { Context, Effect, FiberRef } from "effect"

const steps = Context.Reference("reported/steps", { defaultValue: () => 0 })

export const set = Effect.withFiberSucceed((fiber) => fiber.setContext(Context.add(fiber.context, steps, 1)))
export const update = Effect.flatMap(steps, (n) => Effect.withFiberSucceed((fiber) => fiber.setContext(Context.add(fiber.context, steps, n + 1))))
// TODO(schema-codemod): FiberRef.modify: Use a `Context.Reference`; the library's own are in `References`. Set one with `Effect.provideService`, and keep what changes in a Ref.
export const modify = FiberRef.modify(steps, (n) => [n, n + 1])
