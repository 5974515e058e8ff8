import { Effect, Random } from "effect"

const always = (draw: Effect.Effect<number>, test: (n: number) => boolean) =>
  Effect.runSync(Effect.replicateEffect(draw, 100)).every(test)

export const observeBounds = () => [
  always(Random.nextIntBetween(0, 2, { halfOpen: true }), (n) => n < 2),
  always(Effect.map(Random.nextInt, Math.abs), (n) => n >= 0),
  always(Random.nextBetween(1, 2), (n) => n >= 1 && n < 2)
]

export const observeShuffle = () => Effect.runSync(Random.shuffle([2, 1, 3])).sort()
