import {
  calleeApiOf,
  defineTransform,
  apiOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  objectLiteral,
  onSyntax,
  parentOf,
  propertyOf,
  moduleOf,
  textOf,
  definitionOf,
  usesOf,
  valueOf
} from "../../src/kit/index.js"
import { projectMentions } from "./plain/project.js"
import { readsOfKey, usesOnWayFrom } from "./plain/uses.js"

const RUNS = /^(Effect|Runtime)\.run(Sync|Promise)$/
const ASSERTS = /^(toThrow\w*|rejects|throws)$/

function isRunner(name: Node): boolean {
  const api = apiOf(name)
  if (api !== undefined) return RUNS.test(api)
  return isMember(name) && /^run(Sync|Promise)$/.test(keyOf(name) ?? "")
}

/** Logging the error, or throwing it on, shows nothing that the program goes by. */
const isLookedAt = (parameter: Node | null | undefined): boolean =>
  !!parameter &&
  (parameter.type !== "Identifier" ||
    usesOf(parameter).some((use) => {
      const holder = parentOf(use)
      return holder?.type !== "ThrowStatement" && !(isCall(holder) && textOf(holder.callee).startsWith("console."))
    }))

function looksAtError(handler: Node | undefined): boolean {
  const fn = handler && definitionOf(handler)
  return isFunction(fn) ? isLookedAt(fn.params[0]) : fn !== undefined && !textOf(fn).startsWith("console.")
}

/** The handler that `holder` sets for what `inner` throws. `false` if it takes the error and ignores it. */
function handlerAround(inner: Node, holder: Node): Node | false | undefined {
  if (holder.type === "TryStatement")
    return holder.block === inner && holder.handler ? isLookedAt(holder.handler.param) && holder.handler : undefined
  if (isMember(holder) && holder.object === inner) {
    const call = parentOf(holder)
    const key = keyOf(holder) ?? ""
    if (ASSERTS.test(key)) return holder.property
    const handler = isCall(call) ? call.arguments[["catch", "then"].indexOf(key)] : undefined
    return handler && looksAtError(handler) && holder.property
  }
  if (!isCall(holder) || holder.callee === inner) return undefined
  if (ASSERTS.test(keyOf(holder.callee) ?? "") || textOf(holder.callee) === "Promise.allSettled") return holder.callee
  const api = calleeApiOf(holder) ?? ""
  if (api === "Either.try" && isFunction(inner)) return holder.callee
  const options = /^(Effect|Either)\.try/.test(api) ? objectLiteral(inner) : undefined
  const property = options && propertyOf(options, "catch")
  return property && looksAtError(valueOf(property)) && property
}

/** The names through which `inner` is used further: its own, or the parameter that it is passed for. */
function namesFor(inner: Node, holder: Node, start: Node): ReadonlyArray<Node> {
  if (holder.type === "VariableDeclarator" || holder.type === "FunctionDeclaration")
    return holder.id ? usesOnWayFrom(start, holder.id) : []
  if (holder.type === "ClassMethod" || holder.type === "ClassProperty") return readsOfKey(holder)
  const fn = isCall(holder) && holder.callee !== inner ? definitionOf(holder.callee) : undefined
  return isFunction(fn) && isCall(holder) ? usesOf(fn.params[holder.arguments.indexOf(inner as never)]) : []
}

/** Where the project looks at what `start` throws or rejects with. */
function catcherOf(start: Node): Node | undefined {
  const reached = new Set([start])
  const isSync = textOf(start).endsWith("runSync")
  for (const first of reached) {
    let isValue = false
    for (let inner = first, holder = parentOf(inner); holder; inner = holder, holder = parentOf(holder)) {
      const handler = handlerAround(inner, holder)
      if (handler) return handler
      if (handler === false) break
      // What is awaited or has run holds no error any more, unless a function around it is called.
      const hasRun = holder.type === "AwaitExpression" || (isSync && first === start && isCall(holder))
      isValue = !isFunction(holder) && (isValue || hasRun)
      if (!isValue) for (const name of namesFor(inner, holder, start)) reached.add(name)
    }
  }
  return undefined
}

const BRAND_ERROR = "A brand now throws a `BrandError`. v3 threw an array of messages."
const REFINES = /\bBrand\.(refined|all)\b|["']effect\/Brand["']/

const isRefinedBrand = (name: Node): boolean =>
  name.type === "Identifier" &&
  projectMentions(moduleOf(name), REFINES) &&
  /^Brand\.(refined|all)$/.test(calleeApiOf(definitionOf(name)) ?? "")

export default defineTransform({
  id: "rejections",
  kind: "manual",
  summary: "Reports code that looks at what `runPromise`, `runSync` or a brand throws",
  syntax: [
    onSyntax(["MemberExpression", "Identifier"], {
      api: "what a runner throws",
      becomes: "The same, with a `review` finding where the error is caught and looked at",
      differs: "v3 threw a `FiberFailure`, which is an Error. v4 throws the failure or the defect itself.",
      when: (name) =>
        (name.type === "Identifier" ? name.name.startsWith("run") : keyOf(name)?.startsWith("run") === true) &&
        isRunner(name),
      rewrite(name, use) {
        const catcher = catcherOf(name)
        if (!catcher) return void use.note("thrown-failures")
        use.review(
          {
            message:
              "What is caught here is now the failure or the defect itself. v3 wrapped it in a `FiberFailure`, an Error with its message.",
            fix: "Check the handler. For an Error, run with `runPromiseExit` or `runSyncExit` and throw `Cause.prettyErrors(exit.cause)[0]`.",
            oncePerDeclaration: true
          },
          moduleOf(catcher) === moduleOf(name) ? catcher : name
        )
        return undefined
      }
    }),
    onSyntax(["CallExpression"], {
      api: "what a brand throws",
      becomes: "A `review` finding where the error is caught and looked at",
      differs: BRAND_ERROR,
      when: ({ callee }) => isRefinedBrand(callee),
      rewrite(call, use) {
        if (catcherOf(call))
          use.review({ message: BRAND_ERROR, fix: "Read its `message` or `issue`.", oncePerDeclaration: true })
        return undefined
      }
    })
  ]
})
