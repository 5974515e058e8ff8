import { Context, Effect, Result, Schema } from "effect"
import { Booking } from "./model.js"

class Limit extends Context.Tag("Limit")<Limit, number>() {}

export const fits = (input: unknown): boolean =>
  Effect.gen(function* () {
    const booking = yield* Schema.decodeUnknownEffect(Booking)(input)
    return booking.guests <= (yield* Limit)
  }).pipe(
    Effect.catchAll(() => Effect.succeed(false)),
    Effect.provideService(Limit, 2),
    Effect.runSync
  )

export const isBooking = (input: unknown): boolean => Result.isSuccess(Schema.decodeUnknownResult(Booking)(input))
