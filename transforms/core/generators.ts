import {
  code,
  defineTransform,
  isSpread,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  rangeOf,
  reference,
  usesOf,
  callOf,
  receiver,
  textOf
} from "../../src/kit/index.js"
import { adapterOf, isAdapterCall } from "../effect/values/adapter.js"

const BINDS_LOOSELY = /^(Sequence|Yield|Assignment)Expression$/

/** `_(x)` as `x`, and `_(x, f)` as `pipe(x, f)`. */
function withoutAdapter(call: NodeOf<"CallExpression">): Part {
  const [only, ...steps] = call.arguments
  if (!only || steps.length > 0 || isSpread(only)) return patch(call, [[call.callee, reference("pipe")]])
  const isYielded = parentOf(call)?.type === "YieldExpression"
  return isYielded && !BINDS_LOOSELY.test(only.type) ? only : receiver(only)
}

function withoutParameter(generator: NodeOf<"FunctionExpression">, adapter: Node): Part {
  const { text } = moduleOf(generator)
  const previous = generator.params.at(-2)
  const start = previous ? rangeOf(previous).end : text.lastIndexOf("(", rangeOf(adapter).start) + 1
  return patch(generator, [[{ start, end: text.indexOf(")", rangeOf(adapter).end) }, ""]])
}

export default defineTransform({
  id: "generators",
  kind: "restructure",
  summary: "Drops the adapter of `gen`, and passes `this` to it as an option",
  rules: {
    "Effect.gen": {
      becomes: "`Effect.gen({ self: this }, f)` for `Effect.gen(this, f)`",
      example: "Effect.runSync(Effect.gen({ n: 1 }, function* () { return yield* Effect.succeed(this.n) }))",
      rewrite: ({ node, args: [self, body] }) =>
        self && body && !/^\{\s*self\b/.test(textOf(self))
          ? patch(node, [[self, textOf(self) === "self" ? code`{ ${self} }` : code`{ self: ${self} }`]])
          : undefined
    }
  },
  syntax: [
    onSyntax(["FunctionExpression"], {
      api: "gen adapter",
      becomes: "A generator without parameters",
      example: "Effect.runSync(Effect.gen(function* (_) { return yield* _(Effect.succeed(1), Effect.map(String)) }))",
      isCertain: true,
      within: ["CallExpression"],
      when: (node) => adapterOf(node) !== undefined,
      rewrite: (node, use) => {
        const adapter = adapterOf(node) as Node
        for (const passedOn of usesOf(adapter).filter((each) => !callOf(each)))
          use.manual({ message: "v4 has no adapter to pass on.", fix: "Yield effects directly." }, passedOn)
        return withoutParameter(node, adapter)
      }
    }),
    onSyntax(["CallExpression"], {
      api: "gen adapter",
      becomes: "`x` for `_(x)`, and `pipe(x, f)` for `_(x, f)`",
      isCertain: true,
      when: isAdapterCall,
      rewrite: withoutAdapter
    })
  ]
})
