import { Context, Effect, Layer } from "effect"

interface MailerApi {
  readonly send: (to: string) => Effect.Effect<string, "bounced">
}

class Mailer extends Context.Service<MailerApi, MailerApi>()("Mailer", {
  make: Effect.sync(() => ({ send: (to: string) => Effect.succeed(to) }))
}) {
  static readonly Default = Layer.effect(this, this.make)
}

const failing: MailerApi = { send: () => Effect.fail("bounced") }
const sent = Effect.flatMap(Mailer, (mailer) => mailer.send("ada")).pipe(Effect.mapError((reason) => reason.length))

export const observeBoth = () =>
  [Mailer.Default, Layer.succeed(Mailer, failing)].map((layer) => Effect.runSync(Effect.catch(Effect.provide(sent, layer), Effect.succeed)))
