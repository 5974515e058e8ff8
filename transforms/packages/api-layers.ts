import {
  annotationOf,
  apiOf,
  call,
  calleeApiOf,
  defineTransform,
  descendantsOf,
  isCall,
  keyOf,
  leftForAPerson,
  type Module,
  moduleOf,
  type Node,
  object,
  objectLiteral,
  onSyntax,
  parentOf,
  patch,
  perModule,
  type PlainRule,
  propertyOf,
  rangeOf,
  renamed,
  table,
  valueOf,
  withName
} from "../../src/kit/index.js"
import { projectMentions } from "./errors/family.js"
import { provideGuards, provideMergedGuards } from "./http/api-guards.js"
import {
  apiLayer,
  documentationLayer,
  globalMiddleware,
  openApiRoute,
  publishedDocument,
  reportUnguardedRoute,
  wantedByDocumentation
} from "./http/api-layers.js"
import { firstProvision, stepForGroup } from "./http/group-layers.js"
import { wantedByChains } from "./http/groups.js"
import { SERVES_API } from "./http/layer-graph.js"
import { wantedByMiddleware } from "./http/middleware-sites.js"
import { PLATFORM, platformCallOf } from "./http/names.js"
import { continuationOf, pipelineOf, stepsFor } from "./http/pipes.js"
import { additionsFor, withImports } from "./http/reach.js"
import { isServiceCall, rewriteServiceCall, SERVICE_METHODS } from "./http/router-service.js"
import { layerCalling, outOfSight, providePlatform, rewriteServer, serveCallAt, toWebHandler } from "./http/serving.js"

const BUILDER = `${PLATFORM}HttpApiBuilder`
const mayConcern = (node: Node): boolean => projectMentions(node, /HttpApi|HttpRouter\.Default/)

const serving: PlainRule = {
  ...leftForAPerson(outOfSight),
  becomes:
    "`HttpRouter.serve(routes, options)`, with the layers that were provided to it and add routes as its argument",
  differs: undefined
}

const documentation = (becomes: string, rewrite: PlainRule["rewrite"]): PlainRule => ({
  becomes,
  differs: publishedDocument.message,
  rewrite
})

const withApiFirst = (to: string): PlainRule =>
  documentation(`\`${to.replace(/.*\//, "")}(api, options)\``, (use) => {
    const bag = objectLiteral(use.args[0])
    const api = bag && propertyOf(bag, "api")
    if (!bag || !api) return undefined
    use.review(publishedDocument)
    return call(to, valueOf(api), object(bag.properties.filter((each) => each !== api)))
  })

/** v4's type for the options takes no predicate. */
const cors: PlainRule = {
  becomes: "`HttpRouter.cors`, or a global `HttpMiddleware.cors` if the origins may be a predicate",
  rewrite: (use) => {
    const [options] = use.args
    const bag = objectLiteral(options)
    const origins = bag && propertyOf(bag, "allowedOrigins")
    const isList =
      !options || (bag?.properties.every(keyOf) && (!origins || valueOf(origins).type === "ArrayExpression"))
    return isList
      ? withName(use, "effect/http/HttpRouter.cors")
      : call("effect/http/HttpRouter.middleware", withName(use, "effect/http/HttpMiddleware.cors"), "{ global: true }")
  }
}

const additionsIn = perModule((module: Module) =>
  additionsFor([...wantedByChains(module), ...wantedByMiddleware(module), ...wantedByDocumentation(module)])
)

/** The pipe that a step belongs to, or the data-first call itself. */
const pipeOf = (step: Node): Node => (isCall(step) && step.arguments.length > 1 ? step : (parentOf(step) ?? step))

const namesApiService = (type: Node): boolean =>
  descendantsOf(type).some(
    (node) => node.type === "TSTypeReference" && apiOf(node.typeName) === `${PLATFORM}HttpApi.Api`
  )

