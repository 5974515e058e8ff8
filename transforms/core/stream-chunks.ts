import {
  apiOf,
  callOf,
  code,
  defineTransform,
  descendantsOf,
  importsApi,
  importsOf,
  inTicks,
  isCall,
  isMember,
  keyOf,
  linkOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  patch,
  perModule,
  perNode,
  type PlainRule,
  receiver,
  table,
  unwrap,
  usesOf,
  withName
} from "../../src/kit/index.js"
import { appliedOf, asSteps, passedOn, without } from "./streaming/calls.js"
import { CONVERSIONS, reachOf } from "./streaming/chunk-flow.js"
import { handleOf } from "./streaming/handles.js"
import { isOperation, OPERATIONS } from "./streaming/operations.js"
import { backToChunk, type ChunkLayer } from "./streaming/outcomes.js"
import { flowAround, stagesOf } from "./streaming/pipes.js"

/** What holds the Chunk, the count of arguments with a subject (0 if it takes none), and the new name if any. */
type Source = readonly [layer: ChunkLayer, arity: number, to?: string]

const rows = (module: string, members: Readonly<Record<string, Source>>): Readonly<Record<string, Source>> =>
  table(module, members, (row) => row)

const SOURCES = {
  ...rows("Stream", {
    runCollect: ["effect", 1],
    "chunks accumulate": ["stream", 1],
    "grouped sliding split": ["stream", 2],
    "groupedWithin slidingSize": ["stream", 3]
  }),
  ...rows("Random", { shuffle: ["effect", 1] }),
  ...rows("Sink", {
    collectAll: ["sink", 0, "Sink.collect"],
    "take collectAllN": ["sink", 0, "Sink.take"],
    collectAllWhile: ["sink", 0, "Sink.takeWhile"],
    collectAllWhileEffect: ["sink", 0, "Sink.takeWhileEffect"],
    collectAllUntil: ["sink", 0, "Sink.takeUntil"],
    collectAllUntilEffect: ["sink", 0, "Sink.takeUntilEffect"]
  })
}

const sourceRule = ([layer, arity, to]: Source, api: string): PlainRule => ({
  becomes: `${inTicks(to ?? api)}, mapped with \`Chunk.fromIterable\` unless an array will do`,
  rewrite(use) {
    const applied = arity === 0 && use.isCalled ? { subject: use.node, args: [] } : appliedOf(use, arity || 2)
    if (!applied) return passedOn(use, `${to ?? api}(…), and map its array with Chunk.fromIterable`)
    const steps = backToChunk(use.node, layer)
    return steps.length === 0 && (to ?? api) === api
      ? undefined
      : asSteps(use, applied, steps, withName(use, to ?? api))
  }
})

const givesChunk = (operation: string): boolean => {
  const row = OPERATIONS[operation]
  return isOperation(row) && row.gave === "chunk"
}

/** The layer of a name whose use gave a Chunk in v3. */
function layerOf(name: Node): ChunkLayer | undefined {
  const api = apiOf(name)
  if (api !== undefined)
    return SOURCES[api]?.[0] ?? (api.startsWith("Queue.") && givesChunk(api) ? "effect" : undefined)
  const key = isMember(name) ? (keyOf(name) ?? "") : ""
  const mayBe = isMember(name) && ["Queue", "Mailbox"].some((handle) => givesChunk(`${handle}.${key}`))
  return mayBe && givesChunk(`${handleOf(name.object)}.${key}`) ? "effect" : undefined
}

/** The conversions that are now given an array, and whether that array is theirs alone to hand on. */
const arraysIn = perModule((module): ReadonlyMap<Node, boolean> => {
  const entries = descendantsOf(module.program).flatMap((name) => {
    const layer = isMember(name) || name.type === "Identifier" ? layerOf(name) : undefined
    const reach = (layer && reachOf(callOf(name) ?? name, layer)) ?? []
    return reach.map((conversion) => [conversion, layer !== "stream" && isOnlyUse(conversion, reach)] as const)
  })
  return new Map(entries)
})

