import {
  call,
  code,
  defineTransform,
  list,
  objectLiteral,
  patch,
  type PlainRule,
  propertyOf,
  receiver,
  table,
  valueOf
} from "../../src/kit/index.js"
import { editedOptions } from "./platform/forms.js"
import { byHand, memberRules } from "./platform/services.js"
import { onMethods, renamedMembers } from "./services/members.js"
import { advised, renames, reviewed } from "./services/rows.js"
import { unharmed } from "./services/schemas.js"

const OLD = "@effect/experimental/"
const LIMITER = "effect/persistence/RateLimiter"

const devTools = reviewed({
  message: "v4 sends spans and metrics to the DevTools in other messages.",
  fix: "Use a release of the editor's extension that knows effect 4."
})

const limits = {
  message: 'v4 fails with a "RateLimiterError" whose `reason` is a RateLimitExceeded or a RateLimitStoreError.',
  fix: "Test `error.reason._tag`, and read `retryAfter` and the like from the reason."
}

const dataLoader: PlainRule = {
  becomes: "`Effect.succeed` of the resolver under `RequestResolver.setDelay` and `batchN`",
  rewrite: (use) => {
    const [bag, resolver] = use.args.toReversed()
    const options = objectLiteral(bag)
    const [window, size] = ["window", "maxBatchSize"].map((key) => options && propertyOf(options, key))
    if (!window)
      return use.manual({ message: "v4 has no data loader.", fix: "Use `RequestResolver.setDelay` and `batchN`." })
    const steps = [
      call("RequestResolver.setDelay", valueOf(window)),
      ...(size ? [call("RequestResolver.batchN", valueOf(size))] : [])
    ]
    return code`${resolver ? receiver(resolver) : "(resolver) => resolver"}.pipe${list("(", [...steps, "Effect.succeed"], ")", "wide")}`
  }
}

const stores = {
  message: "In v4 a store gives `undefined` for a missing entry, not `None`, and `timeToLive` takes the exit first.",
  fix: "Use the service `Persistence.Persistence` or `BackingPersistence`, and adapt the calls of its stores."
}

export default defineTransform({
  id: "experimental-services",
  kind: "restructure",
  summary: "Keeps Reactivity, rate limiters and persisted queues",
  rules: {
    [`${OLD}RequestResolver.dataLoader`]: dataLoader,
    ...advised(`${OLD}Persistence`, { "ResultPersistence BackingPersistence": stores }),
    ...table(`${OLD}DevTools`, { "layer layerSocket layerWebSocket": devTools }, (rule) => rule),
    [`${OLD}RateLimiter.makeSleep`]: {
      becomes: "`RateLimiter.sleep` of the service",
      rewrite: () => code`${`${LIMITER}.RateLimiter`}.useSync((limiter) => ${`${LIMITER}.sleep`}(limiter))`
    },
    ...advised(`${OLD}RateLimiter`, { "RateLimitExceeded RateLimitStoreError": limits }),
    [`${OLD}PersistedQueue.make`]: {
      becomes: "The same, with a `review` finding",
      differs: "Items that v3 stored may not be read, and a failed one is retried on a schedule.",
      rewrite: (use) => {
        use.review({
          message: "v4 stores items in another form, and retries a failed one on a schedule.",
          fix: "Let the queue drain before you deploy. `maxAttempts` and `retrySchedule` are options of the queue."
        })
        const [bag] = use.args
        const edited = editedOptions(use, bag, { schema: (schema) => code`schema: ${unharmed(use, schema) ?? schema}` })
        return (
          bag &&
          edited &&
          patch(use.node, [
            [use.callee, "effect/persistence/PersistedQueue.make"],
            [bag, edited]
          ])
        )
      }
    },
    ...advised(`${OLD}Sse`, {
      makeChannel: {
        message: "v4's channel passes arrays, not chunks, and has no `bufferSize`.",
        fix: "Write `Sse.decode()`, with `Stream.pipeThroughChannel`."
      }
    })
  },
  types: {
    ...renames(`${OLD}Persistence`, "effect/persistence/Persistence", {
      ResultPersistence: "Persistence",
      ResultPersistenceStore: "PersistenceStore",
      "PersistenceBackingError PersistenceParseError": "PersistenceError"
    }),
    ...renames(`${OLD}Persistence`, "effect/persistence/Persistable", {
      Persistable: "Persistable",
      "ResultPersistence.KeyAny": "Any"
    }),
    ...renames(`${OLD}Reactivity`, "effect/reactivity/Reactivity", { "Reactivity.Service": "Reactivity" }),
    ...advised(`${OLD}RateLimiter`, { "RateLimitExceeded RateLimitStoreError": limits })
  },
  syntax: [
    renamedMembers(
      { name: "Reactivity", hint: /Reactivity/, has: "unsafeRegister" },
      { unsafeInvalidate: "invalidateUnsafe", unsafeRegister: "registerUnsafe" }
    ),
    onMethods({ name: "PersistedQueue", hint: /PersistedQueue/, has: "~@effect/experimental/PersistedQueue" }, "take", {
      becomes: "The same. With options, a `manual` finding",
      rewrite: (node, use) =>
        node.arguments.length > 1
          ? use.manual({ message: "v4's `take` has no options.", fix: "Give `maxAttempts` to `PersistedQueue.make`." })
          : undefined
    }),
    ...["RateLimitExceeded", "RateLimitStoreError"].flatMap((name) =>
      memberRules(`${OLD}RateLimiter.${name}`, /RateLimiter/, {
        [name === "RateLimitExceeded" ? "retryAfter key limit remaining" : "cause"]: byHand(limits.message, limits.fix)
      })
    ),
    ...memberRules(`${OLD}RateLimiter.RateLimiterError`, /RateLimiter/, {
      reason: byHand(limits.message, limits.fix)
    })
  ]
})
