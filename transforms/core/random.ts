import {
  calleeApiOf,
  defineTransform,
  isCall,
  isTypeScript,
  leftForAPerson,
  moduleOf,
  type PlainRule,
  renamed,
  table
} from "../../src/kit/index.js"
import { edited } from "./streaming/calls.js"

const asService = {
  message: "v4's Random service has only `nextIntUnsafe` and `nextDoubleUnsafe`, and there is no ready-made one.",
  fix: "Call `Random.next` and its kin directly. Use `Random.withSeed`, or provide `Random.Random` with a service of your own."
}

const withRandom: PlainRule = {
  becomes: "`Random.withSeed(seed)` for `Random.make(seed)`",
  differs: "A seed gives other numbers than in v3.",
  rewrite(use) {
    const random = use.args.at(-1)
    const [seed] = isCall(random) && calleeApiOf(random) === "Random.make" ? random.arguments : []
    if (!random || !seed) return use.manual(asService)
    use.review({
      message: "The same seed gives other numbers in v4.",
      fix: "Update whatever was recorded from this seed."
    })
    return edited(use, "Random.withSeed", [[random, seed]])
  }
}

export default defineTransform({
  id: "random",
  kind: "restructure",
  summary: "Random keeps its bounds",
  rules: {
    "Random.nextRange": renamed("Random.nextBetween"),
    "Random.nextInt": {
      becomes: "`Effect.map(Random.nextInt, Math.abs)`, since v4 also draws negative numbers",
      rewrite: () => "Effect.map(Random.nextInt, Math.abs)"
    },
    "Random.nextIntBetween": {
      becomes: "`Random.nextIntBetween(min, max, { halfOpen: true })`",
      example: "Effect.runSync(Effect.replicateEffect(Random.nextIntBetween(0, 1), 20))",
      rewrite(use) {
        const last = use.args.at(-1)
        if (last)
          return use.args.length > 2 ? undefined : edited(use, use.api, [[last, [last, ", { halfOpen: true }"]]])
        const type = isTypeScript(moduleOf(use.node).file) ? ": number" : ""
        return `(min${type}, max${type}) => Random.nextIntBetween(min, max, { halfOpen: true })`
      }
    },
    "Effect.withRandom": withRandom,
    ...table("Effect", { "random randomWith withRandomFixed withRandomScoped": asService }, leftForAPerson),
    ...table("Random", { "Random randomWith make fixed": asService }, leftForAPerson)
  },
  types: { "Random.Random": leftForAPerson(asService) }
})
