import { call, code, defineTransform, type PlainRule, quoted, renamed, table } from "../../src/kit/index.js"
import { aiErrors } from "./ai/errors.js"
import { otherCounts, regrouped, usageRules } from "./ai/usage.js"
import { byHand, converted, memberRules } from "./platform/services.js"
import { advised, noted, renames, reviewed } from "./services/rows.js"

const AI = "@effect/ai/"
const HINT = /@effect\/ai/

const parts = `errorPart filePart finishPart reasoningDeltaPart reasoningEndPart reasoningPart reasoningStartPart
  textDeltaPart textEndPart textPart textStartPart toolParamsDeltaPart toolParamsEndPart toolParamsStartPart`

const part = (_: null, api: string): PlainRule => {
  const type = api.replace(/.*\.|Part$/g, "").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  return {
    becomes: `\`Response.makePart("${type}", ...)\``,
    rewrite: ({ args: [fields] }) => fields && call("effect/ai/Response.makePart", quoted(type), fields)
  }
}

const storedChats = reviewed({
  message: "v4 reads a chat with its own schema of messages, which has changed.",
  fix: "Try it on chats that v3 stored."
})

const unfolded = byHand(
  "v4's AiError has `module`, `method` and a `reason`, which holds the rest under other names.",
  "Read `message`, or test `reason._tag` and read that reason."
)
const errorMembers = {
  MalformedOutput: "description cause",
  MalformedInput: "description cause",
  UnknownError: "description cause",
  HttpRequestError: "description cause request",
  HttpResponseError: "description request response body",
  AiError: "description cause"
}

export default defineTransform({
  id: "ai-models",
  kind: "restructure",
  summary: "Keeps prompts, responses, token counts and embeddings, and folds the errors into AiError",
  rules: {
    ...aiErrors.rules,
    ...renames(`${AI}Prompt`, "effect/ai/Prompt", { merge: "concat" }),
    [`${AI}Prompt.FromJson`]: {
      becomes: "`Schema.fromJsonString(Prompt.Prompt)`",
      rewrite: () => "Schema.fromJsonString(effect/ai/Prompt.Prompt)"
    },
    ...table(`${AI}Response`, { [parts]: null }, part),
    [`${AI}Response.Usage`]: {
      becomes: "The same, with its counts in two objects",
      rewrite: (use) => {
        const usage = use.node.type === "NewExpression" ? regrouped(use.args[0]) : undefined
        return usage ? code`new effect/ai/Response.Usage(${usage})` : use.manual(otherCounts)
      }
    },
    [`${AI}LanguageModel.generateObject`]: noted("ai-schemas", "The schema passes through the JSON codec."),
    ...table(`${AI}Chat`, { "fromExport fromJson layerPersisted makePersisted": storedChats }, (rule) => rule),
    ...advised(`${AI}Model`, {
      make: {
        message: "v4 asks for the model's name too, and a model is no longer an Effect.",
        fix: "Write `Model.make(provider, name, layer)`, and `yield* model.captureRequirements` for `yield* model`."
      }
    }),
    ...advised(`${AI}EmbeddingModel`, {
      "make makeDataLoader": {
        message: "v4's `embedMany` takes `{ inputs }` and gives `{ results, usage }`, and there is no cache.",
        fix: "Adapt it for `EmbeddingModel.make`, and shape its `resolver` with RequestResolver."
      }
    })
  },
  types: {
    ...aiErrors.types,
    ...Object.fromEntries(
      ["LanguageModel", "Chat", "EmbeddingModel"].map((name) => [
        `${AI}${name}.Service`,
        renamed(`effect/ai/${name}.${name}`)
      ])
    ),
    ...renames(`${AI}LanguageModel`, "effect/ai/LanguageModel", { ExtractContext: "ExtractServices" }),
    ...advised(`${AI}LanguageModel`, {
      GenerateObjectOptions: {
        message: "v4's type takes the schema.",
        fix: "Write `GenerateObjectOptions<Tools, typeof schema>`."
      }
    })
  },
  syntax: [
    ...aiErrors.syntax,
    ...usageRules,
    ...Object.entries(errorMembers).flatMap(([name, keys]) =>
      memberRules(`${AI}AiError.${name}`, HINT, { [keys]: unfolded })
    ),
    ...memberRules(`${AI}EmbeddingModel.Service`, /EmbeddingModel/, {
      embed: converted("({ vector }) => [...vector]"),
      embedMany: converted("({ embeddings }) => embeddings.map(({ vector }) => [...vector])")
    }),
    ...memberRules(`${AI}Response.ResponseMetadataPart`, HINT, {
      "id modelId timestamp": {
        becomes: "`Option.fromUndefinedOr` of it",
        rewrite: (member) => call("Option.fromUndefinedOr", member)
      }
    })
  ]
})
