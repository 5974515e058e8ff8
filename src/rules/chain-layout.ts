// Writes steps back as a method chain, in the layout of the code they replace.
import { isMember, type Node, rangeOf } from "../parse/nodes.js"
import { isTypeScript } from "../parse/parse.js"
import { indentationAt, spansLines } from "../parse/text.js"
import { moduleOf, textOf } from "../resolve/module.js"
import {
  type Code,
  code,
  hole,
  list,
  newLine,
  type Part,
  receiver,
  sequence,
  standingFor,
  verbatim
} from "../apply/code.js"
import type { Frame } from "./frames.js"
import type { Step } from "./transform.js"

interface Segment {
  readonly name: string
  readonly items: ReadonlyArray<Part>
  /** What leads up to the name: a dot, perhaps on a new line. */
  readonly dot: Part
  /** Its items came from a pipe that had one per line. */
  readonly wasBroken: boolean
  /** A run of such calls reads better as one. */
  readonly joins: boolean
}

export interface Chain {
  /** As an argument, and as what a `.` may follow. */
  readonly head: Code
  readonly receiver: Code
  /** The head is on one line. */
  readonly isShort: boolean
  readonly segments: ReadonlyArray<Segment>
}

const startingWith = (head: Code): Chain => ({ head, receiver: head, isShort: false, segments: [] })

export const chainOn = (subject: Node): Chain => ({
  head: hole(subject),
  receiver: receiver(subject),
  isShort: !textOf(subject).includes("\n"),
  segments: []
})

/** What a ready-made value became. If that ends in one of the `joined` methods, further calls can join it. */
export function chainOfConstant(result: Part, joined: ReadonlyArray<string>): Chain {
  const [, base, name = "", item = ""] = (typeof result === "string" && /^([\w.]+)\.(\w+)\((.*)\)$/.exec(result)) || []
  if (base === undefined || !joined.includes(name)) return { ...startingWith(sequence(result)), isShort: true }
  const segments = [{ name, items: [item], dot: ".", wasBroken: false, joins: true }]
  return { ...startingWith(sequence(base)), isShort: true, segments }
}

export function chainCode({ head, receiver, isShort, segments }: Chain): Code {
  if (segments.length === 0) return head
  // A pipe with a step per line that falls into several calls becomes a chain with a call per line.
  const stacks =
    isShort && segments.filter(({ wasBroken }) => wasBroken).length > 1 && segments.every(({ dot }) => dot === ".")
  const calls = segments.map(({ name, items, dot, wasBroken, joins }) => {
    const keepsLines = wasBroken && joins && !stacks
    const breaking = keepsLines || (joins && items.length > 1 && "wide")
    return [stacks ? [newLine(1), "."] : dot, name, list("(", items, ")", breaking)]
  })
  return sequence(receiver, calls)
}

/** The text from the end of a method's receiver up to its name. */
function dotOf({ call, style }: Frame): { start: number; end: number } | undefined {
  const { callee } = call
  return (style === "pipe" || style === "method") && isMember(callee) && !callee.computed
    ? { start: rangeOf(callee.object).end, end: rangeOf(callee.property).start }
    : undefined
}

export function hasPlainDot(frame: Frame): boolean {
  const dot = dotOf(frame)
  return dot !== undefined && dot.end - dot.start === 1
}

function isBroken({ call, style }: Frame): boolean {
  const [first] = call.arguments
  const gap = first && { start: rangeOf(call.callee).end, end: rangeOf(first).start }
  return style.startsWith("pipe") && gap !== undefined && spansLines(moduleOf(call).text, gap)
}

export interface PlacedStep {
  readonly step: Step
  /** The pipe step that it replaces. */
  readonly source?: Node | undefined
}

export function extendChain(start: Chain, steps: ReadonlyArray<PlacedStep>, at: Frame | Node): Chain {
  const [frame, place] = "links" in at ? [at, at.call] : [undefined, at]
  const original = frame && dotOf(frame)
  const text = frame ? moduleOf(frame.call).text : ""
  const isStacked = original !== undefined && spansLines(text, original)
  const wasBroken = frame !== undefined && isBroken(frame)
  let chain = start
  let isFirst = true
  for (const { step, source } of steps) {
    if (step.kind === "wrap") {
      chain = startingWith(sequence(step.around(chainCode(chain))))
      continue
    }
    const name = step.kind === "pipe" ? "pipe" : step.name
    const parts = step.kind === "pipe" ? [step.code] : step.args
    const items = source && parts.length === 1 ? [standingFor(source, parts)] : parts
    const joins = name === "pipe" || moduleOf(place).library.joinedMethods.includes(name)
    const last = chain.segments.at(-1)
    if (last?.name === name && joins && (!isFirst || !isStacked)) {
      const merged = { ...last, items: [...last.items, ...items], wasBroken: last.wasBroken || wasBroken }
      chain = { ...chain, segments: [...chain.segments.slice(0, -1), merged] }
    } else {
      const lineBreak = original && { start: text.lastIndexOf("\n", original.end), end: original.end }
      const later =
        isStacked &&
        lineBreak &&
        text.slice(lineBreak.start, lineBreak.end) === `\n${indentationAt(text, original.end)}.`
      const dot =
        isFirst && original && original.end - original.start > 1 ? hole(original) : later ? verbatim("\n.") : "."
      chain = { ...chain, segments: [...chain.segments, { name, items, dot, wasBroken, joins }] }
    }
    isFirst = false
  }
  return chain
}

/** `pipe(x, f)` keeps its leading steps: nothing says that `x` has methods before they ran. */
export function keepingPipeFunction(frame: Frame, subject: Chain, steps: ReadonlyArray<PlacedStep>): Chain {
  const firstOther = steps.findIndex(({ step }) => step.kind !== "pipe")
  const leading = steps.slice(0, firstOther < 0 ? undefined : firstOther)
  const items = leading.flatMap(({ step, source }) =>
    step.kind === "pipe" ? [standingFor(source ?? frame.call, step.code)] : []
  )
  const kept = sequence(frame.call.callee, list("(", [chainCode(subject), ...items], ")", isBroken(frame)))
  return extendChain(items.length > 0 ? startingWith(kept) : subject, steps.slice(leading.length), frame)
}

/** Steps with no subject in sight become a function of one. */
export function asFunction(steps: ReadonlyArray<Step>, original: Node, constraint: Part | undefined): Code {
  const [only] = steps
  if (only?.kind === "pipe" && steps.length === 1) return sequence(only.code)
  const name = ["self", "schema", "subject"].find((word) => !textOf(original).includes(word)) ?? "self_"
  const body = chainCode(
    extendChain(
      startingWith(verbatim(name)),
      steps.map((step) => ({ step })),
      original
    )
  )
  if (constraint === undefined || !isTypeScript(moduleOf(original).file)) return code`(${name}) => ${body}`
  return code`<Self extends ${constraint}>(${name}: Self) => ${body}`
}
