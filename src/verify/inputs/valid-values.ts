// Finds inputs that each part of a schema accepts.
import type { SchemaAST } from "effect-v3"
import { isPlain } from "../compare/content.js"
import { attempt } from "../common/errors.js"
import { seededRandom } from "../common/random.js"
import type { Fields } from "../common/types.js"
import { nearBounds, relatedFields, unrefined } from "./bounds.js"
import type { Hints } from "./hints.js"
import { leafCandidates } from "./leaves.js"
import { formattedStrings, numberLadder } from "./pools.js"
import type { AST, Probe } from "./probe.js"

/** A generic recursive schema may unfold for ever. */
export const deepestRecursion = 6

export class ValidValues {
  private readonly found = new Map<AST, ReadonlyArray<unknown>>()
  private readonly tried = new Map<AST, ReadonlyArray<unknown>>()
  private readonly searching = new Set<AST>()
  /** Parts found empty during the current search, perhaps only because they lead back into it. */
  private readonly doubtful = new Set<AST>()
  private recursion = 0

  constructor(
    readonly probe: Probe,
    readonly hints: Hints
  ) {}

  /** Plainest first. Empty if none was found. */
  of(ast: AST): ReadonlyArray<unknown> {
    const known = this.found.get(ast)
    if (known) return known
    if (this.searching.has(ast) || this.doubtful.has(ast)) return []
    this.searching.add(ast)
    const candidates = [...this.search(ast), ...this.examples(ast)]
    this.searching.delete(ast)
    const valid = ast._tag === "Union" ? candidates : candidates.filter((value) => this.probe.accepts(ast, value))
    this.tried.set(ast, candidates)
    if (valid.length > 0 || this.searching.size === 0) this.found.set(ast, valid)
    else this.doubtful.add(ast)
    if (this.searching.size === 0) this.doubtful.clear()
    return valid
  }

  /** Everything that was tried for this part as a whole, valid or not. */
  candidates(ast: AST): ReadonlyArray<unknown> {
    this.of(ast)
    return this.tried.get(ast) ?? []
  }

  /** A random mix of the valid values of its parts. One value, or none. */
  random(ast: AST, next: () => number, depth = 0): Array<unknown> {
    const pick = <A>(values: ReadonlyArray<A>): Array<A> => values.slice(Math.floor(next() * values.length)).slice(0, 1)
    const inner = (part: AST): Array<unknown> => this.random(part, next, depth + 1)
    const shape = shapeOf(ast)
    if (depth > 4) return this.of(ast).slice(0, 1)
    if (shape._tag === "Union") return pick(shape.types).flatMap(inner)
    if (shape._tag === "TypeLiteral" && shape.propertySignatures.length > 0) {
      const present = shape.propertySignatures.filter(({ isOptional }) => !isOptional || next() < 0.5)
      return [Object.fromEntries(present.flatMap(({ name, type }) => inner(type).map((value) => [name, value])))]
    }
    const item = shape._tag === "TupleType" && shape.elements.length === 0 && shape.rest.length === 1 && shape.rest[0]
    if (item && ast === shape) return [pick([0, 1, 2]).flatMap((n) => Array(n).fill(item.type).flatMap(inner))]
    return pick(this.of(ast).filter((value) => ((value as { length?: number } | null)?.length ?? 0) < 100))
  }

  private search(ast: AST): ReadonlyArray<unknown> {
    switch (ast._tag) {
      case "TypeLiteral":
        return this.structs(ast)
      case "TupleType":
        return this.tuples(ast)
      case "Union":
        return interleave(ast.types.map((member) => this.of(member).slice(0, 8)))
      case "Suspend": {
        this.recursion++
        const values = this.recursion > deepestRecursion ? [] : attempt(ast.f).flatMap((inner) => this.of(inner))
        this.recursion--
        return values
      }
      case "Refinement":
        return this.refined(ast)
      case "Transformation":
        return this.transformed(ast)
      default:
        return leafCandidates(this.probe, ast, (part) => this.of(part))
    }
  }

  private examples(ast: AST): Array<unknown> {
    const examples = ast.annotations[this.probe.v3.SchemaAST.ExamplesAnnotationId]
    return Array.isArray(examples) ? examples.flatMap((example) => this.probe.encode(ast, example)) : []
  }

