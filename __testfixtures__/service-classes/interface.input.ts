import { Effect, Layer } from "effect"

interface MailerApi {
  readonly send: (to: string) => Effect.Effect<string, "bounced">
}

class Mailer extends Effect.Service<MailerApi>()("Mailer", {
  sync: () => ({ send: (to: string) => Effect.succeed(to) })
}) {}

const failing: MailerApi = { send: () => Effect.fail("bounced") }
const sent = Effect.flatMap(Mailer, (mailer) => mailer.send("ada")).pipe(Effect.mapError((reason) => reason.length))

export const observeBoth = () =>
  [Mailer.Default, Layer.succeed(Mailer, failing)].map((layer) => Effect.runSync(Effect.merge(Effect.provide(sent, layer))))
