// The bag of options that `Effect.all`, `forEach` and their like take.
import {
  calleeApiOf,
  type Context,
  isCall,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  outermost,
  parentOf,
  patch,
  propertyOf,
  quoted,
  type Replacement,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { without } from "../streaming/calls.js"
import { projectMentions } from "../plain/project.js"

const SETS_CONCURRENCY = /\b(with|current)Concurrency\b/
const TAKES_OPTIONS =
  /^Effect\.(all\w*|forEach|filter|exists|partition|validate\w*|zip\w*|replicateEffect|mergeAll|bindAll)$/

function isOptions(bag: Node): boolean {
  const holder = parentOf(outermost(bag))
  if (holder?.type === "VariableDeclarator") return usesOf(holder.id).some(isPassed)
  return isPassed(bag)
}

function isPassed(node: Node): boolean {
  const call = parentOf(outermost(node))
  const api = calleeApiOf(call) ?? ""
  return isCall(call) && TAKES_OPTIONS.test(api) && (api !== "Effect.all" || call.arguments[0] !== outermost(node))
}

function optionEdits(bag: NodeOf<"ObjectExpression">, use: Context): Array<Replacement> {
  const isConcurrent = propertyOf(bag, "concurrency") ?? propertyOf(bag, "concurrent")
  const manual = (message: string, fix: string, at: Node): Array<Replacement> => use.manual({ message, fix }, at) ?? []
  return bag.properties.flatMap((property): Array<Replacement> => {
    if (property.type !== "ObjectProperty") return []
    const { value } = property
    const written = unwrap(value)
    switch (`${keyOf(property)} ${String(literalOf(value))}`) {
      case "mode either":
        return [[written, quoted("result")]]
      case "mode validate":
        return manual(
          'v4 lacks `mode: "validate"`.',
          'Use `mode: "result"` and collect the failures, or `Effect.validate`.',
          property
        )
      case "concurrency inherit":
        return projectMentions(moduleOf(bag), SETS_CONCURRENCY)
          ? manual(
              "v4 has no inherited concurrency.",
              "Pass the limit in, or read it from a `Context.Reference` of your own.",
              property
            )
          : [[written, quoted("unbounded")]]
      case "concurrentFinalizers true":
        return manual(
          "v4 runs the finalizers of one scope in turn.",
          'Provide a scope made with `Scope.make("parallel")`.',
          property
        )
      case "batching true":
        if (isConcurrent) return [without(property)]
        use.review(
          {
            message: "v4 batches only requests that run side by side, so all of these now do.",
            fix: "Check that nothing here must run in turn."
          },
          property
        )
        return [
          [
            property,
            calleeApiOf(parentOf(bag))?.startsWith("Effect.zip") ? "concurrent: true" : 'concurrency: "unbounded"'
          ]
        ]
      default:
        return /^(batching|concurrentFinalizers)$/.test(keyOf(property) ?? "") ? [without(property)] : []
    }
  })
}

export const optionsRule = onSyntax(["ObjectExpression"], {
  api: "options of Effect.all",
  becomes: '`mode: "result"` for `"either"`, `"unbounded"` for `"inherit"`, and no `batching`',
  example:
    'Effect.runSync(Effect.all([Effect.succeed(1), Effect.fail(2)], { mode: "either", concurrency: "inherit" }))',
  isCertain: true,
  when: (bag) => bag.properties.some((each) => /^(mode|concurren|batching)/.test(keyOf(each) ?? "")) && isOptions(bag),
  rewrite(bag, use) {
    const edits = optionEdits(bag, use)
    return edits.length > 0 ? patch(bag, edits) : undefined
  }
})
