// Decides what is tried on one schema.
import type * as Effect3 from "effect-v3"
import type * as Effect4 from "effect-v4"
import { deriveInputs } from "../inputs/index.js"
import type { AST } from "../inputs/probe.js"
import type { ValidValues } from "../inputs/valid-values.js"
import { partsOf } from "../common/syntax-tree.js"
import { compareAnnotations } from "../compare/annotations.js"
import { contentOf, isPlain } from "../compare/content.js"
import { construction, fromValue } from "../compare/experiments.js"
import { isDataType } from "../compare/issues.js"
import type { Libraries } from "../compare/library.js"
import { alike } from "../compare/likeness.js"
import { remarks } from "../compare/ruling.js"
import type { Pair } from "../compare/trial.js"
import type { Plan, Series } from "../compare/verdict.js"
import type { Fields } from "../common/types.js"

export interface Subject {
  readonly libraries: Libraries
  readonly old: Effect3.Schema.Schema<unknown>
  readonly now: Effect4.Schema.Codec<unknown>
  readonly pair: Pair
  readonly valid: ValidValues
  readonly samples: ReadonlyArray<unknown>
  /** Most inputs for each use. */
  readonly limit: number
}

export function planFor(subject: Subject): Plan {
  const { libraries, old, now, pair, valid, samples, limit } = subject
  const { inputs, caveats } = deriveInputs(valid, old.ast, now.ast, samples, limit)
  const annotations = compareAnnotations(libraries, pair, old, now)
  const typeSide = typeSideOf(subject, inputs)
  return {
    samples,
    inputs,
    typeSide: typeSide.series,
    differences: annotations.differences,
    caveats: [...caveats, ...typeSide.caveats, ...annotations.caveats]
  }
}

function typeSideOf(subject: Subject, data: ReadonlyArray<unknown>): { series: Array<Series>; caveats: Array<string> } {
  const { libraries, old, now, pair, valid, samples, limit } = subject
  const decoded = samples.flatMap((sample) => valid.probe.decode(old.ast, sample))
  const valuesOf = (ast: AST): ReadonlyArray<unknown> =>
    ast === old.ast ? data : deriveInputs(valid, ast, now.ast, decoded, limit).inputs
  const type = libraries.v3.SchemaAST.typeAST(old.ast)
  const values = valuesOf(type)
  const series: Array<Series> = []
  if (type !== old.ast) series.push({ experiment: fromValue, inputs: values.filter(isTelling(subject, type, {})) })
  if (!pair.v3.make) return { series, caveats: [] }

  const isClass = pair.v3.construct !== undefined && type._tag === "Declaration"
  const struct = (isClass && type.typeParameters[0]) || type
  const { fields } = old as { readonly fields?: Effect3.Schema.Struct.Fields }
  const candidates = isClass ? valuesOf(struct) : values
  const complete = valid.of(struct).findLast(isPlain) ?? {}
  const defaults = Object.fromEntries(Object.entries(complete).filter(([key]) => hasDefault(fields?.[key])))
  // The tag is the class's to set.
  const untagged = ({ _tag, ...rest }: Fields): Fields =>
    _tag === undefined || "_tag" in old ? rest : { _tag, ...rest }
  const inputs = (fields ? candidates.filter(isPlain).map(untagged) : candidates).filter(
    isTelling(subject, struct, defaults)
  )
  const skipsMake = isClass && hasOwnConstructor(old)
  const stages = skipsMake ? (["construct"] as const) : isClass ? (["construct", "make"] as const) : (["make"] as const)
  series.push({ experiment: construction(stages, fields !== undefined), inputs })
  return { series, caveats: skipsMake ? [remarks.ownConstructor] : [] }
}

/**
 * Leaves out what says nothing about a migration. Effect 3 mends some values that are not of the type, by a fallback
 * or by filling in `undefined`, though no code that compiles passes them. And effect 4 has no type for `Data` values.
 */
function isTelling({ valid: { probe }, pair }: Subject, type: AST, defaults: Fields): (value: unknown) => boolean {
  const hasData = partsOf(type).some(({ node }) => isDataType(node))
  const content = (value: unknown): Array<unknown> => [contentOf(value, pair.types.v3)]
  return (value) => {
    const complete = isPlain(value) ? { ...defaults, ...value } : value
    const [checked] = probe.decode(type, complete).map(content)
    return checked ? alike(content(complete), checked) : !hasData
  }
}

function hasDefault(field: Effect3.Schema.Struct.Field | undefined): boolean {
  const ast = field?.ast
  if (ast?._tag === "PropertySignatureTransformation") return ast.to.defaultValue !== undefined
  return ast?._tag === "PropertySignatureDeclaration" && ast.defaultValue !== undefined
}

/** The library's own classes have an `identifier` of their own; the project's inherit it. */
function hasOwnConstructor(type: object): boolean {
  if (!("identifier" in type)) return false
  const isOwn = !Object.hasOwn(type, "identifier") && /\bconstructor\(/.test(Function.prototype.toString.call(type))
  return isOwn || hasOwnConstructor(Object.getPrototypeOf(type) as object)
}
