import {
  type Advice,
  call,
  code,
  defineTransform,
  isLaidOutInLines,
  keyOf,
  object,
  objectLiteral,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  standingFor,
  table,
  type Use,
  valueOf
} from "../../src/kit/index.js"
import { onMethods, renamedMembers } from "./services/members.js"
import { advised, renames, reviewed } from "./services/rows.js"
import { unharmed } from "./services/schemas.js"

const WORKFLOW = "@effect/workflow/Workflow"
const hint = /@effect\/(workflow|cluster)/
const workflow = { name: "Workflow", hint, has: "withCompensation" }
const entity = { name: "Entity", hint, has: "getShardGroup" }

const unseenSchemas: Advice = {
  message:
    "v4 stores these through its JSON codec, which writes the secret in a `Redacted` in clear, and the options are not written here.",
  fix: "Wrap any schema that holds one as `Schema.Any.pipe(Schema.decodeTo(schema))`. `Workflow.make` takes its name first.",
  isUrgent: true
}

/** The options but `name`, with their schemas kept from harm. `undefined` if they have been reported. */
function storedOptions(use: Use, dropped?: string): Part | undefined {
  const bag = objectLiteral(use.args.at(-1))
  if (!bag?.properties.every(keyOf)) return use.manual(unseenSchemas)
  const options = bag.properties.flatMap((option): Array<Part> => {
    const key = keyOf(option) ?? ""
    if (key === dropped) return []
    const written =
      option.type === "ObjectProperty" && /^(payload|success|error)$/.test(key) && unharmed(use, option.value)
    if (written && key === "payload" && dropped)
      use.manual(
        {
          ...unseenSchemas,
          message: "v4 may store a secret of this payload in clear, or fail on an unknown value.",
          fix: "Wrap each such field as `Schema.Any.pipe(Schema.decodeTo(field))`."
        },
        option
      )
    return [written && !(key === "payload" && dropped) ? standingFor(option, code`${key}: ${written}`) : option]
  })
  return object(options, isLaidOutInLines(bag.properties[0]))
}

const executions: Advice = {
  message:
    "v4 makes another execution id from the same payload, so it does not find a run that v3 began, and would start it again.",
  fix: "Let running workflows finish before you deploy, and check what relies on the idempotency key for older ones."
}

const storing = (_: null, api: string): PlainRule => ({
  becomes: "The same, with `SchemaCompat.plainJson` around a schema that may hold a `Redacted` or an unknown value",
  rewrite: (use) => {
    const bag = use.args.at(-1)
    const options = bag && !(api.includes("Deferred.make") && use.args.length === 1) && storedOptions(use)
    return bag && options
      ? patch(use.node, [
          [use.callee, api.replace("@", "")],
          [bag, options]
        ])
      : undefined
  }
})

const cluster = reviewed({
  message: "A runner on effect 4 cannot talk to one on effect 3, and stores messages and replies in other forms.",
  fix: "Let the stored messages drain, then replace all runners and clients together."
})

const clusterLayers = {
  "cluster/HttpRunner": `layerClient layerClientProtocolHttp layerClientProtocolHttpDefault layerClientProtocolWebsocket
    layerClientProtocolWebsocketDefault layerHttp layerHttpClientOnly layerHttpOptions layerWebsocket
    layerWebsocketClientOnly layerWebsocketOptions toHttpEffect toHttpEffectWebsocket`,
  "cluster/SocketRunner": "layer layerClientOnly",
  "cluster/SingleRunner": "layer",
  "cluster/SqlMessageStorage": "layer layerWith make",
  "cluster/SqlRunnerStorage": "layer layerWith make",
  "platform-node/NodeClusterHttp": "layer",
  "platform-node/NodeClusterSocket": "layer layerClientProtocol",
  "platform-bun/BunClusterHttp": "layer",
  "platform-bun/BunClusterSocket": "layer layerClientProtocol"
}

export default defineTransform({
  id: "workflows",
  kind: "restructure",
  summary: "Keeps workflows, activities and entities, and names what a cluster cannot carry over",
  rules: {
    [`${WORKFLOW}.make`]: {
      becomes: "`Workflow.make(name, options)`, with a `review` finding",
      differs: executions.message,
      rewrite: (use) => {
        const bag = objectLiteral(use.args[0])
        const name = bag && propertyOf(bag, "name")
        const options = storedOptions(use, "name")
        if (name && options) use.review(executions)
        return name && options && call("effect/workflow/Workflow.make", valueOf(name), options)
      }
    },
    ...table("@effect/workflow/Activity", { make: null }, storing),
    ...table("@effect/workflow/DurableDeferred", { "make raceAll": null }, storing),
    ...table("@effect/workflow/DurableQueue", { make: null }, storing),
    ...advised(WORKFLOW, {
      fromTaggedRequest: {
        message: "v4 cannot make a workflow from a request's class.",
        fix: "Write `Workflow.make(tag, { payload, success, error, idempotencyKey })`."
      }
    }),
    ...Object.assign(
      {},
      ...Object.entries(clusterLayers).map(([module, names]) =>
        table(`@effect/${module}`, { [names]: cluster }, (rule) => rule)
      )
    ),
    ...renames("@effect/cluster/ClusterSchema", "effect/cluster/ClusterSchema", {
      "Uninterruptible.forServer": "isUninterruptibleForServer",
      "Uninterruptible.forClient": "isUninterruptibleForClient"
    })
  },
  syntax: [
    renamedMembers(workflow, { name: "_tag", annotateContext: "annotateMerge" }),
    renamedMembers(entity, { annotateContext: "annotateMerge", toLayerMailbox: "toLayerQueue" }),
    onMethods(workflow, "poll", {
      becomes: "`Effect.map(..., Option.getOrUndefined)`",
      rewrite: (node) => call("Effect.map", node, "Option.getOrUndefined")
    })
  ]
})
