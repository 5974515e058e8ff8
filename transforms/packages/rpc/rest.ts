// What stays of @effect/rpc, and what is remade.
import type { Advice } from "../../../src/kit/index.js"
import { membersOf } from "../services/rows.js"

export const unchangedInRpc: ReadonlyArray<string> = membersOf({
  "rpc/Rpc": `:AddError :AddMiddleware :Any :AnyWithProps :Error :ErrorExit :ErrorSchema :ExcludeProvides :Exit
    :ExtractProvides :ExtractTag :Handler :IsStream :Middleware :MiddlewareClient :Payload :PayloadConstructor :Prefixed
    :ResultFrom :Rpc :Success :SuccessChunk :SuccessEncoded :SuccessExit :SuccessSchema :Tag :ToHandler :ToHandlerFn
    :Wrapper fork isRpc isWrapper uninterruptible wrap`,
  "rpc/RpcGroup": ":Any :HandlerFrom :HandlersFrom :RpcGroup :Rpcs make",
  "rpc/RpcClient":
    ":FromGroup :Protocol :RpcClient :RpcClient.Flat :RpcClient.From Protocol make makeNoSerialization withHeaders",
  "rpc/RpcClientError": ":RpcClientError",
  "rpc/RpcMiddleware": ":ForClient :SuccessValue :TypeId TypeId",
  "rpc/RpcSchema": ":Stream isStreamSchema",
  "rpc/RpcSerialization": `:Parser :RpcSerialization :StreamOptions RpcSerialization json jsonRpc layerJson layerJsonRpc
    layerNdJsonRpc layerNdjson layerNdjsonWith makeNdjson ndJsonRpc ndjson`,
  "rpc/RpcServer": ":Protocol :RpcServer Protocol layer make makeNoSerialization",
  "rpc/RpcTest": "makeClient",
  "rpc/RpcWorker":
    ":InitialMessage :InitialMessage.Encoded InitialMessage initialMessage layerInitialMessage makeInitialMessage",
  "rpc/RpcMessage":
    ":Eof :FromClient :FromClientEncoded :FromServer :FromServerEncoded :Ping :Pong constEof constPing constPong"
})

export const goneFromRpc: Readonly<Record<string, Advice>> = {
  "@effect/rpc/RpcMessage": {
    message: "v4's messages differ: an id is a number or a string, and a cause is an array.",
    fix: "Adapt this code to `RpcMessage` of effect/rpc, and deploy both ends together."
  }
}
