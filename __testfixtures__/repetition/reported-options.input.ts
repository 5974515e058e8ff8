import { Effect, type Schedule } from "effect"

interface Polling {
  readonly schedule: Schedule.Schedule<number>
}

export const poll = (options: Polling) => Effect.repeat(Effect.succeed("a"), options)
export const bySchedule = (schedule: Schedule.Schedule<number>) => Effect.repeat(Effect.succeed("a"), schedule)
