import {
  apiOf,
  calleeApiOf,
  code,
  defineTransform,
  isCall,
  type Node,
  parentOf,
  type PlainRule,
  renamed,
  table,
  type Use
} from "../../src/kit/index.js"
import { fork } from "./environment/forks.js"
import { reviewed, type, value, withOption, within, written, writtenDual } from "./environment/forms.js"
import { isResultDropped, takersOf } from "./environment/surroundings.js"
import { expanded } from "./plain/duals.js"

/** v3's gave the fiber's Exit. */
function interrupting(name: string, arity: number): PlainRule {
  const keepingExit = expanded({
    becomes: `\`${name}\`, followed by \`Fiber.await\` where the Exit is used`,
    arity,
    repeats: true,
    build: (fiber, ...rest) =>
      code`Effect.andThen(${name}(${fiber}${rest.map((each) => [", ", each])}), Fiber.await(${fiber}))`
  })
  const isFollowed = (use: Use): boolean => /Fiber\.await/.test(calleeApiOf(nextArgument(use.node)) ?? "")
  return {
    ...keepingExit,
    rewrite: (use) => (isResultDropped(use.node) || isFollowed(use) ? undefined : keepingExit.rewrite(use))
  }
}

function nextArgument(node: Node): Node | undefined {
  const call = parentOf(node)
  return isCall(call) ? call.arguments[call.arguments.indexOf(node as never) + 1] : undefined
}

/** A fiber made of others. v4 has none, but one that is only joined can be a fiber that joins them. */
const composite = (parameters: string, effect: string): PlainRule => {
  const rule = writtenDual(parameters, `Effect.runFork(${effect})`)
  const doubtful = reviewed(
    rule,
    "Interrupting this fiber no longer interrupts those that it is made of.",
    "If it is ever interrupted, use `Fiber.interruptAll` on them."
  )
  const isJoined = (use: Use): boolean => /^Fiber\.(join|await)$/.test(takersOf(use.node)?.links[0]?.api ?? "")
  return { ...doubtful, rewrite: (use) => (isJoined(use) ? rule : doubtful).rewrite(use) }
}

const forkAll: PlainRule = {
  becomes: '`Effect.forkChild(Effect.all(effects, { concurrency: "unbounded" }))`; with `discard`, a fork of each',
  differs: "A failure now interrupts the other Effects.",
  rewrite: (use) => {
    const options = use.args.find(({ type }) => type === "ObjectExpression")
    const args = use.args.filter((each) => each !== options)
    const discards =
      options?.type === "ObjectExpression" &&
      options.properties.some((each) => "value" in each && each.value.type === "BooleanLiteral" && each.value.value)
    const rule = discards
      ? writtenDual("effects", "Effect.forEach($effects, (%effect) => Effect.forkChild(%effect), { discard: true })")
      : reviewed(
          writtenDual("effects", 'Effect.forkChild(Effect.all($effects, { concurrency: "unbounded" }))'),
          "If one of these fails, v4 interrupts the others; v3 let them finish.",
          "If that matters, fork each and use `Fiber.awaitAll`."
        )
    return rule.rewrite({ ...use, args })
  }
}

const failingIfAbsent = (parameters: string, call: string): PlainRule => {
  const rule = writtenDual(parameters, `Effect.flatMap(${call}, Effect.fromOption)`)
  const isDone = (use: Use): boolean => apiOf(nextArgument(use.node)) === "Effect.fromOption"
  return { ...rule, rewrite: (use) => (isDone(use) ? undefined : rule.rewrite(use)) }
}

const unsafeNames = (module: string, verbs: string): ReturnType<typeof within> =>
  within(
    module,
    Object.fromEntries(
      verbs.split(" ").map((verb) => [`unsafe${verb}`, renamed(`${module}.${verb.toLowerCase()}Unsafe`)])
    )
  )

