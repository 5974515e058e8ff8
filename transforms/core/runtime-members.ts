import {
  apiOf,
  calleeApiOf,
  callOf,
  code,
  type Context,
  defineTransform,
  importsApi,
  isCall,
  keyOf,
  type Member,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  patch,
  receiver,
  textOf
} from "../../src/kit/index.js"
import { isUsedAs } from "../effect/values/positions.js"
import { knownTypeOf } from "../effect/values/types.js"
import { filled, inPlaceOf } from "./environment/forms.js"
import { type Kind, kindOf, kindOfType, lastApiOf, writtenKindOf } from "./environment/kinds.js"
import { pipeAround } from "./plain/duals.js"

/** By kind and member. `$self` is the value; a form with `()` after its key stands for the whole call. */
const FORMS: Partial<Record<Kind, Readonly<Record<string, string>>>> = {
  fiber: {
    await: "Fiber.await($self)",
    poll: "Effect.sync(() => Option.fromUndefinedOr($self.pollUnsafe()))",
    "id()": "$self.id",
    "unsafePoll()": "$self.pollUnsafe() ?? null",
    "unsafeInterruptAsFork()": "$self.interruptUnsafe($first)",
    "interruptAsFork()": "Effect.sync(() => $self.interruptUnsafe($first))",
    getFiberRef: "$self.getRef",
    currentContext: "$self.context",
    currentSpan: "$self.cache.span",
    currentScheduler: "$self.cache.scheduler",
    currentTracer: "$self.getRef(Tracer.Tracer)"
  },
  runtime: { context: "$self" },
  "managed runtime": { runtime: "$self.context", runtimeEffect: "$self.contextEffect" },
  "layer map": { runtime: "$self.contextEffect" },
  span: { context: "$self.annotations" },
  provider: { "load()": "$first.parse($self)" },
  metric: {
    "unsafeUpdate()": "$self.updateUnsafe($first, Context.empty())",
    "unsafeModify()": "$self.modifyUnsafe($first, Context.empty())",
    "unsafeValue()": "$self.valueUnsafe(Context.empty())"
  }
}

const FIXES: Partial<Record<Kind, Readonly<Record<string, string>>>> = {
  fiber: {
    "status children inheritAll runtimeFlags getFiberRefs currentDefaultServices currentSupervisor":
      "Ask `pollUnsafe()` whether it is done, and `getRef` for its settings. Track children in a FiberSet.",
    removeObserver: "Call the function that `addObserver` returns."
  },
  runtime: { "fiberRefs runtimeFlags": "This value is now a Context, which holds references as it does services." },
  scheduler: { scheduleTask: "Call `makeDispatcher()` once, and `scheduleTask` on what it gives." },
  provider: { flattened: "Call `provider.load(path)`, which gives the node at a path." },
  metric: { "keyType register": "Read the metric's `type`. It is registered when it is first used." },
  "config error": {
    "_op path left right":
      "v4's ConfigError has no kinds. Read its `message`, or its `cause`: a SchemaError or a SourceError."
  }
}

const keys = [FORMS, FIXES].flatMap((rows) =>
  Object.values(rows).flatMap((row) => Object.keys(row).join(" ").match(/\w+/g) ?? [])
)

/** Names that much other code has too, so that the checker is only asked where the file hints at one of ours. */
const COMMON = /^(id|status|children|context|runtime|load|register|path|left|right)$/
const HINTS: Readonly<Record<string, RegExp>> = {
  fiber: /fiber/i,
  runtime: /runtime|^rt$/i,
  span: /span/i,
  provider: /provider/i
}

function kindOfOwner(member: Member): Kind | undefined {
  const key = keyOf(member) ?? ""
  const text = textOf(member.object).slice(-40)
  const isWorthAsking =
    !COMMON.test(key) ||
    Object.values(HINTS).some((hint) => hint.test(text)) ||
    (/^(path|left|right)$/.test(key) && importsApi(moduleOf(member), /^Config/))
  return apiOf(member.object) ? undefined : (isWorthAsking ? kindOf : writtenKindOf)(member.object)
}

