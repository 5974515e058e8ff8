import {
  type Advice,
  calleeApiOf,
  closest,
  code,
  defineTransform,
  inTicks,
  isCall,
  isClass,
  linkOf,
  moduleOf,
  objectOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  renamed,
  table,
  typeArgumentsOf,
  type Use
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { edited } from "./streaming/calls.js"
import { editsOfResolver, entryEditsIn, isInResolver } from "./streaming/entries.js"
import { lacking } from "./streaming/lacking.js"

const takesEntries =
  "A v4 resolver is given entries, which hold the requests, and this code does not show what it does with them."
const readEntries: Advice = {
  message: takesEntries,
  fix: "Read `entry.request`, and pass the entry itself to `Request.succeed` and its kin."
}

/** `RequestResolver.make<A>`, where v3 also took the services. */
function withOneTypeArgument(use: Use, name: string): Part {
  const types = typeArgumentsOf(use.node)
  const request = use.api === "RequestResolver.fromEffect" ? types[1] : types[0]
  return request ? code`${name}<${request}>` : name
}

function reportServices(use: Use): void {
  const services = knownTypeOf(use.node)?.typeArguments()[1]
  if (!services || services.kind === "never") return
  use.manual({
    message: "This resolver needs services, which a v4 resolver cannot.",
    fix: "Get them before the resolver is made, in an Effect that gives the resolver. `Effect.request` takes that Effect."
  })
}

const resolver = (to: string): PlainRule => ({
  becomes: `${inTicks(to)}, whose function reads \`entry.request\``,
  rewrite(use) {
    reportServices(use)
    if (!editsOfResolver(use.node)) return use.manual(readEntries)
    return to === use.api && typeArgumentsOf(use.node).length < 2
      ? undefined
      : edited(use, withOneTypeArgument(use, to))
  }
})

const completion: PlainRule = {
  becomes: "The same, given the entry",
  rewrite: (use) =>
    isInResolver(use.node)
      ? undefined
      : use.manual({ message: "v4 completes an entry, not a request.", fix: readEntries.fix })
}

const request: PlainRule = {
  becomes: "The same, with a `review` finding where requests that went one by one are now batched",
  rewrite(use) {
    const loop = closest(use.node, (each) => /^Effect\.(forEach|all)$/.test(calleeApiOf(each) ?? ""))
    const options = isCall(loop) ? objectOf(loop.arguments.at(-1)) : undefined
    if (!options || !propertyOf(options, "concurrency") || propertyOf(options, "batching"))
      return void use.note("request-batches")
    return void use.review({
      message: "Without `batching`, v3 gave these requests to the resolver one by one. v4 gives them as one batch.",
      fix: "If the resolver must get them singly, wrap it in `RequestResolver.batchN(1)`."
    })
  }
}

const CACHING = "v4 caches per resolver: wrap it in `RequestResolver.withCache` or `RequestResolver.asCache`."
const CONTEXT =
  "A v4 resolver needs no services. Get them first, in an Effect that gives the resolver; `Effect.request` takes that Effect."
const BATCHING =
  "v4 batches whatever requests are made at the same time. Set `concurrency`, and `RequestResolver.batchN` or `setDelay`."

export default defineTransform({
  id: "requests",
  kind: "restructure",
  summary: "Resolvers read entries in place of requests, and request classes take their fields first",
  rules: {
    "RequestResolver.makeBatched": resolver("RequestResolver.make"),
    ...table("RequestResolver", { "fromFunction fromFunctionBatched fromEffect fromEffectTagged": true }, (_, api) =>
      resolver(api)
    ),
    ...table("Request", { "complete completeEffect succeed fail failCause": completion }, (rule) => rule),
    "Effect.request": request,
    ...lacking("RequestResolver", {
      "make makeWithEntry": "Write `RequestResolver.make((entries) => …)`, which is given one flat batch of entries.",
      "around aroundRequests": "Write `RequestResolver.around(before, after)`. Both are functions of the entries.",
      "contextFromEffect contextFromServices provideContext mapInputContext locally": CONTEXT,
      eitherWith: "Write one `RequestResolver.make` that sorts its entries, or choose the resolver at `Effect.request`."
    }),
    ...lacking("Request", {
      makeCache: CACHING,
      "makeEntry isEntry interruptWhenPossible":
        "A v4 entry has `request`, `context` and `completeUnsafe`, and no listeners."
    }),
    ...lacking("Effect", {
      "withRequestCaching withRequestCache cacheRequestResult": CACHING,
      "withRequestBatching blocked runRequestBlock step": BATCHING
    })
  },
  types: {
    ...table("Request.Request", { "Success Error Result Constructor": true }, (_, api) =>
      renamed(api.replace("Request.", ""))
    ),
    "RequestResolver.RequestResolver": {
      becomes: "`RequestResolver<A>`, which needs no services",
      rewrite(use) {
        const [request, services] = use.args
        if (!request || !services) return undefined
        return services.type === "TSNeverKeyword"
          ? code`RequestResolver.RequestResolver<${request}>`
          : use.manual({ message: "A v4 resolver has no type for services.", fix: CONTEXT })
      }
    },
    ...lacking("Request", {
      Cache: CACHING,
      Listeners: "A v4 entry has no listeners. It is dropped from its batch when its caller is interrupted.",
      "Request.OptionalResult": "Write `Exit.Exit<Option.Option<Request.Success<R>>, Request.Error<R>>`."
    }),
    ...lacking("Effect", { Blocked: BATCHING })
  },
  syntax: [
    onSyntax(["Identifier", "ObjectPattern", "MemberExpression", "TSNonNullExpression"], {
      api: "request in a resolver",
      becomes: "`entry.request`, or the entry itself where it is completed",
      when: (node) => entryEditsIn(moduleOf(node)).has(node),
      rewrite: (node) => entryEditsIn(moduleOf(node)).get(node)
    }),
    onSyntax(["TSTypeParameterInstantiation"], {
      api: "type arguments of a request class",
      becomes: "`<Fields, Success, Error>` for `<Success, Error, Fields>`",
      within: ["ClassDeclaration", "ClassExpression"],
      when: (node) => {
        const owner = parentOf(node)
        return (
          isClass(owner) && !!owner.superClass && /^Request\.(Tagged)?Class$/.test(linkOf(owner.superClass).api ?? "")
        )
      },
      rewrite: (node) => {
        const [success, error, fields] = node.params
        return (
          success &&
          error &&
          fields &&
          patch(node, [
            [success, fields],
            [error, success],
            [fields, error]
          ])
        )
      }
    })
  ]
})
