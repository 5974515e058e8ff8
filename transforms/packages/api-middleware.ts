import { defineTransform, leftForAPerson, onSyntax, renamed } from "../../src/kit/index.js"
import { rewriteBody } from "./http/middleware-bodies.js"
import { isMiddlewareDeclaration, rewriteDeclaration } from "./http/middleware-class.js"
import { isMiddlewareBody } from "./http/middleware-sites.js"
import { PLATFORM } from "./http/names.js"

const becomes = "`HttpApiMiddleware.Service<Self, { provides }>()(id, { error, security })`"

export default defineTransform({
  id: "api-middleware",
  kind: "restructure",
  summary: "An API's middleware becomes a service, and its implementation a function of the handler",
  rules: {
    [`${PLATFORM}HttpApiMiddleware.Tag`]: {
      ...leftForAPerson({ message: "v4 declares a middleware with other options.", fix: `Write ${becomes}.` }),
      becomes,
      differs: undefined
    },
    [`${PLATFORM}HttpApiSecurity.annotateContext`]: renamed("effect/http-api/HttpApiSecurity.annotateMerge")
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "a middleware's class",
      becomes,
      isCertain: true,
      when: isMiddlewareDeclaration,
      rewrite: rewriteDeclaration
    }),
    onSyntax(["CallExpression", "ObjectExpression", "Identifier", "MemberExpression", "NewExpression"], {
      api: "a middleware's implementation",
      becomes:
        "`(next) => Effect.provideServiceEffect(next, Service, effect)`, or `Effect.andThen(effect, next)` if it provides nothing. A security handler takes `(next, { credential })`",
      differs: "A bearer token must follow the scheme `Bearer`, and a password may hold a colon.",
      isCertain: true,
      when: isMiddlewareBody,
      rewrite: rewriteBody
    })
  ]
})
