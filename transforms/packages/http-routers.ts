import {
  array,
  call,
  code,
  defineTransform,
  isSpread,
  type Node,
  objectLiteral,
  onSyntax,
  parentOf,
  type Part,
  type PlainRule,
  propertyOf,
  table,
  typeArguments,
  unwrap,
  type Use,
  valueOf,
  withName
} from "../../src/kit/index.js"
import { projectMentions } from "./errors/family.js"
import { PLATFORM } from "./http/names.js"
import { continuationOf, endOfPipeline } from "./http/pipes.js"
import { isRouter, JOINERS, routerCalling, VERBS, WRAPPERS } from "./http/router-values.js"
import { asEffect, isRouterPipeline, isUsedAsApp, rewritePipeline, routesHandler } from "./http/routes.js"

const ROUTER = `${PLATFORM}HttpRouter`

/** A pipe or call that starts from a router is rewritten as a whole. This is for a step that stands alone. */
const step = (becomes: string): PlainRule => ({
  becomes,
  rewrite: (use) =>
    use.manual({
      message: "v4 has no router value, and this step is not applied to one here.",
      fix: "Make it a function of an array of `HttpRouter.route(method, path, handler)`."
    })
})

/** As a step of a pipe it stays whole, so that the rules for tags see it. */
function wrapper(effect: string): PlainRule {
  const alone = step("`SchemaCompat.wrapRoutes`, which applies it to each handler")
  const isStep = (node: Node): boolean => isRouterPipeline(endOfPipeline(parentOf(node) as Node, routerCalling))
  return { ...alone, rewrite: (use) => (effect && isStep(use.node) ? withName(use, effect) : alone.rewrite(use)) }
}

function makeRoute(use: Use): Part | undefined {
  const bag = objectLiteral(use.args[3])
  const prefix = bag && propertyOf(bag, "prefix")
  if (!prefix) return withName(use, "effect/http/HttpRouter.route")
  return use.manual(
    {
      message: "v4's routes take no `prefix` option.",
      fix: "Leave it out of the path, and call `HttpRouter.prefixRoute`."
    },
    valueOf(prefix)
  )
}

export default defineTransform({
  id: "http-routers",
  kind: "restructure",
  summary: "A router becomes an array of routes, which HttpRouter.addAll turns into a layer",
  rules: {
    ...table(ROUTER, VERBS, (verb) => step(`\`HttpRouter.route("${verb}", path, handler)\`, as an item of the array`)),
    ...table(ROUTER, WRAPPERS, ([effect]) => wrapper(effect)),
    ...table(ROUTER, { ...JOINERS, mountApp: 2 }, () =>
      step("Items of the array, through `SchemaCompat.prefixRoutes` under a prefix")
    ),
    [`${ROUTER}.empty`]: { becomes: "`[]`", isConstant: true, rewrite: () => "[]" },
    [`${ROUTER}.makeRoute`]: { becomes: "`HttpRouter.route`", rewrite: makeRoute },
    [`${ROUTER}.fromIterable`]: {
      becomes: "The routes, as an array",
      rewrite: ({ args: [routes] }) =>
        routes && (unwrap(routes).type === "ArrayExpression" ? routes : code`[...${routes}]`)
    },
    [`${ROUTER}.concatAll`]: {
      becomes: "One array of all the routes",
      rewrite: ({ args, isCalled }) =>
        isCalled ? array(args.map((each) => (isSpread(each) ? code`${each}.flat()` : code`...${each}`))) : undefined
    },
    [`${ROUTER}.toHttpApp`]: {
      becomes: "`Effect.succeed(SchemaCompat.routesToEffect(routes))`",
      rewrite: (use) => {
        const app = use.args[0] && asEffect(use.args[0], use)
        return app && call("Effect.succeed", app)
      }
    },
    [`${PLATFORM}HttpApp.toWebHandler`]: {
      becomes:
        "`HttpEffect.toWebHandler`, or for a router `HttpRouter.toWebHandler(HttpRouter.addAll(routes)).handler`",
      rewrite: ({ args: [app, middleware] }) => (app && isRouter(app) ? routesHandler(app, middleware) : undefined)
    }
  },
  types: {
    [`${ROUTER}.HttpRouter`]: {
      becomes: "`ReadonlyArray<HttpRouter.Route<E, R>>`",
      rewrite: ({ args }) =>
        code`ReadonlyArray<effect/http/HttpRouter.Route${args.length > 0 ? typeArguments(args) : ""}>`
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "a router's steps",
      becomes: "An array of routes. `HttpServer.serve` of it becomes `HttpRouter.serve(HttpRouter.addAll(routes))`",
      differs: "A route that ends in `/*` also answers for its bare prefix.",
      isCertain: true,
      when: isRouterPipeline,
      rewrite: rewritePipeline
    }),
    onSyntax(["Identifier", "MemberExpression", "CallExpression"], {
      api: "a router as an effect",
      becomes: "`SchemaCompat.routesToEffect(routes)`",
      isCertain: true,
      within: ["CallExpression", "YieldExpression"],
      when: (node) =>
        projectMentions(node, /\bHttpRouter\b/) &&
        isRouter(node) &&
        !continuationOf(node, routerCalling) &&
        isUsedAsApp(node),
      rewrite: (node, use) => asEffect(node, use)
    })
  ]
})
