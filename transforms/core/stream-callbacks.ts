import {
  calleeApiOf,
  code,
  constantValueOf,
  defineTransform,
  isFunction,
  isMember,
  type Node,
  objectOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  type Replacement,
  returnsOf,
  table,
  textOf,
  type Use,
  usesOf,
  valueOf,
  verbatim
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { without } from "./streaming/calls.js"
import { callThrough, emissionOf, isRewritable, passedEmissionOf, registerOf } from "./streaming/emitters.js"
import { importsStream, stagesOf } from "./streaming/pipes.js"
import { fill, freshName } from "./streaming/template.js"

const queueIn = (register: Node): Part => verbatim(freshName("queue", register))

/** The body of `Stream.async`'s callback as an Effect. It may have returned one that cleans up. */
function asEffect(register: Node & { readonly body: Node }): Part {
  const { body } = register
  const run = code`Effect.sync(() => ${body})`
  if (body.type !== "BlockStatement") {
    const isCleanup =
      calleeApiOf(stagesOf(body)?.[0] ?? body)?.startsWith("Effect.") ?? knownTypeOf(body)?.kind === "object"
    return isCleanup ? code`Effect.acquireRelease(${run}, (cleanup) => cleanup)` : run
  }
  if (!isFunction(register) || returnsOf(register).length === 0) return run
  const alwaysReturns = body.body.at(-1)?.type === "ReturnStatement" && !/\breturn\s*[;}\n]/.test(textOf(body))
  return code`Effect.acquireRelease(${run}, (cleanup) => cleanup${alwaysReturns ? "" : " ?? Effect.void"})`
}

/** v3 made a caller wait for room, and lost nothing, unless the strategy was to drop or to slide. */
function optionsFor(use: Use, options: Node): Array<Replacement> {
  const bag = objectOf(options)
  const setting = (key: string): unknown => {
    const property = bag && propertyOf(bag, key)
    return property && (constantValueOf(valueOf(property)) ?? "unknown")
  }
  if (!bag && constantValueOf(options) === undefined && knownTypeOf(options)?.kind !== "number") {
    use.review({
      message: "These options are not written out, and were dropped: the queue is unbounded.",
      fix: "If items should be lost when it is full, pass `{ bufferSize, strategy }`."
    })
  }
  const strategy =
    setting("strategy") ?? (use.api === "Stream.asyncPush" && setting("bufferSize") ? "dropping" : "suspend")
  if (strategy === "suspend" || setting("bufferSize") === "unbounded") return [without(options)]
  const defaults = [
    setting("bufferSize") ? "" : "bufferSize: 16, ",
    setting("strategy") ? "" : 'strategy: "dropping", '
  ].join("")
  use.review({
    message: "The buffer loses items when it is full. It now counts items, and fills as soon as they are emitted.",
    fix: "Check that `bufferSize` is still large enough."
  })
  return defaults === "" ? [] : [[options, code`{ ${defaults}...${options} }`]]
}

const callback: PlainRule = {
  becomes: "`Stream.callback`, whose function is given a Queue and returns an Effect",
  rewrite(use) {
    const [register, options] = use.args
    if (!isFunction(register) || !isRewritable(register)) {
      return use.manual({
        message: "v4 has no `emit`, and this use of it has no direct counterpart.",
        fix: "Write `Stream.callback((queue) => effect)`, with `Queue.offerUnsafe`, `Queue.endUnsafe` and `Queue.failCauseUnsafe`."
      })
    }
    const [emit] = register.params
    if (usesOf(emit).some((each) => parentOf(callThrough(each) ?? each)?.type === "AwaitExpression")) {
      use.review({
        message: "Awaiting `emit` held the producer back while the buffer was full. The queue is unbounded now.",
        fix: "For back pressure, pass `{ bufferSize }` and run `Queue.offer`."
      })
    }
    const edits: Array<Replacement> = [[use.callee, "Stream.callback"], ...(options ? optionsFor(use, options) : [])]
    if (emit) edits.push([emit, queueIn(register)])
    if (use.api === "Stream.async") {
      const effect = asEffect(register)
      edits.push([register.body, register.type === "ArrowFunctionExpression" ? effect : code`{ return ${effect} }`])
    }
    return patch(use.node, edits)
  }
}

export default defineTransform({
  id: "stream-callbacks",
  kind: "restructure",
  summary: "Stream.async and its kin become Stream.callback, and their emit a Queue",
  rules: table("Stream", { "async asyncEffect asyncScoped asyncPush": callback }, (rule) => rule),
  syntax: [
    onSyntax(["CallExpression"], {
      api: "emit",
      becomes: "`Queue.offerUnsafe`, `Queue.offerAllUnsafe`, `Queue.endUnsafe` or `Queue.failCauseUnsafe`",
      isCertain: true,
      when: importsStream,
      rewrite: (call, use) => {
        const register = registerOf(isMember(call.callee) ? call.callee.object : call.callee)
        const emission = register && isRewritable(register) ? emissionOf(call) : undefined
        return register && emission && fill(use, emission.template, [queueIn(register), emission.value])
      }
    }),
    onSyntax(["MemberExpression"], {
      api: "emit, passed on",
      becomes: "A function that does the same with the Queue",
      isCertain: true,
      within: ["CallExpression"],
      when: (member) => importsStream(member) && passedEmissionOf(member) !== undefined,
      rewrite: (member, use) => {
        const register = registerOf(member.object)
        const template = isRewritable(register) ? passedEmissionOf(member) : undefined
        return register && template && fill(use, template, [queueIn(register)])
      }
    })
  ]
})
