// The forms of rule that many of the platform's functions share.
import {
  type Advice,
  apiOf,
  callOf,
  code,
  type Context,
  descendantsOf,
  inTicks,
  isFunction,
  isLaidOutInLines,
  isMember,
  isVariable,
  keyOf,
  type Node,
  object,
  objectLiteral,
  objectOf,
  originOf,
  type Part,
  patch,
  type PlainRule,
  type Property,
  propertyOf,
  rangeOf,
  standingFor,
  statementOf,
  textOf,
  valueOf
} from "../../../src/kit/index.js"
import type { Way } from "../json/changes.js"
import { pastJsonCodec } from "../json/codec.js"

/** A name for a new parameter that hides nothing in `scope`. */
export const parameterName = (scope: Node, wanted: string): string =>
  new RegExp(`(?<![\\w$.])${wanted}\\b(?!:)`).test(textOf(scope)) ? parameterName(scope, `${wanted}_`) : wanted

/** Whether it can move into a callback, where nothing is yielded, a variable is read later and a tested property is untested. */
export function isMovable(node: Node): boolean {
  const before = textOf(statementOf(node)).slice(0, rangeOf(node).start - rangeOf(statementOf(node)).start)
  const staysHere = (inner: Node): boolean =>
    /^(Yield|Await)Expression$/.test(inner.type) ||
    (inner.type === "Identifier" && isVariable(inner) && originOf(inner)?.reassignable === true) ||
    (isMember(inner) && !callOf(inner) && apiOf(inner) === undefined && before.includes(textOf(inner)))
  return !descendantsOf(node, (inner) => !isFunction(inner)).some(staysHere)
}

/** The new property; `null` drops it, and advice leaves the call for a person. */
export type OptionEdit = (value: Node, use: Context) => Part | null | Advice

const isAdvice = (result: Part | null | Advice): result is Advice =>
  typeof result === "object" && result !== null && "fix" in result

/** The bag of options with its edits. `undefined` if it stays as it is, or has been reported. */
export function editedOptions(
  use: Context,
  bag: Node | undefined,
  edits: Readonly<Record<string, OptionEdit>>
): Part | undefined {
  const [inPlace, source] = [objectLiteral(bag), objectOf(bag)]
  const affected = Object.keys(edits).filter((key) => source && propertyOf(source, key))
  if (affected.length === 0) return undefined
  if (!inPlace)
    return use.manual({
      message: `v4 has changed ${affected.map(inTicks).join(" and ")}, and these options are written elsewhere.`,
      fix: "Write the options in this call and run again, or change them by hand."
    })
  const entries = inPlace.properties.map((property) => {
    const key = keyOf(property) ?? ""
    const edited = affected.includes(key) ? edits[key]?.(valueOf(property as Property), use) : undefined
    return edited === undefined
      ? property
      : edited === null || isAdvice(edited)
        ? edited
        : standingFor(property, edited)
  })
  const refusal = entries.find(isAdvice)
  if (refusal) return use.manual(refusal)
  return object(
    entries.filter((entry): entry is Exclude<typeof entry, Advice | null> => entry !== null),
    isLaidOutInLines(inPlace.properties[0])
  )
}

/** A function that keeps its name, and whose last argument is a bag of options. */
export const withOptions = (
  becomes: string,
  edits: Readonly<Record<string, OptionEdit>>,
  note?: string
): PlainRule => ({
  becomes,
  rewrite: (use) => {
    if (note !== undefined) use.note(note)
    const bag = use.args.at(-1)
    const edited = editedOptions(use, bag, edits)
    if (!bag || !edited) return undefined
    const isEmptied = typeof edited === "object" && "items" in edited && edited.items.length === 0
    const start = isEmptied ? (use.args.at(-2)?.end ?? rangeOf(bag).start) : rangeOf(bag).start
    return patch(use.node, [[{ start, end: rangeOf(bag).end }, isEmptied ? "" : edited]])
  }
})

/** A function that keeps its name, and whose first argument now goes through the JSON codec. */
export const withJsonSchema = (way: Way): PlainRule => ({
  becomes: "The same, with `SchemaCompat.plainJson` around the schema if v4's JSON codec would change what it does",
  rewrite: (use) => {
    const [schema] = use.args
    if (!schema)
      return use.manual({
        message: "v4 passes the schema through its JSON codec, and this function is not called here.",
        fix: "Wrap each schema that reaches it as `Schema.Any.pipe(Schema.decodeTo(schema))`."
      })
    const written = pastJsonCodec(use, schema, way)
    return written === schema ? undefined : patch(use.node, [[schema, written]])
  }
})

export const schemaOption: OptionEdit = (schema, use) => code`schema: ${pastJsonCodec(use, schema, "both")}`
