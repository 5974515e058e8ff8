import { Effect, Layer, Runtime, Supervisor } from "effect"

export const tracked = Effect.flatMap(Supervisor.track, (supervisor) => Effect.supervised(Effect.void, supervisor))
export const passed = Layer.passthrough(Layer.empty)
export const isFailure = (error: unknown) => Runtime.isFiberFailure(error)
