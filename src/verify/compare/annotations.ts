// Whether the annotations that the project wrote are still there, on the same fields.
import type * as Effect3 from "effect-v3"
import type * as Effect4 from "effect-v4"
import { attempt } from "../common/errors.js"
import { partsOf } from "../common/syntax-tree.js"
import type { Difference, Fields } from "../common/types.js"
import { contentOf, holds, show, write } from "./content.js"
import type { Libraries, V3 } from "./library.js"
import { remarks } from "./ruling.js"
import type { Pair } from "./trial.js"

interface Annotation {
  readonly field: string
  /** Its name in effect 4. */
  readonly name: string
  readonly value: unknown
}

/** Effect 3's keys, by the end of their symbol. The library sets those that hold text or a callback itself, too. */
const builtIn: Readonly<Record<string, { readonly name: string; readonly holds: "text" | "data" | "callback" }>> = {
  Identifier: { name: "identifier", holds: "text" },
  Title: { name: "title", holds: "text" },
  Description: { name: "description", holds: "text" },
  Documentation: { name: "documentation", holds: "data" },
  Examples: { name: "examples", holds: "data" },
  Default: { name: "default", holds: "data" },
  Pretty: { name: "toFormatter", holds: "callback" },
  Equivalence: { name: "toEquivalence", holds: "callback" }
}

export function compareAnnotations(
  libraries: Libraries,
  { words, types }: Pair,
  old: Effect3.Schema.Schema<unknown>,
  now: Effect4.Schema.Codec<unknown>
): { differences: Array<Difference>; caveats: Array<string> } {
  const libraryTexts = textsOfLibrary(libraries.v3)
  const own = annotationsIn(old.ast).flatMap((annotation): Array<Annotation> => {
    const { name, value } = annotation
    const row = builtIn[/^effect\/annotation\/(.*)/.exec(name)?.[1] ?? ""]
    // A key of the project's own. Those of other libraries are theirs to rename.
    if (!row) return !/^@?effect\//.test(name) && words.names(name) ? [annotation] : []
    const isOwnText = typeof value === "string" && words.has(value) && !libraryTexts.has(value)
    const isOwn = row.holds === "text" ? isOwnText : row.holds === "data" || words.wrote(value)
    return isOwn && value !== undefined ? [{ ...annotation, name: row.name }] : []
  })
  if (own.length === 0) return { differences: [], caveats: [] }

  const names = new Set(own.map(({ name }) => name))
  const asContent = (annotations: ReadonlyArray<Annotation>, version: keyof Libraries): Array<Annotation> =>
    annotations
      .filter(({ name }) => names.has(name))
      .map((one) => ({ ...one, value: dataOf(libraries, one.value, (value) => contentOf(value, types[version])) }))
  const before = asContent(own, "v3")
  const after = asContent(annotationsIn(now.ast), "v4")
  const lost = firstLost(before, after)
  if (!lost) return { differences: [], caveats: leftOutOfJsonSchema(libraries, old, now, before) }
  const instead = after.find(({ field, name }) => field === lost.field && name === lost.name)
  const difference: Difference = {
    aspect: "annotation",
    input: lost.field ? `the field ${lost.field}` : "the schema",
    v3: `has ${lost.name}: ${show(lost.value)}`,
    v4: instead ? `has ${lost.name}: ${show(instead.value)}` : `has no ${lost.name}`
  }
  return { differences: [difference], caveats: [] }
}

/** A schema or an effect inside an annotation is made of other parts in each version. */
function dataOf({ v3, v4 }: Libraries, value: unknown, toContent: (value: unknown) => unknown): unknown {
  const isOpaque = (part: unknown): boolean =>
    v3.Schema.isSchema(part) || v4.Schema.isSchema(part) || (v4.Effect.isEffect(part) && !(part instanceof Error))
  const seen = new Set<unknown>()
  const hasOpaque = (part: unknown): boolean =>
    isOpaque(part) ||
    (typeof part === "object" &&
      part !== null &&
      !seen.has(part) &&
      seen.add(part) &&
      Object.values(part).some(hasOpaque))
  return hasOpaque(value) ? "a schema or an effect" : toContent(value)
}

function annotationsIn(ast: object): Array<Annotation> {
  const parts = partsOf(ast)
  const annotationsOf = (node: Fields): Fields => (node.annotations ?? {}) as Fields
  // In effect 4 a transformation and its target are one node, on which the outer annotation replaces the inner.
  const outer = new Map<unknown, Fields>()
  for (const { node } of parts) {
    if (node._tag === "Transformation")
      outer.set(node.to, { ...outer.get(node.to), ...outer.get(node), ...annotationsOf(node) })
    if (node._tag === "Refinement") outer.set(node.from, { ...outer.get(node.from), ...outer.get(node) })
  }
  const nameOf = (key: string | symbol): string => (typeof key === "string" ? key : (key.description ?? ""))
  return parts.flatMap(({ node, field }) =>
    Reflect.ownKeys(annotationsOf(node))
      .filter((key) => outer.get(node)?.[key] === undefined)
      .map((key) => ({ field, name: nameOf(key), value: annotationsOf(node)[key] }))
  )
}

/** A renamed key may carry an annotation under either name, so one that is on as many fields as before is not lost. */
function firstLost(before: ReadonlyArray<Annotation>, after: ReadonlyArray<Annotation>): Annotation | undefined {
  const keyOf = ({ name, value }: Annotation): string => `${name} ${write(value)}`
  const fieldsByKey = (annotations: ReadonlyArray<Annotation>): Map<string, Set<string>> => {
    const fields = new Map<string, Set<string>>()
    for (const one of annotations) fields.set(keyOf(one), (fields.get(keyOf(one)) ?? new Set<string>()).add(one.field))
    return fields
  }
  const [old, now] = [fieldsByKey(before), fieldsByKey(after)]
  return before.find((annotation) => {
    const [was = new Set<string>(), is = new Set<string>()] = [old, now].map((fields) => fields.get(keyOf(annotation)))
    return !is.has(annotation.field) && (is.size < was.size || ![...was].some((field) => is.has(field)))
  })
}

function leftOutOfJsonSchema(
  { v3, v4 }: Libraries,
  old: Effect3.Schema.Schema<unknown>,
  now: Effect4.Schema.Codec<unknown>,
  own: ReadonlyArray<Annotation>
): Array<string> {
  const texts = own.filter(({ name }) => name === "title" || name === "description").map(({ value }) => value)
  if (texts.length === 0) return []
  const textsIn = (make: () => unknown): Set<unknown> | undefined =>
    attempt(() => {
      const found = new Set<unknown>()
      holds(make(), (part) => !found.add(part))
      return found
    })[0]
  const before = textsIn(() => v3.JSONSchema.make(old))
  const after = before && textsIn(() => v4.Schema.toJsonSchemaDocument(now))
  return after && texts.some((text) => before.has(text) && !after.has(text)) ? [remarks.jsonSchema] : []
}

let libraryTexts: ReadonlySet<unknown> | undefined

/** Such as "string" and "Int", which the project's source may spell out for other reasons. */
function textsOfLibrary({ Schema }: V3): ReadonlySet<unknown> {
  const constants = (): Array<object> => Object.values(Schema).flatMap((one) => (Schema.isSchema(one) ? [one.ast] : []))
  return (libraryTexts ??= new Set(annotationsIn({ types: constants() }).map(({ value }) => value)))
}
