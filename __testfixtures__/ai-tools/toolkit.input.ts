import { Tool, Toolkit } from "@effect/ai"
import { Effect, Redacted, Schema } from "effect"

const Login = Tool.make("Login", {
  parameters: { user: Schema.String },
  success: Schema.Struct({ token: Schema.RedactedFromSelf(Schema.String), note: Schema.optional(Schema.String) })
})
const Double = Tool.make("Double").setParameters({ n: Schema.Int }).setSuccess(Schema.Int)
class Tools extends Toolkit.make(Login, Double) {}

const handlers = Tools.toContext({
  Login: ({ user }) => Effect.succeed({ token: Redacted.make(user), note: undefined }),
  Double: ({ n }) => Effect.succeed(n * 2)
})

export const observeResults = () =>
  Effect.gen(function* () {
    const tools = yield* Effect.provide(Tools, yield* handlers)
    const login = yield* tools.handle("Login", { user: "ann" })
    return [JSON.stringify(login.encodedResult), yield* tools.handle("Double", { n: 2 })]
  }).pipe(Effect.runPromise)
