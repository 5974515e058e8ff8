import { AiError, LanguageModel, Prompt } from "@effect/ai"
import { Effect, Layer, Schema, Stream } from "effect"

const Echo = Layer.effect(
  LanguageModel.LanguageModel,
  LanguageModel.make({
    generateText: ({ prompt }) =>
      prompt.content.length > 2
        ? Effect.fail(new AiError.MalformedInput({ module: "Echo", method: "generateText", description: "too long" }))
        : Effect.succeed([
            { type: "text", text: `${prompt.content.length} messages` },
            { type: "finish", reason: "stop", usage: { inputTokens: 3, outputTokens: 4, totalTokens: 7, reasoningTokens: 1 } }
          ]),
    streamText: () => Stream.empty
  })
)

const prompt = Prompt.make("one").pipe(Prompt.merge("two"))
const ask = (model: LanguageModel.Service) => model.generateText({ prompt })

export const observeAnswers = () =>
  Effect.gen(function* () {
    const { text, usage } = yield* ask(yield* LanguageModel.LanguageModel)
    const object = yield* LanguageModel.generateObject({ prompt, schema: Schema.Struct({ n: Schema.Int }) }).pipe(
      Effect.catchTag("MalformedOutput", (error) => Effect.succeed(error.module))
    )
    const long = yield* LanguageModel.generateText({ prompt: Prompt.merge(prompt, "three") }).pipe(
      Effect.catchTags({ MalformedInput: () => Effect.succeed("refused") })
    )
    return [text, usage.inputTokens, usage.reasoningTokens, object, long]
  }).pipe(Effect.provide(Echo), Effect.runPromise)