function rewriteMember(node: Node, member: Member, use: Context): Part | undefined {
  const kind = kindOfOwner(member)
  const key = keyOf(member) ?? ""
  const form = kind && FORMS[kind]?.[isCall(node) ? `${key}()` : key]
  const fix = kind && Object.entries(FIXES[kind] ?? {}).find(([names]) => names.split(" ").includes(key))?.[1]
  if (fix && node === member) return use.manual({ message: `In v4 a ${kind} has no \`${key}\`.`, fix })
  if (!form) return undefined
  const [first, second] = isCall(node) ? node.arguments : []
  const labels = key === "unsafeValue" ? first : second
  if (kind === "metric" && labels && textOf(labels) !== "[]")
    return use.manual({ message: "v4 takes a Context instead of labels.", fix: "Apply `Metric.withAttributes` first." })
  const isOptional = member.type === "OptionalMemberExpression"
  if (isOptional && !form.startsWith("$self"))
    return use.manual({
      message: "This member is a function of its module in v4.",
      fix: `Write \`${form.replaceAll("$", "")}\`.`
    })
  const chained = isOptional && member.optional ? form.replace("$self.", "$self?.") : form
  const result = filled(chained, { self: member.object, first: apiOf(first) === "FiberId.none" ? "" : first }, node)
  return form.includes("??") ? inPlaceOf(node, result) : result
}

const AS_EFFECT: Partial<Record<Kind, (value: Node) => Part>> = {
  fiber: (fiber) => code`Fiber.join(${fiber})`,
  resource: (resource) => code`Resource.get(${resource})`,
  "managed runtime": (runtime) => code`${receiver(runtime)}.contextEffect`
}

const TAKES_A_SECOND_EFFECT = /^Effect\.(zip\w*|race(First)?|andThen|tap)$/

export default defineTransform({
  id: "runtime-members",
  kind: "restructure",
  summary: "Moves the members of fibers, runtimes, spans and metrics, and joins a fiber that is used as an Effect",
  syntax: [
    onSyntax(["CallExpression", "OptionalCallExpression", "MemberExpression", "OptionalMemberExpression"], {
      api: "member of a fiber, runtime or error",
      becomes:
        "`Fiber.await(fiber)` for `fiber.await`, `fiber.id` for `fiber.id()`, `runtime` for `runtime.context`, and so on",
      keys,
      rewrite: (node, use) => {
        const member = isCall(node) ? node.callee : node
        return "object" in member && "computed" in member ? rewriteMember(node, member, use) : undefined
      }
    }),
    onSyntax(["Identifier", "MemberExpression", "YieldExpression", "CallExpression"], {
      api: "Fiber as an Effect",
      becomes: "`Fiber.join(fiber)`; likewise `Resource.get(resource)` and `runtime.contextEffect`",
      isCertain: true,
      when: (node) =>
        !callOf(node) &&
        !apiOf(node) &&
        (!isCall(node) || keyOf(node.callee) === "runFork") &&
        (isUsedAs(node, "effect") || TAKES_A_SECOND_EFFECT.test(calleeApiOf(parentOf(node)) ?? "")),
      rewrite: (node) => {
        const kind = kindOf(node)
        return kind && AS_EFFECT[kind]?.(node)
      }
    }),
    onSyntax(["CallExpression"], {
      api: "Fiber as an Effect",
      becomes: "`fibers.map(Fiber.join)` for an array of them",
      isCertain: true,
      when: (node) =>
        /^Effect\.(all|raceAll)$/.test(calleeApiOf(node) ?? "") && node.arguments[0]?.type === "Identifier",
      rewrite: (node) => {
        const fibers = node.arguments[0] as Node
        const type = knownTypeOf(fibers)
        const isArray = type?.has("flatMap") && kindOfType(type.typeArguments()[0]) === "fiber"
        return isArray ? patch(node, [[fibers, code`${fibers}.map(Fiber.join)`]]) : undefined
      }
    }),
    onSyntax(["Identifier", "MemberExpression"], {
      api: "Fiber as an Effect",
      becomes: "`Effect.flatMap(Fiber.join)` where `Effect.flatten` follows a fork",
      isCertain: true,
      within: ["CallExpression"],
      when: (node) => apiOf(node) === "Effect.flatten",
      rewrite: (node) => {
        const before = pipeAround(node)?.previous
        return before && lastApiOf(before)?.startsWith("Effect.fork") ? "Effect.flatMap(Fiber.join)" : undefined
      }
    }),
    onSyntax(["VariableDeclarator"], {
      api: "member of a fiber, runtime or error",
      becomes: "`const context = runtime` for `const { context } = runtime`",
      isCertain: true,
      when: ({ id }) =>
        id.type === "ObjectPattern" && id.properties.length === 1 && keyOf(id.properties[0] as Node) === "context",
      rewrite: (node) => {
        const [property] = node.id.type === "ObjectPattern" ? node.id.properties : []
        const isRuntime = node.init && kindOf(node.init) === "runtime"
        return isRuntime && property?.type === "ObjectProperty" ? patch(node, [[node.id, property.value]]) : undefined
      }
    })
  ]
})
