import { code, defineTransform } from "../../src/kit/index.js"
import { foldedErrors } from "./errors/folded.js"

const errors = foldedErrors({
  module: "@effect/platform/HttpClientError",
  parent: "effect/http/HttpClientError.HttpClientError",
  hint: /Http(Api)?Client/,
  moved: ["description", "methodAndUrl"],
  members: {
    ResponseError: {
      reasons: { StatusCode: "StatusCodeError", Decode: "DecodeError", EmptyBody: "EmptyBodyError" },
      reasonType: "effect/http/HttpClientError.ResponseError",
      own: ["response"],
      test: (reason, isNegated) => (isNegated ? code`!("response" in ${reason})` : code`"response" in ${reason}`)
    },
    RequestError: {
      reasons: { Transport: "TransportError", Encode: "EncodeError", InvalidUrl: "InvalidUrlError" },
      reasonType: "effect/http/HttpClientError.RequestError",
      test: (reason, isNegated) => (isNegated ? code`"response" in ${reason}` : code`!("response" in ${reason})`)
    }
  }
})

export default defineTransform({
  id: "client-errors",
  kind: "restructure",
  summary: "A client's RequestError and ResponseError become reasons of HttpClientError",
  ...errors
})
