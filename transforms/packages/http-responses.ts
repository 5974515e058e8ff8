import {
  call,
  callOf,
  code,
  defineTransform,
  isCall,
  linkOf,
  type Node,
  onSyntax,
  parentOf,
  renamed,
  table
} from "../../src/kit/index.js"
import { expectedOf } from "../effect/values/positions.js"
import { projectMentions } from "./errors/family.js"
import { PLATFORM } from "./http/names.js"
import { pipelineOf, stepsFor } from "./http/pipes.js"
import {
  givesResponse,
  isResponse,
  isResponseAsEffect,
  onlyMapsToResponse,
  takesEffect
} from "./http/response-values.js"

const mayConcern = (node: Node): boolean => projectMentions(node, /HttpServerResponse/)
const asEffect = { api: "a response as an effect", isCertain: true }

export default defineTransform({
  id: "http-responses",
  kind: "restructure",
  summary: "A server's response is no longer an effect, and its unsafe functions change their names",
  rules: table(
    `${PLATFORM}HttpServerResponse`,
    {
      unsafeJson: "jsonUnsafe",
      unsafeSetCookie: "setCookieUnsafe",
      unsafeSetCookies: "setCookiesUnsafe",
      expireCookie: "expireCookieUnsafe",
      isServerResponse: "isHttpServerResponse"
    },
    (name) => renamed(`effect/http/HttpServerResponse.${name}`)
  ),
  syntax: [
    onSyntax(["YieldExpression"], {
      ...asEffect,
      becomes: "The response without `yield*`",
      when: ({ delegate, argument }) => delegate && !!argument && mayConcern(argument) && isResponse(argument),
      rewrite: ({ argument }) => argument ?? undefined
    }),
    onSyntax(["MemberExpression"], {
      ...asEffect,
      becomes: "`Effect.map` for an `Effect.flatMap` whose callback gives a response",
      keys: ["flatMap"],
      when: (node) => mayConcern(node) && onlyMapsToResponse(callOf(node)),
      rewrite: () => "Effect.map"
    }),
    onSyntax(["CallExpression", "MemberExpression"], {
      ...asEffect,
      becomes: "`Effect.succeed` after a function that gives a response, where an effect is wanted of it",
      within: ["CallExpression"],
      when: (node) => givesResponse(linkOf(node).api, isCall(node)) && !callOf(node) && !isResponse(node),
      rewrite: (node) => {
        const call = parentOf(node) as Node
        const { steps } = pipelineOf(call)
        const index = steps.findIndex((step) => step.node === node)
        if (index >= 0) return takesEffect(steps[index + 1]?.api) ? stepsFor(node, [node, "Effect.succeed"]) : undefined
        const role = onlyMapsToResponse(call) ? undefined : expectedOf(node, "effect")
        return role && code`(value) => Effect.succeed(${node}(value))`
      }
    }),
    onSyntax(["CallExpression", "Identifier", "MemberExpression", "YieldExpression"], {
      ...asEffect,
      becomes: "`Effect.succeed(response)`",
      when: (node) => mayConcern(node) && !callOf(node) && isResponseAsEffect(node),
      rewrite: (node) => call("Effect.succeed", node)
    })
  ]
})