export default defineTransform({
  id: "fibers",
  kind: "restructure",
  summary: "Moves forks, fibers and their ids",
  rules: {
    ...table(
      "Effect",
      { fork: "forkChild", forkDaemon: "forkDetach", forkScoped: "forkScoped", forkIn: "forkIn" },
      (to) => fork(`Effect.${to}`)
    ),
    ...within("Effect", {
      forkAll,
      forkWithErrorHandler: writtenDual("self, handler", "Effect.forkChild(Effect.tapError($self, $handler))"),
      fromFiber: renamed("Fiber.join"),
      fromFiberEffect: writtenDual("self", "Effect.flatMap($self, Fiber.join)"),
      fiberIdWith: written("f", "Effect.flatMap(Effect.fiberId, $f)"),
      withFiberRuntime: renamed("Effect.withFiber")
    }),
    ...within("Fiber", {
      interrupt: interrupting("Fiber.interrupt", 1),
      interruptAs: interrupting("Fiber.interruptAs", 2),
      interruptFork: writtenDual("fiber", "Effect.sync(() => $fiber.interruptUnsafe())"),
      interruptAsFork: writtenDual("fiber, id", "Effect.sync(() => $fiber.interruptUnsafe($id))"),
      id: writtenDual("fiber", "$fiber.id"),
      poll: writtenDual("fiber", "Effect.sync(() => Option.fromUndefinedOr($fiber.pollUnsafe()))"),
      scoped: writtenDual("fiber", "Effect.acquireRelease(Effect.succeed($fiber), Fiber.interrupt)"),
      getCurrentFiber: written("", "Option.fromUndefinedOr(Fiber.getCurrent())"),
      isRuntimeFiber: renamed("Fiber.isFiber"),
      succeed: written("value", "Effect.runFork(Effect.succeed($value))"),
      fail: written("error", "Effect.runFork(Effect.fail($error))"),
      failCause: written("cause", "Effect.runFork(Effect.failCause($cause))"),
      done: renamed("Effect.runFork"),
      void: value("Effect.runFork(Effect.void)"),
      fromEffect: writtenDual("effect", "Effect.map(Effect.exit($effect), (%exit) => Effect.runFork(%exit))"),
      all: composite("fibers", "Fiber.joinAll($fibers)"),
      map: composite("fiber, f", "Effect.map(Fiber.join($fiber), $f)"),
      mapEffect: composite("fiber, f", "Effect.flatMap(Fiber.join($fiber), $f)"),
      zip: composite("fiber, that", "Effect.zip(Fiber.join($fiber), Fiber.join($that))"),
      zipLeft: composite("fiber, that", "Effect.tap(Fiber.join($fiber), Fiber.join($that))"),
      zipRight: composite("fiber, that", "Effect.andThen(Fiber.join($fiber), Fiber.join($that))"),
      zipWith: composite("fiber, that, f", "Effect.zipWith(Fiber.join($fiber), Fiber.join($that), $f)"),
      orElse: composite("fiber, that", "Effect.catchCause(Fiber.join($fiber), () => Fiber.join($that))")
    }),
    "FiberId.none": value("-1"),
    "FiberId.threadName": writtenDual("id", "`#${$id}`"),
    "FiberSet.run": {
      becomes: "The same with `{ startImmediately: false }`: v3 started the fiber once its parent had yielded",
      rewrite: (use) => {
        const isCurried = use.args.length === 1 || use.args[1]?.type === "ObjectExpression"
        return use.isCalled ? withOption(use, use.callee, isCurried ? 1 : 2, "startImmediately: false") : undefined
      }
    },
    "FiberMap.get": failingIfAbsent("map, key", "FiberMap.get($map, $key)"),
    "FiberHandle.get": failingIfAbsent("handle", "FiberHandle.get($handle)"),
    ...unsafeNames("FiberSet", "Add"),
    ...unsafeNames("FiberMap", "Get Has Set"),
    ...unsafeNames("FiberHandle", "Get Set")
  },
  types: {
    ...within("Fiber", { "RuntimeFiber Fiber.Runtime": renamed("Fiber.Fiber") }),
    ...within("FiberId", { "FiberId Runtime Single": type("number") })
  }
})
