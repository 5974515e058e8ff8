import {
  at,
  code,
  defineTransform,
  filesMentioning,
  isClass,
  isTypeScript,
  moduleOf,
  newLine,
  type Node,
  onSyntax,
  parentOf,
  patch,
  rangeOf,
  styleOf,
  textOf,
  verbatim
} from "../../src/kit/index.js"
import { asService, declaresMiddleware, middlewareDeclaredBy } from "./rpc/middleware-class.js"
import { isImplementedIn, isMiddlewareFunction, rewriteMiddlewareFunction } from "./rpc/middleware-functions.js"
import { advised, noted, renames } from "./services/rows.js"

const OLD = "@effect/rpc/RpcMiddleware"
const becomes = "`RpcMiddleware.Service<Self, { provides }>()(id, { error })`"

/** The service that a class provides, if another file may implement it without naming that service. */
function providedElsewhere(body: Node): Node | undefined {
  const owner = parentOf(body)
  const base = isClass(owner) ? owner.superClass : undefined
  if (!isClass(owner) || !owner.id || !declaresMiddleware(base)) return undefined
  const module = moduleOf(body)
  const implementing = new RegExp(`\\b${owner.id.name.replaceAll("$", "\\$")}(\\.of\\(|\\s*,|\\)\\()`)
  const isElsewhere = filesMentioning(body, implementing).some((file) => file !== module.file)
  return isElsewhere || !isImplementedIn(module, base) ? middlewareDeclaredBy(base).provides : undefined
}

export default defineTransform({
  id: "rpc-middleware",
  kind: "restructure",
  summary: "An Rpc middleware becomes a service, and its function runs the rest of the request",
  rules: {
    ...advised(OLD, { Tag: { message: "v4 declares a middleware with other options.", fix: `Write ${becomes}.` } }),
    [`${OLD}.layerClient`]: noted("rpc-client-middleware", "Several run in the reverse order.")
  },
  types: {
    ...renames(OLD, "effect/rpc/RpcMiddleware", {
      TagClassAny: "AnyService",
      TagClassAnyWithProps: "AnyServiceWithProps"
    }),
    ...advised(OLD, {
      "RpcMiddleware RpcMiddlewareWrap RpcMiddlewareClient Any": {
        message: "In v4 a middleware's function is given the rest of the request, and has other type parameters.",
        fix: 'Type it as `Middleware["Service"]`, and write `(next, options) => ...`.'
      }
    })
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "an Rpc middleware's class",
      becomes,
      isCertain: true,
      when: declaresMiddleware,
      rewrite: asService
    }),
    onSyntax(["ClassBody"], {
      api: "an Rpc middleware's provides",
      becomes: "A static member, if another file may implement the middleware",
      isCertain: true,
      when: (body) => providedElsewhere(body) !== undefined,
      rewrite: (body) => {
        const module = moduleOf(body)
        const service = verbatim(textOf(providedElsewhere(body) as Node))
        const member = code`static ${isTypeScript(module.file) ? "readonly " : ""}provides = ${service}${styleOf(module).semicolon()}`
        if (body.body.length === 0) return code`{${newLine(1)}${member}${newLine(0)}}`
        return patch(body, [[at(rangeOf(body).start + 1), [newLine(1), member]]])
      }
    }),
    onSyntax(["ArrowFunctionExpression", "FunctionExpression", "CallExpression", "Identifier", "MemberExpression"], {
      api: "an Rpc middleware's function",
      becomes:
        "`(next, options) => Effect.provideServiceEffect(next, Service, effect)`, or `Effect.andThen(effect, next)` if it provides nothing. On a client, `Effect.flatMap(request, next)`",
      isCertain: true,
      when: isMiddlewareFunction,
      rewrite: rewriteMiddlewareFunction
    })
  ]
})
