// Converts an object of annotations, key by key, and keeps its layout where it can.
import {
  apiOf,
  asValue,
  call,
  code,
  type Context,
  definitionOf,
  isCall,
  isLaidOutInLines,
  keyOf,
  literalOf,
  member,
  newLine,
  type Node,
  object,
  objectLiteral,
  objectOf,
  type Part,
  patch,
  receiver,
  sequence,
  soleResultOf,
  standingFor,
  type Step,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { type Outcome, readsParameters, specialKeys, type Target } from "./keys.js"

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

const isSpecial = (entry: Node): boolean => Object.hasOwn(specialKeys, keyOf(entry) ?? "")

/** For annotations that are written somewhere else, and so cannot be edited from here. */
function checkElsewhere(bag: Node, use: Context): Part | undefined {
  const source = definitionOf(bag)
  const special = source.type === "ObjectExpression" ? source.properties.filter(isSpecial) : undefined
  const [only] = special ?? []
  if (special?.length === 0) return undefined
  const fn =
    only && only.type !== "SpreadElement" && keyOf(only) === "message" ? definitionOf(valueOf(only)) : undefined
  if (
    special?.length === 1 &&
    fn &&
    objectOf(bag) &&
    !readsParameters(fn) &&
    literalOf(soleResultOf(fn)) !== undefined &&
    !isCall(unwrap(bag))
  ) {
    return code`message: ${member(receiver(bag), "message")}()`
  }
  const fix =
    "Where they are written, make `message` a string and see `schema-codemod explain annotations` for the other keys."
  if (special)
    return use.manual(
      { message: `These annotations have keys that v4 ignores: ${special.map(keyOf).join(", ")}.`, fix },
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
  if (!literal) {
    const override = checkElsewhere(bag, use)
    return override ? { ...unchanged, bag: object([code`...${bag}`, override]), isChanged: true } : unchanged
  }
  const outcomes = literal.properties.map((entry): Outcome => {
    if (entry.type === "SpreadElement") {
      const override = checkElsewhere(entry.argument, use)
      return override ? { entries: [entry, override] } : undefined
    }
    const name = entry.computed ? plainKeyOf(entry.key) : undefined
    if (name !== undefined) return { entries: [code`${name}: ${asValue(valueOf(entry))}`] }
    const outcome = isSpecial(entry) ? specialKeys[keyOf(entry) ?? ""]?.(entry, { use, target, subject }) : undefined
    if (!outcome?.step || canTakeSteps) return outcome
    return use.manual(
      {
        message: "v4 ignores this annotation, and its replacement is a step that cannot be applied here.",
        fix: "Apply the step to the schema where it is used: see `schema-codemod explain annotations`."
      },
      entry
    )
  })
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
