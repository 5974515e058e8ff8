import { FiberRef } from "effect"

const steps = FiberRef.unsafeMake(0, { join: Math.max })

export const set = FiberRef.set(steps, 1)
export const update = FiberRef.update(steps, (n) => n + 1)
export const modify = FiberRef.modify(steps, (n) => [n, n + 1])
