import {
  call,
  code,
  constantValueOf,
  defineTransform,
  isMember,
  keyOf,
  type Node,
  onSyntax,
  parentOf,
  type PlainRule,
  quoted,
  renamed,
  table
} from "../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { aiErrors } from "./ai/errors.js"
import { otherCounts, regrouped, usageRules } from "./ai/usage.js"
import { fileMentions, projectMentions } from "./errors/family.js"
import { converted, memberRules } from "./platform/services.js"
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

const unfolded = {
  message: "v4's AiError has `module`, `method` and a `reason`, which holds the rest under other names.",
  fix: "Read `message`, or test `reason._tag` and read that reason."
}

const rawParameters = {
  message: "v4 leaves a tool call's `params` as the model sent them, and types them `unknown`. v3 decoded them.",
  fix: "Decode them with `Schema.decodeUnknownEffect(Schema.toCodecJson(tool.parametersSchema))`."
}

/** A member, or a property of a pattern, of a value that may be of a type that matches. */
function isReadFrom(node: Node, api: RegExp, mention: RegExp): boolean {
  const owner = isMember(node) ? node.object : parentOf(node)
  if (!owner || owner.type === "ObjectExpression" || !projectMentions(node, HINT)) return false
  const type = knownTypeOf(owner)
  if (type) return type.members().some((each) => api.test(apiOfType(each) ?? ""))
  return fileMentions(node, mention) && isMember(node) && /^(params|description)$/.test(keyOf(node) ?? "")
}

const READS = ["MemberExpression", "OptionalMemberExpression", "ObjectProperty"] as const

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
    [`${AI}Response.makePart`]: {
      becomes: "The same. A tool's result and a response's metadata are a `manual` finding",
      rewrite: (use) =>
        /^(tool-result|response-metadata)$/.test(String(constantValueOf(use.args[0])))
          ? use.manual({
              message: "In v4 a tool's result has `preliminary` and no `providerName`, and metadata holds no Options.",
              fix: "Add `preliminary: false`, or pass the values themselves."
            })
          : undefined
    },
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
    onSyntax(READS, {
      api: "an AiError's details",
      becomes: "A `manual` finding",
      differs: unfolded.message,
      keys: ["description", "cause", "request", "response", "body"],
      when: (node) => isReadFrom(node, /^@effect\/ai\/AiError\./, /Malformed(In|Out)put|AiError/),
      rewrite: (_, use) => use.manual(unfolded)
    }),
    onSyntax(READS, {
      api: "a tool call's params",
      becomes: "The same, with a finding",
      differs: rawParameters.message,
      keys: ["params"],
      when: (node) => isReadFrom(node, /^@effect\/ai\/Response\.ToolCallPart$/, /toolCalls|"tool-call"/),
      rewrite: (node, use) => (isMember(parentOf(node)) ? use.manual(rawParameters) : void use.review(rawParameters))
    }),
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
