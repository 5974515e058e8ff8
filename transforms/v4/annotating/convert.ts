// Converts an object of annotations, key by key, and keeps its layout where it can.
import {
  apiOf,
  asValue,
  call,
  calleeApiOf,
  code,
  type Context,
  isCall,
  isLaidOutInLines,
  newLine,
  type Node,
  type NodeOf,
  object,
  objectLiteral,
  parentOf,
  type Part,
  patch,
  type Property,
  sequence,
  standingFor,
  type Step,
  valueOf
} from "../../../src/kit/index.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { keepingFirst } from "../outcomes/callbacks.js"
import { isOldVerdict, verdictsOf } from "../checking/verdicts.js"
import { fromElsewhere } from "./elsewhere.js"
import { specialKeyOf, specialKeys } from "./keys.js"
import { alternativesOf, isChoice } from "./bags.js"
import type { Outcome, Target } from "./outcome.js"

export interface Converted {
  /** The annotations that stay annotations; `undefined` if none do. */
  readonly bag: Part | undefined
  /** What the others turned into. */
  readonly steps: ReadonlyArray<Step>
  /** A filter's message function that must run when the check fails. */
  readonly lateMessage: Part | undefined
  readonly isChanged: boolean
}

/** `title` for `SchemaAST.TitleAnnotationId`, and likewise for the other keys that v4 has by name. */
export const plainKeyOf = (key: Node): string | undefined =>
  /^SchemaAST\.(Title|Description|Identifier|Examples|Default|Documentation)AnnotationId$/
    .exec(apiOf(key) ?? "")?.[1]
    ?.toLowerCase()

function followsPaths(annotations: Node): boolean {
  const filter = parentOf(annotations)
  const [predicate] = isCall(filter) && calleeApiOf(filter) === "Schema.filter" ? filter.arguments : []
  return predicate !== undefined && verdictsOf(predicate).some(isOldVerdict)
}

/** `canTakeSteps` is false where nothing can be chained on, as in a class's `extends` clause. */
export function convertAnnotations(
  bag: Node | undefined,
  use: Context,
  target: Target,
  subject?: Shape,
  canTakeSteps = true
): Converted {
  const unchanged = { bag, steps: [], lateMessage: undefined, isChanged: false }
  const literal = objectLiteral(bag)
  if (!bag) return unchanged
  const place = { use, target, subject, givesPaths: target === "filter" && followsPaths(bag) }
  // No step can follow only one of the alternatives.
  const chosen = (choice: Node): Part =>
    patch(
      choice,
      alternativesOf(choice).map((one) => [one, convertAnnotations(one, use, target, subject, false).bag ?? "{}"])
    )
  if (isChoice(bag)) return { ...unchanged, bag: chosen(bag), isChanged: true }
  const outcomeOf = (entry: Property | NodeOf<"SpreadElement">): Outcome => {
    if (entry.type === "SpreadElement" && isChoice(entry.argument))
      return { entries: [code`...${chosen(entry.argument)}`] }
    if (entry.type === "SpreadElement") return fromElsewhere(entry.argument, place)
    const name = entry.computed ? plainKeyOf(entry.key) : undefined
    if (name !== undefined) return { entries: [code`${name}: ${asValue(valueOf(entry))}`] }
    return specialKeys[specialKeyOf(entry) ?? ""]?.(entry, place)
  }
  const ifItFits = (outcome: Outcome, entry: Node): Outcome => {
    if (!(outcome?.step ?? outcome?.lateMessage) || canTakeSteps) return outcome
    return use.manual(
      {
        message: "v4 ignores this annotation, and its replacement is a step that cannot be applied here.",
        fix: "Apply the step to the schema where it is used: see `schema-codemod explain annotations`."
      },
      entry
    )
  }
  if (!literal) {
    const outcome = ifItFits(fromElsewhere(bag, place), bag)
    if (!outcome) return unchanged
    const { entries = [], step, lateMessage } = outcome
    return {
      bag: entries.length > 0 ? object(entries) : undefined,
      steps: step ? [step] : [],
      lateMessage,
      isChanged: true
    }
  }
  const outcomes = literal.properties.map((entry) => ifItFits(outcomeOf(entry), entry))
  if (!outcomes.some(Boolean)) return unchanged

  const entries = literal.properties.flatMap((entry, index) =>
    (outcomes[index] ? (outcomes[index].entries ?? []) : [entry]).map((part) => standingFor(entry, part))
  )
  // A comment is no item, so it takes no comma.
  const comments = outcomes.flatMap((outcome) => outcome?.comment ?? [])
  const isInLines = isLaidOutInLines(literal.properties[0])
  const [first, ...others] = entries
  const commented = (): Part => {
    if (first) return object([[comments, isInLines ? newLine(0) : " ", first], ...others], isInLines)
    return isInLines ? sequence("{", newLine(1), comments, newLine(0), "}") : code`{ ${comments} }`
  }
  const keepsLayout = outcomes.every((outcome) => !outcome || outcome.entries?.length === 1)
  const inPlace = (): Part =>
    patch(
      bag,
      literal.properties.flatMap(
        (entry, index) => outcomes[index]?.entries?.map((part) => [entry, part] as const) ?? []
      )
    )
  return {
    bag:
      comments.length > 0
        ? commented()
        : entries.length === 0
          ? undefined
          : keepsLayout
            ? inPlace()
            : object(entries, isInLines),
    steps: outcomes.flatMap((outcome) => outcome?.step ?? []),
    lateMessage: outcomes.find((outcome) => outcome?.lateMessage)?.lateMessage,
    isChanged: true
  }
}

/** A call whose argument at `index` is the annotations of a declaration or class. */
export function withConvertedArgument(
  use: Context,
  args: ReadonlyArray<Node>,
  index: number,
  canTakeSteps: boolean
): Part | undefined {
  const argument = args[index]
  const { bag, steps, isChanged } = convertAnnotations(argument, use, "declaration", undefined, canTakeSteps)
  if (!argument || !isChanged) return undefined
  const piping = steps.flatMap((step) => (step.kind === "pipe" ? [step.code] : []))
  return [
    patch(use.node, bag || index === 0 ? [[argument, bag ?? "{}"]] : keepingFirst(index, args)),
    piping.length > 0 ? call(".pipe", ...piping) : ""
  ]
}