function isOnlyUse(conversion: Node, reach: ReadonlyArray<Node>): boolean {
  const [argument] = callOf(conversion)?.arguments ?? []
  return reach.length === 1 && (argument?.type !== "Identifier" || usesOf(argument).length === 1)
}

const isGivenArray = (name: Node): boolean =>
  CONVERSIONS.includes(apiOf(name) ?? "") && arraysIn(moduleOf(name)).has(name)

const isNeedless = (name: Node): boolean =>
  isGivenArray(name) &&
  (apiOf(name) === "Chunk.toReadonlyArray" ||
    (apiOf(name) === "Chunk.toArray" && arraysIn(moduleOf(name)).get(name) === true))

function converted(name: Node, items: Node | string): Part {
  if (isNeedless(name)) return items
  if (apiOf(name) === "Chunk.toArray") return code`[...${items}]`
  return code`${typeof items === "string" ? items : receiver(items)}.length`
}

/** `Effect.map(Chunk.toReadonlyArray)` and the like. */
function isNeedlessStep(step: Node): boolean {
  const { api, args } = linkOf(step)
  const last = args.at(-1)
  return /^(Effect\.(map|andThen)|Stream\.map)$/.test(api ?? "") && last !== undefined && isNeedless(unwrap(last))
}

/** `node` in the place of a call, where it may be followed by a dot. */
const inPlaceOf = (call: Node, node: Node): Part => (isMember(parentOf(call)) ? receiver(node) : node)

const importsChunk = perNode((program) => importsApi(moduleOf(program), /^(Chunk(\.|$)|$)/))

const importsConversion = perNode((program) =>
  importsOf(moduleOf(program)).some(({ api }) => CONVERSIONS.includes(api ?? ""))
)

const onAnArray = {
  api: "Chunk function on an array",
  becomes: "The array itself, a copy of it, or its `length`",
  rewrite(node: Node): Part | undefined {
    const name = isCall(node) ? node.callee : node
    const [items] = isCall(node) ? node.arguments : []
    if (!isGivenArray(name)) return undefined
    if (!items) return code`(items) => ${converted(name, "items")}`
    return isNeedless(name) ? inPlaceOf(node, items) : converted(name, items)
  }
}

export default defineTransform({
  id: "stream-chunks",
  kind: "restructure",
  summary: "Where v4 gives an array for a Chunk, it is turned back only if the code needs a Chunk",
  pullsIn: ["queues", "handle-members"],
  rules: Object.fromEntries(Object.entries(SOURCES).map(([api, row]) => [api, sourceRule(row, api)])),
  syntax: [
    onSyntax(["CallExpression"], {
      api: "step that makes an array",
      becomes: "Nothing, where `Effect.map(Chunk.toReadonlyArray)` is given an array already",
      when: (call) => importsChunk(moduleOf(call).program) === true,
      rewrite: (call) => {
        const [first, second] = call.arguments
        const [subject, ...steps] = stagesOf(call) ?? (first && flowAround(first)) ?? []
        if (!subject) return first && second && isNeedlessStep(call) ? inPlaceOf(call, first) : undefined
        const needless = steps.filter(isNeedlessStep)
        if (needless.length === 0) return undefined
        return needless.length === steps.length
          ? inPlaceOf(call, subject)
          : patch(call, needless.slice(0, 1).map(without))
      }
    }),
    onSyntax(["CallExpression", "MemberExpression"], {
      ...onAnArray,
      keys: CONVERSIONS.map((api) => api.replace("Chunk.", ""))
    }),
    // Imported by name, so that no key selects it.
    onSyntax(["CallExpression", "Identifier"], {
      ...onAnArray,
      api: "imported Chunk function on an array",
      when: (node) =>
        importsConversion(moduleOf(node).program) === true && (isCall(node) ? node.callee : node).type === "Identifier"
    })
  ]
})
