import {
  apiOf,
  argumentRange,
  bagValues,
  call,
  callOf,
  code,
  constantApiOf,
  constantValueOf,
  type Context,
  defineTransform,
  hole,
  keyOf,
  type Node,
  objectOf,
  patch,
  type PlainRule,
  rangeOf,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { reviewed, step, type, value, within, written, writtenDual } from "./environment/forms.js"
import { outOfSight } from "./plain/duals.js"
import { clockMembers } from "./environment/clocks.js"
import { managedFibers } from "./environment/managed-fibers.js"

function inspectOptions(options: Node | undefined, use: Context): void {
  for (const option of objectOf(options)?.properties ?? []) {
    if (!/^(scope|immediate|updateRefs)$/.test(keyOf(option) ?? "")) continue
    use.manual({
      message: `v4's runners have no \`${keyOf(option)}\` option.`,
      fix: "Pass the fiber to `Fiber.runIn(scope)`, start with `Effect.yieldNow`, or add the reference to the Context."
    })
  }
}

const runner = (_: unknown, api: string): PlainRule => {
  const plain = api.replace("Runtime", "Effect")
  return {
    becomes: `\`${plain}With(context)\``,
    rewrite: (use) => {
      const [runtime, effect, options] = use.args
      inspectOptions(options ?? callOf(use.node)?.arguments[1], use)
      const name = apiOf(runtime) === "Runtime.defaultRuntime" ? plain : runtime && call(`${plain}With`, runtime)
      if (!name || !effect) return name === plain ? name : withName(use, `${plain}With`)
      return code`${name}(${hole({ start: rangeOf(effect).start, end: argumentRange(use.node).end })})`
    }
  }
}

const make: PlainRule = {
  becomes: "Its `context`",
  rewrite: (use) => {
    const [context] = bagValues(use.args[0], ["context"]) ?? []
    if (!context) return outOfSight(use, "the Context itself")
    const isDefault = (property: Node): boolean =>
      keyOf(property) === "context" ||
      ("value" in property && /^(Runtime\.default|FiberRefs\.empty)/.test(constantApiOf(property.value as Node) ?? ""))
    if (!objectOf(use.args[0])?.properties.every(isDefault))
      use.review({
        message: "A runtime is now its Context alone; its flags and fiber refs are dropped here.",
        fix: "Add the references that matter to the Context."
      })
    return context
  }
}

const ownScheduler = (rule: PlainRule): PlainRule =>
  reviewed(
    rule,
    "v4's Scheduler has another interface.",
    "Implement `makeDispatcher` and `shouldYield`, or use `Scheduler.MixedScheduler`."
  )

export default defineTransform({
  id: "runtime-contexts",
  kind: "restructure",
  summary: "A Runtime becomes its Context; the clock and the scheduler become references",
  rules: {
    "Effect.runtime": renamed("Effect.context"),
    ...table("Runtime", { "runFork runSync runSyncExit runPromise runPromiseExit runCallback": 0 }, runner),
    ...within("Runtime", {
      make,
      defaultRuntime: value("Context.empty()"),
      "provideService setFiberRef": renamed("Context.add"),
      updateContext: writtenDual("runtime, f", "$f($runtime)"),
      isAsyncFiberException: renamed("Cause.isAsyncFiberError")
    }),
    "ManagedRuntime.make": {
      becomes: "`ManagedRuntime.make(layer, { memoMap })`",
      rewrite: ({ node, args: [, memoMap] }) =>
        memoMap && memoMap.type !== "ObjectExpression"
          ? patch(node, [
              [
                memoMap,
                memoMap.type === "Identifier" && memoMap.name === "memoMap"
                  ? code`{ ${memoMap} }`
                  : code`{ memoMap: ${memoMap} }`
              ]
            ])
          : undefined
    },
    "Effect.withClock": step("clock", "Effect.provideService(Clock.Clock, $clock)"),
    "Layer.setClock": written("clock", "Layer.succeed(Clock.Clock, $clock)"),
    "Effect.withMaxOpsBeforeYield": step("count", "Effect.provideService(References.MaxOpsBeforeYield, $count)"),
    "Effect.withScheduler": ownScheduler(step("scheduler", "Effect.provideService(Scheduler.Scheduler, $scheduler)")),
    "Layer.setScheduler": ownScheduler(written("scheduler", "Layer.succeed(Scheduler.Scheduler, $scheduler)")),
    "Scheduler.MixedScheduler": {
      becomes: "The same without its argument, which v4 has no use for",
      rewrite: (use) =>
        typeof constantValueOf(use.args[0]) === "number" ? "new Scheduler.MixedScheduler()" : undefined
    },
    "Scheduler.defaultScheduler": value("Scheduler.Scheduler.defaultValue()"),
    "Effect.clock": value("Effect.service(Clock.Clock)"),
    "Clock.make": written("", "Clock.Clock.defaultValue()"),
    "Clock.sleep": renamed("Effect.sleep")
  },
  types: {
    ...within("Runtime", {
      Runtime: renamed("Context.Context"),
      RunForkOptions: renamed("Effect.RunOptions"),
      Cancel: type("(interruptor?: number) => void"),
      AsyncFiberException: type("Cause.AsyncFiberError"),
      "Runtime.Context": {
        becomes: "`T extends Context.Context<infer R> ? R : never`",
        rewrite: ({ args }) => code`(${args} extends Context.Context<infer R> ? R : never)`
      }
    }),
    "ManagedRuntime.ManagedRuntime.Context": renamed("ManagedRuntime.ManagedRuntime.Services")
  },
  syntax: [...clockMembers, ...managedFibers(inspectOptions)]
})
