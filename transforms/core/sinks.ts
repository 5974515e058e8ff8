import {
  call,
  code,
  defineTransform,
  inTicks,
  type PlainRule,
  renamed,
  table,
  typeArguments,
  typeArgumentsOf,
  type Use
} from "../../src/kit/index.js"
import {
  type Adaptation,
  adapted,
  adaptingRule,
  describeAdaptation,
  giving,
  noError,
  same,
  seed
} from "./streaming/adaptations.js"
import { givenChunk } from "./streaming/callbacks.js"
import { flag, passedOn, templateRule, typeArgumentsAsWritten } from "./streaming/calls.js"
import { succeeding } from "./streaming/results.js"
import { fill } from "./streaming/template.js"

const FOLDS: Readonly<Record<string, Adaptation>> = {
  foldLeft: ["Sink.reduce", [seed, same]],
  foldLeftEffect: ["Sink.reduceEffect", [seed, same]],
  fold: ["Sink.reduceWhile", [seed, same, same]],
  foldEffect: ["Sink.reduceWhileEffect", [seed, same, same]],
  foldUntil: ["Sink.foldUntil", [seed, same, giving(succeeding(), "state", "item")]],
  foldUntilEffect: ["Sink.foldUntil", [seed, same, same]]
}

const fold = (row: Adaptation): PlainRule => ({
  becomes: describeAdaptation(row),
  rewrite: (use) =>
    use.isCalled ? adapted(use, { subject: use.node, args: use.args }, row) : passedOn(use, `${row[0]}(…)`)
})

/** v4's own sink would end the queue. */
const into = (module: string, offer: string): PlainRule => ({
  becomes: `\`Sink.forEachArray\` with \`${module}.${offer}\``,
  rewrite(use) {
    const [target, options] = use.args
    const shutsDown = flag(options, "shutdown")
    if (!target || shutsDown === undefined)
      return passedOn(use, `Sink.forEachArray((items) => ${module}.${offer}(target, items))`)
    const item = typeArgumentsOf(use.node)[0]
    const sink =
      module === "PubSub"
        ? "Sink.fromPubSub($1)"
        : `Sink.forEachArray((#items${item ? ": ReadonlyArray<$2>" : ""}) => Queue.offerAll($1, #items))`
    if (module === "PubSub" && !options) return undefined
    return fill(use, shutsDown ? `Sink.ensuring(${sink}, ${module}.shutdown($1))` : sink, [undefined, target, item])
  }
})

/** v3's order of type arguments, as places in v4's. */
const CHANNEL_ORDER = [0, 2, 4, 1, 3, 5, 6]
const CHANNEL_DEFAULTS = ["never", "unknown", "never", "unknown", "void", "unknown", "never"]

const channelType: PlainRule = {
  becomes: "`Channel<OutElem, OutErr, OutDone, InElem, InErr, InDone, Env>`",
  rewrite({ args }) {
    if (args.length < 2) return undefined
    const count = CHANNEL_ORDER.findLastIndex((index) => index < args.length) + 1
    const ordered = CHANNEL_ORDER.slice(0, count).map((index) => args[index] ?? CHANNEL_DEFAULTS[index] ?? "")
    return code`Channel.Channel${typeArguments(ordered)}`
  }
}

export default defineTransform({
  id: "sinks",
  kind: "restructure",
  summary: "Sink's folds and constructors, Takes, and the order of Channel's type arguments",
  rules: {
    ...table("Sink", FOLDS, fold),
    ...table("Sink", { ensuringWith: "Sink.onExit", unwrapScoped: "Sink.unwrap" }, (to) => renamed(to)),
    ...table(
      "Sink",
      {
        dieMessage: "Sink.die(new Error($1))",
        dieSync: "Sink.failCauseSync(() => Cause.die($1()))",
        unwrapScopedWith: "Sink.unwrap(Effect.flatMap(Effect.scope, $1))"
      },
      templateRule
    ),
    ...table("Sink", { forEachChunk: "Sink.forEachArray", forEachChunkWhile: "Sink.forEachWhileArray" }, (to) => ({
      becomes: `${inTicks(to)}, with \`Chunk.fromIterable\` before the callback`,
      rewrite: ({ args: [callback] }: Use) => callback && call(to, givenChunk(callback))
    })),
    "Sink.orElse": adaptingRule(["Sink.orElse", [noError]]),
    "Sink.mkString": {
      becomes: "`Sink.reduce` of the text",
      rewrite: () => 'Sink.reduce(() => "", (text, item) => text + String(item))'
    },
    "Sink.collectAllToSet": {
      becomes: "`Sink.map(Sink.collect(), HashSet.fromIterable)`",
      rewrite: (use) =>
        use.isCalled ? code`Sink.map(Sink.collect${typeArgumentsAsWritten(use)}(), HashSet.fromIterable)` : undefined
    },
    "Sink.fromQueue": into("Queue", "offerAll"),
    "Sink.fromPubSub": into("PubSub", "publishAll"),
    "Take.end": { becomes: "`Exit.void`", rewrite: () => "Exit.void" },
    "Take.of": templateRule("[$1] as const"),
    ...table("Take", { "fail failCause": true }, (_, api) => renamed(api.replace("Take", "Exit")))
  },
  types: { "Channel.Channel": channelType }
})
