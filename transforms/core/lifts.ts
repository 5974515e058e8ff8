import {
  apiOf,
  calleeApiOf,
  code,
  type Context,
  defineTransform,
  expectedTypeOf,
  importsApi,
  isCall,
  isFunction,
  keyOf,
  moduleOf,
  type Node,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  patch,
  receiver,
  verbatim
} from "../../src/kit/index.js"
import { isAdapterCall } from "../effect/values/adapter.js"
import { natureOf, resultNatureOf } from "../effect/values/nature.js"
import { expectedOf, isUsedAs } from "../effect/values/positions.js"
import { signatureOf } from "../effect/values/signatures.js"
import { apiOfType, channelsOf, inputTypeOf, knownTypeOf } from "../effect/values/types.js"
import {
  evidentKindOf,
  isOnly,
  type Kinds,
  kindsOf,
  kindsOfType,
  resultKindsOf,
  subjectTypeOf
} from "./effects/kinds.js"
import { appliedTo } from "./effects/rows.js"
import { asSteps } from "./streaming/calls.js"
import { stageOf } from "./streaming/pipes.js"
import { freshName } from "./streaming/template.js"
import { templateFor } from "./handles-as-effects.js"
import { handleOfType } from "./streaming/handles.js"

const API = "Option as an Effect"

const DIRECT: Readonly<Record<string, string>> = {
  "Option.some": "Effect.succeed",
  "Option.fromNullable": "Effect.fromNullishOr",
  "Either.right": "Effect.succeed",
  "Either.left": "Effect.fail"
}

const importsOutcomes = (node: Node): boolean => importsApi(moduleOf(node), /^(Option|Either|Result)(\.|$)/)

/** The function that makes an Effect of such a value. */
function liftFor(kinds: Kinds, use: Context): string | undefined {
  if (isOnly(kinds, "option")) return "Effect.fromOption"
  if (isOnly(kinds, "either")) return "Effect.fromResult"
  if (!kinds && importsOutcomes(use.node)) use.note("only-effects")
  if (!kinds?.some((kind) => kind === "option" || kind === "either")) return undefined
  return use.manual({
    message: "This may be an Option or an Either, which are no Effects in v4, or it may be something else.",
    fix: "Use `Effect.fromOption` or `Effect.fromResult` where the value is made."
  })
}

/** The Schema migration lifts what the source alone shows. */
const isLeftToSchema = (nature: string | undefined, use: Context): boolean =>
  (nature === "either" || nature === "option") && use.runs("either-to-result")

/** An Option or Either that is made on the spot, where a type from elsewhere asks for an Effect. */
function isExpectedAsEffect(node: Node): boolean {
  const holder = parentOf(outermost(node))
  const isHandedOn = /^(ArrowFunctionExpression|ReturnStatement|ConditionalExpression|ObjectProperty|CallExpression)$/
  if (!isCall(node) || !isHandedOn.test(holder?.type ?? "") || stageOf(node)) return false
  if (
    !/^(option|either)$/.test(evidentKindOf(node) ?? "") ||
    /^(Option|Either|Schema)\./.test(calleeApiOf(holder) ?? "")
  )
    return false
  const expected = expectedTypeOf(node)
  return expected !== undefined && apiOfType(expected) === "Effect.Effect"
}

function lifted(node: Node, use: Context): Part | undefined {
  if (isCall(node) && isAdapterCall(node) && node.arguments.length === 1) return undefined
  const direct = DIRECT[calleeApiOf(node) ?? ""]
  const isSeenBySchema = /^(CallExpression|Identifier)$/.test(node.type) && isUsedAs(node, "effect")
  if (isSeenBySchema && isLeftToSchema(natureOf(node), use)) return undefined
  if (direct && isCall(node) && !node.typeParameters) return patch(node, [[node.callee, direct]])
  const lift = liftFor(kindsOf(node), use)
  return lift && code`${lift}(${node})`
}

function liftedResult(fn: Node, use: Context): Part | undefined {
  const place = expectedOf(fn, "effect")
  if (isLeftToSchema(resultNatureOf(fn), use) || evidentKindOf(fn) === "effect") return undefined
  const call = parentOf(fn)
  const isSubject = place === "callback" && isCall(call) && knownTypeOf(fn)?.signatures().length === 0
  if (isSubject || (place === "callback" && evidentKindOf(fn) && isCall(fn) && !knownTypeOf(fn))) return undefined
  if (place === "callback" && /^(Function\.)?identity$/.test(apiOf(fn) ?? ""))
    return liftFor(kindsOfType(inputTypeOf(fn)), use)
  const lift = liftFor(resultKindsOf(fn), use)
  if (!lift || place === "step") return lift && code`${fn}, ${lift}`
  const takesNothing = knownTypeOf(fn)?.signatures().at(-1)?.parameters().length === 0
  const name = verbatim(takesNothing ? "" : freshName("input", fn))
  return code`(${name}) => ${lift}(${appliedTo(fn, name)})`
}