  /** With the required keys only, with every key, and with other values. */
  private structs({ propertySignatures, indexSignatures }: SchemaAST.TypeLiteral): Array<Fields> {
    const entries = (optional: boolean, choice: number): Array<[PropertyKey, unknown]> =>
      propertySignatures
        .filter(({ isOptional }) => optional || !isOptional)
        .flatMap(({ name, type }) => nth(this.of(type), choice).map((value): [PropertyKey, unknown] => [name, value]))
    const indexed = (choice: number): Array<[PropertyKey, unknown]> =>
      indexSignatures.flatMap(({ parameter, type }) =>
        nth(this.of(parameter), choice).flatMap((key) =>
          nth(this.of(type), choice).map((value): [PropertyKey, unknown] => [key as PropertyKey, value])
        )
      )
    return [
      entries(false, 0),
      [...indexed(0), ...entries(true, 0)],
      [...indexed(0), ...indexed(2), ...entries(false, 2)]
    ].map((fields) => Object.fromEntries(fields))
  }

  private tuples({ elements, rest }: SchemaAST.TupleType): Array<Array<unknown>> {
    const [repeated, ...trailing] = rest
    const values = (parts: ReadonlyArray<SchemaAST.Type>): Array<unknown> =>
      parts.flatMap(({ type }) => nth(this.of(type), 0))
    const required = values(elements.filter(({ isOptional }) => !isOptional))
    const items = repeated ? this.of(repeated.type).filter((item) => typeof item !== "string" || item.length < 100) : []
    const longer = [1, 2, 8].map((count) => [...values(elements), ...items.slice(0, count), ...values(trailing)])
    return [[...required, ...values(trailing)], ...longer]
  }

  private refined(ast: SchemaAST.Refinement): Array<unknown> {
    const inner = this.of(unrefined(ast))
    const candidates = [...inner.slice(0, 12), ...nearBounds(this.probe, this.hints, ast, inner)]
    return [...candidates, ...this.combinations(ast, inner)]
  }

  private transformed(ast: SchemaAST.Transformation): Array<unknown> {
    const { from, to, transformation } = ast
    const inner = this.of(from)
    if (transformation._tag === "TypeLiteralTransformation" || isContainer(to)) return [...inner]
    const lifted = this.of(to).flatMap((value) => this.probe.lift(ast, value))
    const has = (type: string): boolean => inner.some((value) => typeof value === type)
    const texts = has("string") ? [...formattedStrings, ...this.hints.strings] : []
    const amounts = has("number") ? [...numberLadder, ...this.hints.numbers.flatMap((n) => [n, n + 1, n - 1])] : []
    const candidates = [...lifted.slice(0, 1), ...inner, ...lifted.slice(1), ...texts, ...amounts]
    return [...candidates, ...this.combinations(ast, inner)].filter((value) => !this.probe.isExotic(value))
  }

  /** A callback over a struct may want its fields to fit together. */
  private combinations(ast: AST, inner: ReadonlyArray<unknown>): Array<unknown> {
    const structs = inner.filter(isPlain).slice(0, 2)
    if (structs.length === 0) return []
    const next = seededRandom(this.probe.seed)
    const related = structs.flatMap((value) => relatedFields(value, this.hints)).slice(0, 400)
    const stuck = ![...inner, ...related].some((value) => this.probe.accepts(ast, value))
    return [...related, ...Array.from({ length: stuck ? 300 : 20 }, () => this.random(ast, next)).flat()]
  }
}

/** A class, Option, Map or the like: what it holds is already varied on the encoded side. */
export const isContainer = (ast: AST): boolean => ast._tag === "Declaration" && ast.typeParameters.length > 0

/** The part that gives an input its outer form. */
export function shapeOf(ast: AST): AST {
  return ast._tag === "Refinement" || ast._tag === "Transformation" ? shapeOf(ast.from) : ast
}

/** The value at `index`, or the last, or none. */
const nth = (values: ReadonlyArray<unknown>, index: number): Array<unknown> => values.slice(0, index + 1).slice(-1)

function interleave(lists: ReadonlyArray<ReadonlyArray<unknown>>): Array<unknown> {
  const longest = Math.max(0, ...lists.map((list) => list.length))
  return Array.from({ length: longest }, (_, index) => lists.flatMap((list) => list.slice(index, index + 1))).flat()
}
