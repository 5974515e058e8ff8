import {
  defineTransform,
  inTicks,
  keyOf,
  onSyntax,
  parentOf,
  patch,
  type PlainRule,
  quoted,
  statementOf,
  table,
  textOf
} from "../../src/kit/index.js"
import { isRequestForClient, readsClientRequest, rewriteClientRequest } from "./http/client-calls.js"
import { PLATFORM } from "./http/names.js"
import { handlerEditAt, NEW_KEYS, OLD_KEYS } from "./http/requests.js"

const client = (_: unknown, api: string): PlainRule => ({
  becomes: `${inTicks(api.replace(PLATFORM, ""))}, whose methods take \`params\` and \`query\``,
  differs: "Path parameters are percent-encoded, and an error's body that cannot be read is an `HttpClientError`.",
  rewrite: (use) => {
    use.note("http-client")
    if (/ParseError/.test(textOf(statementOf(use.node))))
      use.review({
        message:
          "Where the body of a declared error cannot be decoded, v3 failed with a `ParseError`, and v4 fails with an `HttpClientError`.",
        fix: "Handle that tag too, if such a response can arrive."
      })
    return undefined
  }
})

export default defineTransform({
  id: "api-requests",
  kind: "rename",
  summary: "A request's path and urlParams become params and query, in handlers and in the calls of clients",
  rules: table(`${PLATFORM}HttpApiClient`, { "make makeWith group endpoint": true }, client),
  syntax: [
    onSyntax(
      [
        "Identifier",
        "ObjectProperty",
        "MemberExpression",
        "OptionalMemberExpression",
        "CallExpression",
        "ArrowFunctionExpression"
      ],
      {
        api: "a handler's request",
        becomes: "`params` and `query`. A handler that declares the old keys in a type of its own is given them",
        when: (node) => handlerEditAt(node) !== undefined,
        rewrite: handlerEditAt
      }
    ),
    onSyntax(["ObjectExpression", "Identifier"], {
      api: "a client's request",
      becomes: '`params`, `query`, and `responseMode: "decoded-and-response"` for `withResponse: true`',
      when: isRequestForClient,
      rewrite: rewriteClientRequest
    }),
    onSyntax(["MemberExpression"], {
      api: "a part of a client's request",
      becomes: "`.params` or `.query`",
      keys: OLD_KEYS,
      when: (node) => !node.computed && readsClientRequest(node.object),
      rewrite: (node) => patch(node, [[node.property, NEW_KEYS[keyOf(node) ?? ""] ?? ""]])
    }),
    onSyntax(["StringLiteral"], {
      api: "the type of a part of a client's request",
      becomes: '`["params"]` or `["query"]`',
      keys: OLD_KEYS,
      within: ["TSLiteralType"],
      rewrite: (node) => {
        const access = parentOf(parentOf(node) ?? node)
        const isOfClient = access?.type === "TSIndexedAccessType" && readsClientRequest(access.objectType)
        return isOfClient ? quoted(NEW_KEYS[node.value] ?? "") : undefined
      }
    })
  ]
})
