import {
  annotationOf,
  apiOf,
  type Call,
  calleeApiOf,
  closest,
  defineTransform,
  definitionOf,
  expectedTypeOf,
  isCall,
  isFunction,
  linkOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  returnsOf,
  type Type,
  unwrap
} from "../../src/kit/index.js"
import { apiOfType, hasTypeId, knownTypeOf } from "../effect/values/types.js"
import { projectMentions } from "./plain/project.js"
import { inPlaceOfStep, through } from "./streaming/calls.js"
import { importsStream, stageOf, stagesOf } from "./streaming/pipes.js"
import { fill } from "./streaming/template.js"

const TAKES_NO_STREAM =
  /^Stream\.(from|unwrap|scoped|repeat(Effect|Value)|execute|acquire|make$|succeed|fail|die|sync|finalizer|async|paginate|unfold|iterate|whenCase|context|range|tick|concatAll|callback|isStream)/
const TAKES_ONLY_STREAMS =
  /^Stream\.(concat|merge(Left|Right|Either)?|zip(Left|Right|Latest|Flatten)?|zip(Latest)?With|cross\w*|race(All)?|interleave|drainFork)$/
/** Their one argument, in a pipe, is an Effect or a tag. */
const TAKES_AN_EFFECT =
  /^Stream\.(ensuring|haltWhen\w*|interruptWhen\w*|on(Start|End)|whenEffect|as|intersperse|run|transduce|aggregate|tapSink)$/
const TAKES_A_TAG = /^Stream\.(provideService\w*|updateService)$/
const CALLBACK_GIVES_STREAM = /^Stream\.(flatMap|catch(All|AllCause|Tag)|orElse|suspend|orElseIfEmptyStream)$/

function isStreamArgument(call: Call, node: Node): boolean {
  const api = calleeApiOf(call) ?? ""
  if (!api.startsWith("Stream.") || TAKES_NO_STREAM.test(api)) return false
  if (TAKES_ONLY_STREAMS.test(api)) return true
  const least = TAKES_A_TAG.test(api) ? 3 : TAKES_AN_EFFECT.test(api) ? 2 : 1
  return call.arguments[0] === node && call.arguments.length >= least && !stageOf(call)?.previous
}

function isReturnedAsStream(fn: Node | undefined): boolean {
  const holder = fn && parentOf(fn)
  return holder?.type === "ObjectProperty"
    ? calleeApiOf(parentOf(parentOf(holder) as Node)) === "Stream.catchTags"
    : CALLBACK_GIVES_STREAM.test(calleeApiOf(holder) ?? "") || (fn !== undefined && isTypedAsStream(fn))
}

function isTypedAsStream(node: Node): boolean {
  const type = annotationOf(node)
  return type?.type === "TSTypeReference" && apiOf(type.typeName) === "Stream.Stream"
}

function isUsedAsStream(node: Node): boolean {
  const holder = parentOf(node)
  const stage = stageOf(node)
  if (stage) {
    const api = (stage.next && linkOf(stage.next).api) ?? ""
    return api.startsWith("Stream.") && !TAKES_NO_STREAM.test(api)
  }
  switch (holder?.type) {
    case "CallExpression":
      return holder.callee !== node && isStreamArgument(holder, node)
    case "ParenthesizedExpression":
      return node.type === "ConditionalExpression" && isUsedAsStream(holder)
    case "ConditionalExpression":
      return holder.test !== node && isUsedAsStream(holder)
    case "ArrowFunctionExpression":
      return holder.body === node && isReturnedAsStream(holder)
    case "ReturnStatement":
      return isReturnedAsStream(closest(holder, isFunction))
    case "VariableDeclarator":
      return holder.init === node && isTypedAsStream(holder.id)
    default:
      return false
  }
}

const GIVES_EFFECT = /^(Effect\.|Stream\.(run|mkString|broadcast|partition|share|peel|to(Queue|PubSub|Pull)))/
const FROM_DATA: Readonly<Record<string, string>> = { Option: "Effect.fromOption", Either: "Effect.fromResult" }

