import {
  apiOf,
  calleeApiOf,
  code,
  constantOf,
  defineTransform,
  isCall,
  linkOf,
  type Node,
  type OperatorRule,
  type OperatorUse,
  type Part,
  piped,
  type Step,
  table,
  textOf,
  wrapped
} from "../../src/kit/index.js"
import { fateOfOutput } from "./effects/schedule-output.js"
import { stagesOf } from "./streaming/pipes.js"
import { bare } from "./streaming/template.js"

/** The output of a schedule, where the metadata of any other that runs beside it has it too. */
const OUTPUTS: ReadonlyArray<readonly [RegExp, field: string, value: string]> = [
  [/^Schedule\.(recurs|spaced|fixed|windowed|forever|count|repeatForever)$/, "attempt", "attempt - 1"],
  [/^Schedule\.(elapsed|recurUpTo)$/, "elapsed", "Duration.millis(elapsed)"]
]
const KEEPS_OUTPUT =
  /^Schedule\.(jittered\w*|upTo|(while|until|tap)(In|Out)put\w*|(add|modify)Delay\w*|delayed(Effect)?)$/
const READS_INPUT = /Input|recur(While|Until)|identity|check|collect|passthrough|fromFunction/

function outputOf(schedule: Node | undefined): { readonly field: string; readonly value: string } | undefined {
  const source = schedule && constantOf(schedule)
  const [first = source, ...steps] = stagesOf(source) ?? []
  const [, field, value] = (first && OUTPUTS.find(([api]) => api.test(linkOf(first).api ?? ""))) ?? []
  return field && value && steps.every((step) => KEEPS_OUTPUT.test(linkOf(step).api ?? ""))
    ? { field, value }
    : undefined
}

const subjectOutputOf = ({ start, leading }: OperatorUse): ReturnType<typeof outputOf> =>
  leading.every(({ api }) => KEEPS_OUTPUT.test(api ?? "")) ? outputOf(start) : undefined

type Gives = "pair" | "left" | "right"

interface Timing {
  readonly steps: ReadonlyArray<Step>
  /** Whose output the steps keep. */
  readonly keeps?: "left"
}

function both(other: Node): Timing {
  const inner = bare(other)
  const [times] = isCall(inner) && calleeApiOf(inner) === "Schedule.recurs" ? inner.arguments : []
  if (times) {
    const option = times.type === "Identifier" && times.name === "times" ? times : code`times: ${times}`
    return { steps: [piped(code`Schedule.upTo({ ${option} })`)], keeps: "left" }
  }
  if (apiOf(inner) === "Schedule.elapsed") return { steps: [], keeps: "left" }
  return { steps: [wrapped((self) => code`Schedule.max([${self}, ${other}])`)] }
}

const either = (other: Node): Timing => ({ steps: [wrapped((self) => code`Schedule.min([${self}, ${other}])`)] })

/** The step that gives v3's output back, if the metadata has it. */
function restoring(use: OperatorUse, other: Node, gives: Gives, { keeps }: Timing): Part | undefined {
  const left = keeps ? { field: "output", value: "output" } : subjectOutputOf(use)
  const sides = { pair: [left, outputOf(other)], left: [left], right: [outputOf(other)] }[gives]
  if (!sides.every((side) => side !== undefined)) return undefined
  const fields = [...new Set(sides.map(({ field }) => field))].join(", ")
  const values = sides.map(({ value }) => value).join(", ")
  return `Schedule.map(({ ${fields} }) => ${gives === "pair" ? `Tuple.make(${values})` : values})`
}

const joining = ([timingOf, gives]: readonly [(other: Node) => Timing, Gives], api: string): OperatorRule => ({
  becomes:
    timingOf === both
      ? "`Schedule.upTo({ times })` beside `recurs`, or else `Schedule.max([a, b])`, mapped to v3's output if that is read"
      : "`Schedule.min([a, b])`, mapped to v3's output if that is read",
  differs: "`max` and `min` give the delay as their output.",
  calling: { dataFirst: 2 },
  rewrite(use) {
    const [other] = use.args
    if (!other) return undefined
    if (api === "Schedule.compose" && READS_INPUT.test(textOf(constantOf(other)))) {
      return use.manual({
        message: "v4 cannot feed the output of one schedule to another.",
        fix: "Test the output with `Schedule.while(({ output }) => ...)`."
      })
    }
    const timing = timingOf(other)
    const fate = fateOfOutput(use.node)
    if (timing.keeps === gives || (fate === "dropped" && timing.steps.length > 0)) return timing.steps
    if (fate === "unknown" && timing.steps.length > 0) {
      use.note("schedule-output")
      return timing.steps
    }
    const restored = restoring(use, other, gives, timing)
    if (restored) return [...timing.steps, piped(restored)]
    use.review({
      message: "The output of this schedule is read, and it is now the delay, not the outputs of its parts.",
      fix: "Read `attempt`, `elapsed` or `duration` from the metadata in its place."
    })
    return timing.steps
  }
})

export default defineTransform({
  id: "schedule-pairs",
  kind: "restructure",
  summary: "Two schedules side by side become `Schedule.max`, `min` or `upTo`",
  operators: table(
    "Schedule",
    {
      intersect: [both, "pair"],
      zipLeft: [both, "left"],
      "compose zipRight": [both, "right"],
      "union either": [either, "pair"]
    } as const,
    joining
  )
})
