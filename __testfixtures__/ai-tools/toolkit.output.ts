import { Effect, Option, Redacted, Schema, Stream } from "effect"
import { Tool, Toolkit } from "effect/ai"
import * as SchemaCompat from "../schema-compat"

const Login = Tool.make("Login", {
  parameters: Schema.Struct({ user: Schema.String }),
  success: SchemaCompat.plainJson(Schema.Struct({ token: Schema.Redacted(Schema.String), note: Schema.optional(Schema.String) }))
})
const Double = Tool.make("Double").setParameters(Schema.Struct({ n: Schema.Int })).setSuccess(Schema.Int)
class Tools extends Toolkit.make(Login, Double) {}

const handlers = Tools.toHandlers({
  Login: ({ user }) => Effect.succeed({ token: Redacted.make(user), note: undefined }),
  Double: ({ n }) => Effect.succeed(n * 2)
})

export const observeResults = () =>
  Effect.gen(function* () {
    const tools = yield* Effect.provide(Tools, yield* handlers)
    const login = yield* tools.handle("Login", { user: "ann" }).pipe(
      Effect.flatMap(Stream.runLast),
      Effect.map(Option.getOrThrow),
      Effect.map(({ encodedResult, isFailure, result }) => ({ encodedResult, isFailure, result }))
    )
    return [JSON.stringify(login.encodedResult), yield* tools.handle("Double", { n: 2 }).pipe(
      Effect.flatMap(Stream.runLast),
      Effect.map(Option.getOrThrow),
      Effect.map(({ encodedResult, isFailure, result }) => ({ encodedResult, isFailure, result }))
    )]
  }).pipe(Effect.runPromise)