const takesEffects = (call: Node | undefined): boolean => signatureOf(calleeApiOf(call)).collection === "effect"

export default defineTransform({
  id: "lifts",
  kind: "restructure",
  summary: "An Option or an Either that is used as an Effect becomes one",
  rules: {
    "Effect.flatten": {
      becomes: "`Effect.flatMap(Effect.fromOption)` for an Effect of an Option, and likewise for an Either",
      example: "Effect.runSync(Effect.flatten(Effect.succeed(Option.some(1))))",
      rewrite(use) {
        const [subject] = use.args
        const success =
          channelsOf(subjectTypeOf(use.node, subject))[0] ?? (subject && knownTypeOf(subject)?.property("Service"))
        const handle = handleOfType(success)
        const reading = handle && templateFor(handle)?.replaceAll("$0", "#handle")
        if (reading) return asSteps(use, { subject, args: [] }, [`Effect.flatMap((#handle) => ${reading})`])
        const kinds = kindsOfType(success)
        if (!kinds && importsOutcomes(use.node)) {
          use.review({
            message: "v4 flattens only an Effect of an Effect, and the type of this one is not known.",
            fix: "For an Option or a Result inside, write `Effect.flatMap(Effect.fromOption)` or `fromResult`."
          })
        }
        const lift = kinds && liftFor(kinds, use)
        return lift && asSteps(use, { subject, args: [] }, [`Effect.flatMap(${lift})`])
      }
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: API,
      becomes: "`Effect.head` for `Effect.flatMap(Array.head)`",
      example: "Effect.runSync(Effect.succeed([1]).pipe(Effect.flatMap(Array.head)))",
      isCertain: true,
      when: (node) =>
        /^Effect\.(flatMap|andThen)$/.test(calleeApiOf(node) ?? "") &&
        apiOf(node.arguments.at(-1) ?? node) === "Array.head",
      rewrite: ({ arguments: [subject, callback] }) =>
        subject && callback ? code`Effect.head(${subject})` : "Effect.head"
    }),
    onSyntax(["CallExpression", "Identifier", "MemberExpression", "YieldExpression", "AwaitExpression"], {
      api: API,
      becomes: "`Effect.fromOption(...)` or `Effect.fromResult(...)`, where it is yielded, returned or passed as one",
      example: "Effect.runSync(Effect.gen(function* () { return yield* Array.head([1]) }))",
      isCertain: true,
      when: (node) => isUsedAs(node, "effect") || isExpectedAsEffect(node),
      rewrite: lifted
    }),
    onSyntax(["CallExpression", "Identifier", "MemberExpression", "ArrowFunctionExpression"], {
      api: API,
      becomes: "Likewise for a function that returns one, as a callback or a step of a pipe",
      example: "Effect.runSync(Effect.succeed([1]).pipe(Effect.flatMap(Array.last)))",
      isCertain: true,
      within: ["CallExpression"],
      when: (node) =>
        isFunction(node) ? expectedOf(node, "effect") === "step" : expectedOf(node, "effect") !== undefined,
      rewrite: liftedResult
    }),
    onSyntax(["ObjectProperty"], {
      api: API,
      becomes: "Likewise for a shorthand property in `Effect.all`",
      isCertain: true,
      when: (property) => property.shorthand && takesEffects(parentOf(parentOf(property) as Node)),
      rewrite(property, use) {
        const lift = liftFor(kindsOf(property.value), use)
        const name = verbatim(keyOf(property) ?? "")
        return lift && code`${name}: ${lift}(${property.value})`
      }
    }),
    onSyntax(["CallExpression", "Identifier", "MemberExpression"], {
      api: API,
      becomes: "Likewise for each item of an array that `Effect.all` is given",
      example: "Effect.runSync(Effect.all([1, 2].map(Option.some)))",
      isCertain: true,
      within: ["CallExpression"],
      when: (node) => {
        const call = parentOf(node)
        return isCall(call) && call.arguments[0] === node && takesEffects(call)
      },
      rewrite(node, use) {
        const type = knownTypeOf(node)
        const isArray = /^(Readonly)?Array$/.test(type?.named()?.name ?? "")
        const lift = isArray ? liftFor(kindsOfType(type?.typeArguments()[0]), use) : undefined
        return lift && code`${receiver(node)}.map((item) => ${lift}(item))`
      }
    })
  ]
})
