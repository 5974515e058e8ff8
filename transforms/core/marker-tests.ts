// v3 exported the key that marks each kind of value. v4 keeps it to itself, and has a guard.
import {
  apiOf,
  calleeApiOf,
  code,
  type Context,
  defineTransform,
  type Node,
  onSyntax,
  type Part
} from "../../src/kit/index.js"

const NAMED =
  "Cause Channel Config Deferred Effect Fiber Layer Logger Metric Pool Redacted Request Schedule Sink Stream SubscriptionRef"
const PLAIN = "BigDecimal Cron DateTime ManagedRuntime Option"

const GUARDS: Readonly<Record<string, string>> = Object.fromEntries([
  ...NAMED.split(" ").map((name) => [`${name}.${name}TypeId`, `${name}.is${name}`]),
  ...PLAIN.split(" ").map((name) => [`${name}.TypeId`, `${name}.is${name}`]),
  ["Context.TagTypeId", "Context.isKey"]
])

/** What else carried the marker in v3. */
const CARRIERS: Readonly<Record<string, string>> = {
  "Effect.isEffect": "an Option, an Either, a Ref, a Deferred or a Fiber",
  "Stream.isStream": "an Effect, an Option or an Either",
  "Sink.isSink": "an Effect, an Option or an Either",
  "Channel.isChannel": "an Effect, an Option or an Either"
}

function guarding(marker: Node | undefined, value: Node | undefined, use: Context): Part | undefined {
  const guard = GUARDS[apiOf(marker) ?? ""]
  const carriers = guard && CARRIERS[guard]
  if (carriers)
    use.review({
      api: guard,
      message: `In v3 this also held for ${carriers}. In v4 it does not.`,
      fix: "If one of those can arrive here, test for it too.",
      oncePerDeclaration: true
    })
  return guard && (value ? code`${guard}(${value})` : guard)
}

const isMarker = (node: Node | undefined): boolean => Object.hasOwn(GUARDS, apiOf(node) ?? "")

const test = { api: "test for a marker", differs: "Fewer kinds of value are Effects and Streams.", isCertain: true }

export default defineTransform({
  id: "marker-tests",
  kind: "removed",
  summary: "A test for a module's TypeId becomes its guard",
  syntax: [
    onSyntax(["BinaryExpression"], {
      ...test,
      becomes: "`Stream.isStream(value)` for `Stream.StreamTypeId in value`, and likewise for the other modules",
      when: ({ operator, left }) => operator === "in" && isMarker(left),
      rewrite: ({ left, right }, use) => guarding(left, right, use)
    }),
    onSyntax(["CallExpression"], {
      ...test,
      becomes: "The same for `Predicate.hasProperty(value, Stream.StreamTypeId)`",
      when: (node) => calleeApiOf(node) === "Predicate.hasProperty" && isMarker(node.arguments.at(-1)),
      rewrite: ({ arguments: args }, use) => guarding(args.at(-1), args.at(-2), use)
    })
  ]
})
