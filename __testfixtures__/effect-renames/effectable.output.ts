import { Effect, Effectable } from "effect"

class Answer extends Effectable.Class<number> {
  asEffect() {
    return Effect.succeed(42)
  }
}

export const observeAnswer = () => Effect.runSync(Effect.map(new Answer(), (n) => n + 1))
