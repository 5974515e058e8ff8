import { Effect, Layer, Runtime, Supervisor } from "effect"

// TODO(schema-codemod): Supervisor.track: Fork into a `FiberSet`, which lists its fibers and can await or interrupt them. From effect 4.2, a `Supervisor` is an object with `onStart` and `onEnd`.
// TODO(schema-codemod): Effect.supervised: Fork into a `FiberSet`, which lists its fibers and can await or interrupt them.
export const tracked = Effect.flatMap(Supervisor.track, (supervisor) => Effect.supervised(Effect.void, supervisor))
export const passed = Layer.merge(Layer.fromBuild(() => Effect.context<Layer.Services<typeof Layer.empty>>()), Layer.empty)
// TODO(schema-codemod): Runtime.isFiberFailure: v4's runners throw the error or the defect itself. For the whole Cause, use `Effect.runPromiseExit`.
export const isFailure = (error: unknown) => Runtime.isFiberFailure(error)