export default defineTransform({
  id: "api-layers",
  kind: "restructure",
  summary: "An API's layer, its documentation and its global middleware are served through HttpRouter",
  rules: {
    [`${BUILDER}.api`]: { becomes: "`HttpApiBuilder.layer`", rewrite: apiLayer },
    [`${PLATFORM}HttpLayerRouter.addHttpApi`]: { becomes: "`HttpApiBuilder.layer`", rewrite: apiLayer },
    [`${BUILDER}.group`]: {
      becomes: "The same, piped through `SchemaCompat.provideToHandlers` if a handler asks for a service",
      rewrite: (use) => {
        const step = firstProvision(use.node) ? undefined : stepForGroup(use.node, use)
        return step && [use.node, `.pipe(${step})`]
      }
    },
    [`${BUILDER}.toWebHandler`]: {
      becomes: "`HttpRouter.toWebHandler(layer, { disableLogger: true })`",
      rewrite: (use) => toWebHandler(use, use.args)
    },
    [`${BUILDER}.serve`]: serving,
    [`${PLATFORM}HttpRouter.Default.serve`]: serving,
    [`${PLATFORM}HttpRouter.Default.use`]: renamed("effect/http/HttpRouter.use"),
    [`${BUILDER}.Router.use`]: {
      becomes: "`HttpRouter.use`",
      differs: "The API's middleware no longer guards these routes.",
      rewrite: (use) => {
        reportUnguardedRoute(use)
        return withName(use, "effect/http/HttpRouter.use")
      }
    },
    [`${BUILDER}.middleware`]: { becomes: "`HttpRouter.middleware(f, { global: true })`", rewrite: globalMiddleware },
    [`${BUILDER}.middlewareCors`]: cors,
    [`${PLATFORM}HttpLayerRouter.cors`]: cors,
    [`${BUILDER}.middlewareOpenApi`]: documentation("A route that answers with `OpenApi.fromApi(api)`", openApiRoute),
    ...table(`${PLATFORM}HttpApiScalar`, { "layer layerCdn": true }, () =>
      documentation("The same, with the API that is served as its first argument", documentationLayer)
    ),
    [`${PLATFORM}HttpApiSwagger.layer`]: documentation("`HttpApiSwagger.layer(api, options)`", documentationLayer),
    [`${PLATFORM}HttpApiSwagger.layerHttpLayerRouter`]: withApiFirst("effect/http-api/HttpApiSwagger.layer"),
    [`${PLATFORM}HttpApiScalar.layerHttpLayerRouter`]: withApiFirst("effect/http-api/HttpApiScalar.layer"),
    [`${PLATFORM}HttpApiScalar.layerHttpLayerRouterCdn`]: withApiFirst("effect/http-api/HttpApiScalar.layerCdn"),
    [`${PLATFORM}OpenApi.fromApi`]: documentation("The same, and a `review` finding", (use) => {
      const message = "v4 has no `additionalPropertiesStrategy`."
      if (use.args[1])
        use.manual({ message, fix: "Drop it, or change the document with `OpenApi.Transform`." }, use.args[1])
      return void use.review(publishedDocument)
    })
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "a server's layers",
      becomes: serving.becomes,
      isCertain: true,
      when: (node) =>
        mayConcern(node) &&
        serveCallAt(pipelineOf(node, layerCalling).start) !== undefined &&
        !continuationOf(node, layerCalling),
      rewrite: rewriteServer
    }),
    onSyntax(["CallExpression"], {
      api: "the platform's layer beside an API's",
      becomes: "`Layer.provideMerge`, since the API's layer now needs it",
      when: (node) => /^Layer\.merge(All)?$/.test(calleeApiOf(node) ?? "") && mayConcern(node),
      rewrite: (node) =>
        providePlatform(node, node.arguments.length === 1 ? parentOf(node) : undefined) ?? provideMergedGuards(node)
    }),
    onSyntax(["CallExpression"], {
      api: "the layer of an API's middleware",
      becomes: "Provided again after the groups, which now need it",
      when: (node) =>
        /^Layer\.provide(Merge)?$/.test(calleeApiOf(node) ?? "") &&
        SERVES_API.test(platformCallOf(pipelineOf(pipeOf(node), layerCalling).start)),
      rewrite: (node) => provideGuards(node, pipeOf(node))
    }),
    onSyntax(["CallExpression"], {
      api: "the pipe of a group's layer",
      becomes: "It starts with `SchemaCompat.provideToHandlers` if a handler asks for a service",
      when: (node) => calleeApiOf(node) === "Layer.provide" && firstProvision(pipelineOf(pipeOf(node)).start) === node,
      rewrite: (node, use) => {
        const step = stepForGroup(pipelineOf(pipeOf(node)).start, use)
        return step && stepsFor(node, [step, node])
      }
    }),
    onSyntax(["CallExpression"], {
      api: "a method of the router in `use`",
      becomes: "`router.add(method, path, handler)` or `router.addAll(routes)`",
      isCertain: true,
      keys: SERVICE_METHODS,
      when: isServiceCall,
      rewrite: rewriteServiceCall
    }),
    onSyntax(["VariableDeclarator"], {
      api: "a layer that is typed with HttpApi.Api",
      becomes: "Its type is left to inference, since v4 has no such service",
      isCertain: true,
      when: ({ id, init }) => !!init && annotationOf(id) !== undefined && namesApiService(id),
      rewrite: (node) => {
        const annotation = parentOf(annotationOf(node.id) as Node) as Node
        return patch(node, [[rangeOf(annotation), ""]])
      }
    }),
    onSyntax(["ImportDeclaration"], {
      api: "an import for an API",
      becomes: "It gains the API, middleware or service that v4's form must name",
      when: mayConcern,
      rewrite: (node) => {
        const additions = additionsIn(moduleOf(node)).filter(({ beside }) => beside === node)
        return additions.length > 0 ? withImports(node, additions) : undefined
      }
    })
  ]
})
