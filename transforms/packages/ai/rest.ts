// What stays of @effect/ai, and what is remade.
import type { Advice } from "../../../src/kit/index.js"
import { forModules, membersOf } from "../services/rows.js"

/** Each of `kinds` with each of `endings`, in which `*` stands for the kind. */
const each = (kinds: string, endings: string): string =>
  kinds
    .split(/\s+/)
    .map((kind) => endings.replaceAll("*", kind))
    .join(" ")

const responseParts = `DocumentSource Error File Finish ReasoningDelta ReasoningEnd Reasoning ReasoningStart
  ResponseMetadata TextDelta TextEnd Text TextStart ToolCall ToolParamsDelta ToolParamsEnd ToolParamsStart ToolResult UrlSource`

export const unchangedInAi: ReadonlyArray<string> = membersOf({
  "ai/AiError": ":AiError AiError isAiError",
  "ai/Chat":
    ":Chat :ChatNotFoundError :Persisted :Persistence :Persistence.Service Chat ChatNotFoundError Persistence empty fromPrompt",
  "ai/EmbeddingModel": ":EmbeddingModel EmbeddingModel",
  "ai/IdGenerator": ":IdGenerator :MakeOptions :Service IdGenerator defaultIdGenerator layer make",
  "ai/LanguageModel": `:ExtractError :GenerateObjectResponse :GenerateTextOptions :GenerateTextResponse :LanguageModel
    :ProviderOptions :ToolChoice GenerateObjectResponse GenerateTextResponse LanguageModel generateText make streamText`,
  "ai/McpSchema": ":Param param",
  "ai/McpServer":
    ":McpServer :ResourceCompletions :ValidateCompletions McpServer elicit registerResource registerToolkit resource toolkit",
  "ai/Model": ":Model :ProviderName ProviderName",
  "ai/Prompt": `${each("Assistant System Tool User", ":*Message :*MessageEncoded :*MessageOptions *Message")}
    ${each("Assistant Tool User", ":*MessagePart :*MessagePartEncoded")}
    ${each("File Reasoning Text ToolCall ToolResult", ":*Part :*PartEncoded :*PartOptions *Part")}
    ${each("BaseMessage BasePart Message Part Prompt", ":* :*Encoded")} :MessageConstructorParams :PartConstructorParams
    :ProviderOptions :RawInput Message Prompt ProviderOptions appendSystem assistantMessage empty filePart fromMessages
    fromResponseParts isMessage isPart isPrompt make makeMessage makePart prependSystem reasoningPart setSystem
    systemMessage textPart toolCallPart toolMessage toolResultPart userMessage`,
  "ai/Response": `${each(responseParts, ":*Part :*PartEncoded :*PartMetadata *Part")}
    ${each("AllParts AnyPart BasePart Part StreamPart", ":* :*Encoded")} :BaseToolResult :ConstructorParams :FinishReason
    :ProviderMetadata :ToolCallParts :ToolResultFailure :ToolResultParts :ToolResultSuccess :Usage AllParts FinishReason
    Part ProviderMetadata StreamPart isPart toolCallPart`,
  "ai/Tokenizer": ":Service :Tokenizer Tokenizer make",
  "ai/Tool": `:Any :AnyProviderDefined :EmptyParams :Failure :FailureEncoded :FailureMode :Handler :HandlerError
    :HandlerResult :HandlersFor :Name :Parameters :ParametersEncoded :ParametersSchema :ProviderDefinedTypeId
    :RequiresHandler :Result :ResultEncoded :Success :SuccessEncoded :SuccessSchema :Title :Tool :TypeId Destructive
    EmptyParams Idempotent OpenWorld ProviderDefinedTypeId Readonly Title TypeId getDescription isProviderDefined
    isUserDefined unsafeSecureJsonParse`,
  "ai/Toolkit": `:Any :HandlersFrom :MergeRecords :MergedTools :SimplifyRecord :Toolkit :Tools :ToolsByName :WithHandler
    :WithHandlerTools empty make merge`
})

export const goneFromAi: Readonly<Record<string, Advice>> = {
  ...forModules("ai", "McpSchema", {
    message: "v4's schemas of MCP follow later versions of the protocol, and many have other fields.",
    fix: "Compare this one with its namesake in `McpSchema` of effect/ai."
  }),
  ...forModules("ai", "Telemetry", {
    message: "v4 follows newer conventions of OpenTelemetry, with other attributes.",
    fix: "Adapt this to `Telemetry` of effect/ai, and check the dashboards that read these spans."
  }),
  ...forModules("ai", "AiError", {
    message: "v4's errors no longer hold the request, and hold less of the response.",
    fix: "Use the `reason` of an AiError, and `AiError.HttpContext`."
  }),
  ...forModules("ai", "Response Tool", {
    message: "v4 has changed the fields or the type parameters of this, or dropped it.",
    fix: "Build parts with `Response.makePart(type, fields)`, and compare the rest with its namesake in effect/ai."
  })
}
