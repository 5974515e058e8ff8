import {
  apiOf,
  calleeApiOf,
  callOf,
  type Context,
  defineTransform,
  definitionOf,
  importsApi,
  isCall,
  isMember,
  isSpread,
  keyOf,
  type Member,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  patch,
  perNode
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { asFunctionCall, through } from "./streaming/calls.js"
import { handleOf, writtenHandleOf } from "./streaming/handles.js"
import { isOperation, type Operation, OPERATIONS } from "./streaming/operations.js"
import { restoring } from "./streaming/outcomes.js"
import { stageOf } from "./streaming/pipes.js"
import { inspectQueue } from "./streaming/queue-states.js"
import { fill, shown } from "./streaming/template.js"

const keys = [...new Set(Object.keys(OPERATIONS).map((name) => name.replace(/.*\./, "")))]

/** Few other objects have these, so each is worth a question to the checker. */
const TELLING =
  /^(offer(All)?|unsafe\w+|take(All|UpTo|Between)|publishAll|changes|invalidate(All|When)|getOption\w*|awaitShutdown)$/

const importsHandles = perNode((program) =>
  importsApi(moduleOf(program), /^(Queue|PubSub|Mailbox|(Scoped)?Cache|Pool|\w*Ref)(\.|$)/)
)

function mayBeEffect(node: Node): boolean {
  const holder = parentOf(node)
  if (/^(YieldExpression|ArrowFunctionExpression|ReturnStatement|ObjectProperty)$/.test(holder?.type ?? "")) return true
  return (
    stageOf(node) !== undefined ||
    calleeApiOf(holder?.type === "ArrayExpression" ? parentOf(holder) : holder) !== undefined
  )
}

const memberIn = (node: Node): Member | undefined => {
  const member = isCall(node) ? node.callee : node
  return isMember(member) && apiOf(member.object) === undefined ? member : undefined
}

function rewritten(node: Node, member: Member, { to, count, gave }: Operation, use: Context): Part | undefined {
  const [, newName] = /^\$0\.(\w+)\(\)$/.exec(to) ?? []
  if (newName && isCall(node)) return patch(node, [[member.property, newName]])
  if (to === `$0.${keyOf(member)}` && member.optional) return undefined
  const names = ["#a", "#b"].slice(0, count)
  const template = to.includes("$") ? to : `${to}(${["$0", "$1", "$2"].slice(0, (count ?? 0) + 1).join(", ")})`
  if (node.type.startsWith("Optional") || (isCall(node) && node.arguments.some(isSpread)))
    return use.manual({ message: "v4 has a function in place of this member.", fix: `Write \`${shown(template)}\`.` })
  if (count !== undefined && !isCall(node)) {
    const body = through(
      use,
      fill(use, template, [member.object, ...names.map((name) => fill(use, name, []))]) ?? "",
      restoring(use, gave)
    )
    return body && [fill(use, `(${names.join(", ")}) => `, []) ?? "", body]
  }
  const steps = restoring(use, gave)
  if (to === `$0.${keyOf(member)}` && steps.length === 0 && !isCall(node)) return undefined
  const args = isCall(node) ? node.arguments : []
  const result =
    isCall(node) && !to.includes("$") ? asFunctionCall(node, member, to) : fill(use, template, [member.object, ...args])
  return result && through(use, result, steps)
}

function reportIfUnknown(member: Member, use: Context): undefined {
  const isOwn = /^(New|Object)Expression$/.test(definitionOf(member.object).type)
  if (isOwn || knownTypeOf(member.object) || !importsHandles(moduleOf(member).program)) return undefined
  use.review({
    message: "The type of this object is not known. If it is one of Effect's handles, v4 lacks this member.",
    fix: "Call the function of the handle's module, as in `Queue.offer(queue, a)`, or run again with effect 3 installed."
  })
  return undefined
}

export default defineTransform({
  id: "handle-members",
  kind: "restructure",
  summary: "The members of queues, PubSubs, mailboxes, caches, pools and refs become functions of their modules",
  pullsIn: ["stream-chunks"],
  syntax: [
    onSyntax(["CallExpression", "OptionalCallExpression", "MemberExpression", "OptionalMemberExpression"], {
      api: "member of a handle",
      becomes:
        "The function of its module: `queue.offer(a)` is `Queue.offer(queue, a)`, `cache.contains(k)` is `Cache.has(cache, k)`",
      keys,
      when: (node) => memberIn(node) !== undefined && (isCall(node) || !callOf(node)),
      rewrite: (node, use) => {
        const member = memberIn(node) as Member
        const key = keyOf(member) ?? ""
        const isWorthAsking = TELLING.test(key) || mayBeEffect(node) || importsHandles(moduleOf(node).program)
        const handle = (isWorthAsking ? handleOf : writtenHandleOf)(member.object)
        if (handle === undefined) return TELLING.test(key) ? reportIfUnknown(member, use) : undefined
        const row = OPERATIONS[`${handle}.${key}`]
        if (!isOperation(row)) return row && use.manual(row)
        if (handle === "Queue") inspectQueue(use, key, member.object, isCall(node) ? node.arguments : [])
        return rewritten(node, member, row, use)
      }
    }),
    onSyntax(["VariableDeclarator"], {
      api: "destructured handle",
      becomes: "A `manual` finding: v4's handles have no members to take",
      when: ({ id }) => id.type === "ObjectPattern" && id.properties.every((each) => keys.includes(keyOf(each) ?? "")),
      rewrite: ({ init }, use) => {
        const handle = init ? handleOf(init) : undefined
        if (handle === undefined || handle === "Latch") return undefined
        return use.manual({
          message: `In v4 a ${handle} has no such members.`,
          fix: "Keep the handle, and call the functions of its module on it."
        })
      }
    })
  ]
})
