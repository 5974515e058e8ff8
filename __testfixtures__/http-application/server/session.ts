import { HttpApiError } from "@effect/platform"
import { Effect, Layer, Redacted } from "effect"
import { Session } from "../api/session"
import { Member } from "../domain"

export const SessionLive = Layer.succeed(Session, {
  bearer: (token) =>
    Redacted.value(token) === "card"
      ? Effect.succeed(new Member({ name: "Ann", nickname: undefined, pin: Redacted.make("1234") }))
      : Effect.fail(new HttpApiError.Unauthorized())
})
