import { defineTransform, inTicks, onSyntax, type PlainRule, statementOf, table, textOf } from "../../src/kit/index.js"
import { isClientCall, rewriteClientCall } from "./http/client-calls.js"
import { PLATFORM } from "./http/names.js"
import { handlerEditAt } from "./http/requests.js"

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
    onSyntax(["CallExpression", "OptionalCallExpression"], {
      api: "a client's request",
      becomes: '`params`, `query`, and `responseMode: "decoded-and-response"` for `withResponse: true`',
      when: isClientCall,
      rewrite: rewriteClientCall
    })
  ]
})
