// Converts an object of annotations, key by key, and keeps its layout where it can.
import {
  apiOf,
  asValue,
  call,
  calleeApiOf,
  code,
  constantApiOf,
  type Context,
  definitionOf,
  descendantsOf,
  isCall,
  isLaidOutInLines,
  keyOf,
  member,
  newLine,
  type Node,
  type NodeOf,
  object,
  objectLiteral,
  objectOf,
  parentOf,
  type Part,
  patch,
  type Property,
  propertyName,
  receiver,
  sequence,
  standingFor,
  type Step,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { isOldVerdict, verdictsOf } from "../checking/verdicts.js"
import { parsingWith, specialKeys } from "./keys.js"
import { message } from "./messages.js"
import type { Outcome, Place, Target } from "./outcome.js"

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

/** The name of an entry that does something, whether it is written by name or as the library's symbol. */
export function specialKeyOf(entry: Node): string | undefined {
  const symbol = "computed" in entry && entry.computed && "key" in entry ? constantApiOf(entry.key) : undefined
  const id = /^SchemaAST\.(\w+)AnnotationId$/.exec(symbol ?? "")?.[1]?.toLowerCase()
  return Object.keys(specialKeys).find((key) => key === keyOf(entry) || key.toLowerCase() === id)
}

const isRepeatable = (node: Node): boolean =>
  isCall(node) ? [node.callee, ...node.arguments].every(isRepeatable) : !descendantsOf(node).some(isCall)

/** For annotations that are written somewhere else, and so cannot be edited from here: what stands for all of them. */
function fromElsewhere(bag: Node, place: Place): Outcome {
  const { use } = place
  const source = definitionOf(bag)
  const special = source.type === "ObjectExpression" ? source.properties.filter(specialKeyOf) : undefined
  if (special?.length === 0) return undefined
  const entries = objectOf(bag)?.properties
  const [only, ...more] = special ?? []
  const key = only && keyOf(only)
  if (
    only &&
    only.type !== "SpreadElement" &&
    more.length === 0 &&
    entries?.every(keyOf) &&
    isRepeatable(unwrap(bag))
  ) {
    const read = (name: string): Part => member(receiver(bag), name)
    const others = entries.flatMap((entry) => (entry === only ? [] : (keyOf(entry) ?? [])))
    const outcome =
      key === "message" || key === "missingMessage"
        ? message(
            key === "message" ? key : "messageMissingKey",
            { value: valueOf(only), at: bag, read: read(key) },
            place
          )
        : key === "parseOptions" && use.options.prefer === "faithful"
          ? { step: parsingWith(read(key), valueOf(only), place.subject) }
          : null
    if (outcome === undefined) return undefined
    if (outcome) {
      const kept = others.map((name) => code`${propertyName(name)}: ${read(name)}`)
      return { ...outcome, entries: [...kept, ...(outcome.entries ?? [])] }
    }
  }
  const fix =
    "Where they are written, make `message` a string and see `schema-codemod explain annotations` for the other keys."
  if (special)
    return use.manual(
      { message: `These annotations have keys that v4 ignores: ${special.map(specialKeyOf).join(", ")}.`, fix },
      bag
    )
  use.review(
    {
      message:
        "These annotations come from elsewhere. v4 ignores a `message` function, `jsonSchema`, `pretty`, `equivalence` and `decodingFallback`.",
      fix,
      oncePerDeclaration: true
    },
    bag
  )
  return undefined
}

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
  const outcomeOf = (entry: Property | NodeOf<"SpreadElement">): Outcome => {
    if (entry.type === "SpreadElement") return fromElsewhere(entry.argument, place)
    const name = entry.computed ? plainKeyOf(entry.key) : undefined
    if (name !== undefined) return { entries: [code`${name}: ${asValue(valueOf(entry))}`] }
    return specialKeys[specialKeyOf(entry) ?? ""]?.(entry, place)
  }
  const ifItFits = (outcome: Outcome, entry: Node): Outcome => {
    if (!outcome?.step || canTakeSteps) return outcome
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
  return [patch(use.node, [[argument, bag ?? "{}"]]), piping.length > 0 ? call(".pipe", ...piping) : ""]
}