/** The steps that make a Stream of `node`, if it is none. */
function stepsFor(node: Node): Array<string> | undefined {
  const written = unwrap(definitionOf(node))
  const { api = "" } = linkOf(stagesOf(written)?.at(-1) ?? written)
  // A written type may stand between, and then the definition is the one that changes.
  const declared = written === unwrap(node) || !GIVES_EFFECT.test(api) ? undefined : knownTypeOf(node)
  if (declared && apiOfType(declared) === "Stream.Stream") return undefined
  if (GIVES_EFFECT.test(api)) return ["Stream.fromEffect"]
  if (api.startsWith("Stream.") || isFunction(written) || stageOf(node)?.previous) return undefined
  return stepsForType(knownTypeOf(node))
}

function stepsForType(type: Type | undefined): Array<string> | undefined {
  const members = type?.members() ?? []
  const [first] = members
  if (!first || !members.every((type) => hasTypeId(type, "EffectTypeId"))) return undefined
  const conversion = FROM_DATA[apiOfType(first)?.replace(/\..*/, "") ?? ""]
  return [...(conversion ? [conversion] : []), "Stream.fromEffect"]
}

const STREAM_TYPE = /(=>|\):) *Stream(\.Stream)?</

/** An Effect that a function in an object returns, where the project's own type for that object asks for a Stream. */
function implementsStreamMember(node: Node): boolean {
  const fn = closest(node, isFunction)
  if (!fn || parentOf(fn)?.type !== "ObjectProperty" || !returnsOf(fn).includes(node)) return false
  const isEffect = GIVES_EFFECT.test(linkOf(stagesOf(node)?.at(-1) ?? node).api ?? "")
  if (!isEffect || isReturnedAsStream(fn) || !projectMentions(moduleOf(node), STREAM_TYPE)) return false
  const wanted = expectedTypeOf(fn)?.signatures()[0]?.result()
  return wanted !== undefined && apiOfType(wanted) === "Stream.Stream"
}

export default defineTransform({
  id: "effects-as-streams",
  kind: "restructure",
  summary: "An Effect is no Stream any more",
  syntax: [
    onSyntax(["CallExpression", "Identifier", "MemberExpression"], {
      api: "Effect as a Stream",
      becomes: "`Stream.fromEffect(effect)`",
      example: "Effect.runSync(Stream.runSum(Stream.flatMap(Stream.make(1, 2), (n) => Effect.succeed(n * 2))))",
      when: (node) => importsStream(node) && isUsedAsStream(node),
      rewrite: (node, use) => {
        const steps = stepsFor(node)
        if (!steps) return undefined
        return stageOf(node)?.previous ? inPlaceOfStep(node, [node, ...steps]) : through(use, node, steps)
      }
    }),
    onSyntax(["CallExpression"], {
      api: "Effect for a member that is declared to give a Stream",
      becomes: "`Stream.fromEffect(effect)`",
      within: ["ArrowFunctionExpression", "ReturnStatement"],
      when: implementsStreamMember,
      rewrite: (node, use) => through(use, node, ["Stream.fromEffect"])
    }),
    onSyntax(["CallExpression", "Identifier", "MemberExpression"], {
      api: "function that gives an Effect for a Stream",
      becomes: "`(item) => Stream.fromEffect(f(item))`",
      within: ["CallExpression"],
      when: (node) => {
        const call = parentOf(node)
        return isCall(call) && call.callee !== node && CALLBACK_GIVES_STREAM.test(calleeApiOf(call) ?? "")
      },
      rewrite: (node, use) => {
        const signature = knownTypeOf(node)?.signatures()[0]
        const steps = stepsForType(signature?.result())
        const item = signature?.parameters().length === 0 ? "" : "#item"
        return (
          steps &&
          fill(use, `(${item}) => ${steps.reduce((inner, step) => `${step}(${inner})`, `$1(${item})`)}`, [
            undefined,
            node
          ])
        )
      }
    })
  ]
})
