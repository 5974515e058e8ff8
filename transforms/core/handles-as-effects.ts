import {
  annotationOf,
  apiOf,
  calleeApiOf,
  type Context,
  defineTransform,
  definitionOf,
  expectedTypeOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  linkOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  reference,
  textOf,
  verbatim
} from "../../src/kit/index.js"
import { isUsedAs } from "../effect/values/positions.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { asFunctionCall } from "./streaming/calls.js"
import { type Handle, handleOf, handleOfType, writtenHandleOf } from "./streaming/handles.js"
import { isOperation, OPERATIONS } from "./streaming/operations.js"
import { consumerOf, stagesOf } from "./streaming/pipes.js"
import { fill } from "./streaming/template.js"

/** The member that a handle stood for. */
const MEANINGS: Partial<Readonly<Record<Handle, string>>> = {
  Ref: "get",
  SynchronizedRef: "get",
  SubscriptionRef: "get",
  ScopedRef: "get",
  RcRef: "get",
  Pool: "get",
  Deferred: "await",
  Latch: "await",
  Queue: "take",
  Subscription: "take",
  Mailbox: "takeAll"
}

const STREAM_RUNS_IT = /^Stream\.(fromEffect|repeatEffect\w*|haltWhen|interruptWhen|unwrap)$/

/** A name or a call that gives a value, as opposed to a key, a declaration or something of the library's. */
function isValue(node: Node): boolean {
  const holder = parentOf(node)
  if (apiOf(node) !== undefined || calleeApiOf(node) !== undefined || stagesOf(node)) return false
  if (isCall(holder)) return holder.callee !== node
  if (isMember(holder)) return holder.object === node && keyOf(holder) === "pipe"
  if (holder?.type === "ObjectProperty") return holder.value === node && parentOf(holder)?.type === "ObjectExpression"
  if (holder?.type === "VariableDeclarator") return holder.init === node && annotationOf(holder.id) !== undefined
  return holder?.type !== "ArrowFunctionExpression" || holder.body === node
}

function isRun(node: Node): boolean {
  const holder = parentOf(node)
  const isYielded = holder?.type === "YieldExpression" && holder.delegate
  const isCollected =
    holder?.type === "ObjectProperty" && calleeApiOf(parentOf(parentOf(holder) as Node)) === "Effect.all"
  return isYielded || isCollected || STREAM_RUNS_IT.test(consumerOf(node)?.api ?? "") || isUsedAs(node, "effect")
}

const expectedApiOf = (node: Node): string | undefined => {
  const type = calleeApiOf(parentOf(node)) === undefined ? expectedTypeOf(node) : undefined
  return type && apiOfType(type.apparent())
}

export function templateFor(handle: Handle): string | undefined {
  const row = OPERATIONS[`${handle}.${MEANINGS[handle]}`]
  return isOperation(row) ? (row.to.includes("$") ? row.to : `${row.to}($0)`) : undefined
}

function asEffect(node: Node, handle: Handle, use: Context): Part | undefined {
  const template = templateFor(handle)
  const effect = template && fill(use, template, [node])
  const holder = parentOf(node)
  if (!effect) return undefined
  return holder?.type === "ObjectProperty" && holder.shorthand ? [verbatim(`${textOf(node)}: `), effect] : effect
}

/** The types that took a handle of this kind in v3, and do not in v4. */
const FORMER_SUPERTYPES: Partial<Readonly<Record<Handle, RegExp>>> = {
  SynchronizedRef: /^Ref\.Ref$/,
  SubscriptionRef: /^(Ref\.Ref|SynchronizedRef\.SynchronizedRef)$/,
  PubSub: /^Queue\.Enqueue$/
}

function reportIfWidened(node: Node, handle: Handle, expected: string, use: Context): undefined {
  if (!FORMER_SUPERTYPES[handle]?.test(expected) || isTypedInThisFile(node)) return undefined
  return use.manual({
    api: expected,
    message: `This ${handle} is given where a \`${expected}\` is expected, which it no longer is.`,
    fix: `Change that type to \`${handle}.${handle}\`, and call the functions of \`${handle}\` on it there.`
  })
}

/** Such a type follows the handle that it is given. */
function isTypedInThisFile(node: Node): boolean {
  const holder = parentOf(node)
  if (holder?.type === "VariableDeclarator") return true
  const fn = isCall(holder) && holder.callee.type === "Identifier" ? definitionOf(holder.callee) : undefined
  return isFunction(fn) && moduleOf(fn) === moduleOf(node)
}

export default defineTransform({
  id: "handles-as-effects",
  kind: "restructure",
  summary: "A Ref, Deferred, Queue, Latch or Pool is no Effect any more, and a Queue has no `pipe`",
  syntax: [
    onSyntax(["Identifier", "MemberExpression", "CallExpression", "TSNonNullExpression", "ParenthesizedExpression"], {
      api: "handle as an Effect",
      becomes: "`Ref.get(ref)`, `Deferred.await(deferred)`, `Queue.take(queue)`, `latch.await` or `Pool.get(pool)`",
      within: [
        "YieldExpression",
        "ArrowFunctionExpression",
        "ReturnStatement",
        "ConditionalExpression",
        "CallExpression",
        "MemberExpression",
        "ArrayExpression",
        "ObjectProperty",
        "VariableDeclarator"
      ],
      when: isValue,
      rewrite: (node, use) => {
        const isEffect = isRun(node)
        const handle = (isEffect ? handleOf : writtenHandleOf)(node)
        if (handle === undefined) return undefined
        const expected = isEffect ? "Effect.Effect" : (expectedApiOf(node) ?? "")
        return expected === "Effect.Effect" ? asEffect(node, handle, use) : reportIfWidened(node, handle, expected, use)
      }
    }),
    onSyntax(["Identifier", "MemberExpression", "CallExpression"], {
      api: "handles as Effects",
      becomes: "The same for each item of an array that `Effect.all` or `Effect.raceAll` is given",
      within: ["CallExpression"],
      when: (node) => apiOf(node) === undefined && /^Effect\.(all|raceAll)$/.test(consumerOf(node)?.api ?? ""),
      rewrite: (node, use) => {
        const type = knownTypeOf(node)
        const isArray = /^(Readonly)?Array$/.test(type?.named()?.name ?? "")
        const handle = isArray ? handleOfType(type?.typeArguments()[0]) : undefined
        const each = handle && templateFor(handle)?.replaceAll("$0", "#item")
        return each ? fill(use, `$0.map((#item) => ${each})`, [node]) : undefined
      }
    }),
    onSyntax(["CallExpression"], {
      api: "pipe of a Queue",
      becomes: "`pipe(queue, f)` for `queue.pipe(f)`",
      keys: ["pipe"],
      rewrite: (node) => {
        const { callee } = node
        if (!isMember(callee) || !isValue(callee.object) || isRun(callee.object)) return undefined
        const mayTakeQueue = /^(Queue\.|Mailbox\.|Stream\.from\w*Queue$)/.test(
          linkOf(node.arguments[0] ?? node).api ?? ""
        )
        const handle = (mayTakeQueue ? handleOf : writtenHandleOf)(callee.object)
        return handle === "Queue" || handle === "Mailbox" ? asFunctionCall(node, callee, reference("pipe")) : undefined
      }
    })
  ]
})
