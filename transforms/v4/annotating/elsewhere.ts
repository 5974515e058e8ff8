// Annotations that are given by name, and so cannot be edited where they are used.
import {
  calleeApiOf,
  code,
  definitionOf,
  descendantsOf,
  isCall,
  keyOf,
  member,
  type Node,
  objectOf,
  type Part,
  propertyName,
  receiver,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import { isDeclaredAsAnnotations } from "./bags.js"
import { parsingWith, specialKeyOf } from "./keys.js"
import { mayEndInConversion, message } from "./messages.js"
import type { Outcome, Place } from "./outcome.js"

const isRepeatable = (node: Node): boolean =>
  isCall(node) ? [node.callee, ...node.arguments].every(isRepeatable) : !descendantsOf(node).some(isCall)

/** What stands for all of them. */
export function fromElsewhere(bag: Node, place: Place): Outcome {
  const { use } = place
  if (
    isDeclaredAsAnnotations(bag) &&
    !(place.target === "schema" && place.subject && mayEndInConversion(place.subject))
  )
    return undefined
  const written = isDeclaredAsAnnotations(bag) ? bag : definitionOf(bag)
  // The platform's function adds a status to the annotations that it is given.
  const isWithStatus = isCall(written) && calleeApiOf(written) === "@effect/platform/HttpApiSchema.annotations"
  const source = isWithStatus ? definitionOf(written.arguments[0] ?? written) : written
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
