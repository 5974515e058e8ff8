import { Chunk, Effect, Random } from "effect"

const always = (draw: Effect.Effect<number>, test: (n: number) => boolean) =>
  Effect.runSync(Effect.replicateEffect(draw, 100)).every(test)

export const observeBounds = () => [
  always(Random.nextIntBetween(0, 2), (n) => n < 2),
  always(Random.nextInt, (n) => n >= 0),
  always(Random.nextRange(1, 2), (n) => n >= 1 && n < 2)
]

export const observeShuffle = () => Chunk.toArray(Effect.runSync(Random.shuffle([2, 1, 3]))).sort()
