import {
  call,
  calleeApiOf,
  code,
  constantValueOf,
  defineTransform,
  definitionOf,
  isFunction,
  keyOf,
  type Node,
  objectOf,
  type Part,
  patch,
  propertyOf,
  receiver,
  type Use,
  valueOf
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { isOnly, resultKindsOf } from "./effects/kinds.js"
import { ofMetadata } from "./effects/metadata.js"
import { negation } from "./effects/rows.js"
import { fateOfRepetition } from "./effects/schedule-output.js"
import { edited, stepsRule } from "./streaming/calls.js"
import { inEffect } from "./streaming/results.js"
import { fill, freshName } from "./streaming/template.js"

const LAST_VALUE = {
  message:
    "With `schedule` among its options, `repeat` now gives the Effect's last value. v3 gave the schedule's output.",
  fix: "Pass the schedule itself, narrowed with `Schedule.while` or `Schedule.upTo`."
}

function stepFor(key: string | undefined, value: Node): Part {
  if (key === "times") return code`Schedule.upTo({ times: ${value} })`
  const givesEffect = isOnly(resultKindsOf(value), "effect")
  const shape = key === "while" ? undefined : givesEffect ? inEffect(negation) : negation
  return code`Schedule.while(${ofMetadata(value, ["input"], { shape, isTyped: false })})`
}

const hasSchedule = (options: Node): boolean =>
  calleeApiOf(options) === undefined && knownTypeOf(options)?.apparent().has("schedule") === true

function repeat(use: Use): Part | undefined {
  const options = use.args.at(-1)
  const bag = objectOf(options)
  const times = bag && propertyOf(bag, "times")
  if (times && constantValueOf(valueOf(times)) === 0)
    use.review({
      message: "v3 took `times: 0` for no limit. v4 does not repeat.",
      fix: "For no limit, drop the option."
    })
  const schedule = bag && propertyOf(bag, "schedule")
  if (options && !bag && hasSchedule(options) && fateOfRepetition(use.node) !== "dropped") use.review(LAST_VALUE)
  const fate = schedule && fateOfRepetition(use.node)
  if (!options || !schedule || fate === "dropped") return undefined
  const others = bag.properties.filter((each) => each !== schedule)
  if (bag !== options || !others.every((each) => each.type === "ObjectProperty") || schedule.type === "ObjectMethod") {
    use.review(LAST_VALUE)
    return undefined
  }
  if (others.length === 0) return patch(use.node, [[bag, valueOf(schedule)]])
  // The builder gives the schedule the type of the Effect's values as its input.
  const typed = freshName("$", bag)
  const steps = others.map((each) => stepFor(keyOf(each), each.value))
  const isTested = others.some((each) => keyOf(each) !== "times")
  const start = isTested ? code`(${typed}) => ${typed}(${schedule.value})` : receiver(schedule.value)
  return patch(use.node, [[bag, call([start, ".pipe"], ...steps)]])
}

export default defineTransform({
  id: "repetition",
  kind: "restructure",
  summary: "`Effect.repeat` and its like keep their results",
  rules: {
    "Effect.repeat": {
      becomes: "The same. Options with a `schedule` become one schedule, unless the result is dropped",
      differs: LAST_VALUE.message,
      example:
        'Effect.runSync(Effect.repeat(Effect.succeed("a"), { schedule: Schedule.forever, until: (a) => a === "a" }))',
      rewrite: repeat
    },
    "Effect.repeatN": {
      becomes: "`Effect.repeat({ times })`",
      rewrite(use) {
        const times = use.args.at(-1)
        return times && edited(use, "Effect.repeat", [[times, code`{ times: ${times} }`]])
      }
    },
    "Effect.scheduleForked": stepsRule([2, "Effect.schedule($1)", "Effect.forkScoped"]),
    "Effect.repeatOrElse": {
      becomes: "The same, with the output taken from the metadata if the callback reads it",
      rewrite(use) {
        const callback = use.args.at(-1)
        const source = callback && definitionOf(callback)
        if (!callback || (isFunction(source) && source.params.length < 2)) return undefined
        const template = "(#error, #last) => $1(#error, Option.map(#last, ({ output }) => output))"
        const adapted = fill(use, template, [undefined, callback])
        return adapted && patch(use.node, [[callback, adapted]])
      }
    }
  }
})
