import { Effect, Layer, Match, Schema, Stream } from "effect"
import { AiError, LanguageModel, Prompt } from "effect/ai"

const Echo = Layer.effect(
  LanguageModel.LanguageModel,
  LanguageModel.make({
    generateText: ({ prompt }) =>
      prompt.content.length > 2
        ? Effect.fail(AiError.make({ module: "Echo", method: "generateText", reason: new AiError.InvalidUserInputError({ description: "too long" }) }))
        : Effect.succeed([
            { type: "text", text: `${prompt.content.length} messages` },
            { type: "finish", reason: "stop", usage: { inputTokens: { total: 3 }, outputTokens: { total: 4, reasoning: 1 } } }
          ]),
    streamText: () => Stream.empty
  })
)

const prompt = Prompt.make("one").pipe(Prompt.concat("two"))
const ask = (model: LanguageModel.LanguageModel) => model.generateText({ prompt })

export const observeAnswers = () =>
  Effect.gen(function* () {
    const { text, usage } = yield* ask(yield* LanguageModel.LanguageModel)
    const object = yield* LanguageModel.generateObject({ prompt, schema: Schema.Struct({ n: Schema.Int }) }).pipe(
      Effect.catchIf(
        (error) => (error.reason._tag === "InvalidOutputError" || error.reason._tag === "StructuredOutputError" || error.reason._tag === "ToolParameterValidationError" || error.reason._tag === "ToolNotFoundError"),
        (error) => Effect.succeed(error.module)
      )
    )
    const long = yield* LanguageModel.generateText({ prompt: Prompt.concat(prompt, "three") }).pipe(
      Effect.catchTags({
        AiError: (error) => Match.value(error).pipe(
          Match.when(
            (error) => (error.reason._tag === "InvalidUserInputError" || error.reason._tag === "InvalidToolResultError" || error.reason._tag === "ToolResultEncodingError"),
            () => Effect.succeed("refused")
          ),
          Match.orElse(Effect.fail)
        )
      })
    )
    return [text, usage.inputTokens.total, usage.outputTokens.reasoning, object, long]
  }).pipe(Effect.provide(Echo), Effect.runPromise)
