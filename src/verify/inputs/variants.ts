// Walks a schema, and yields inputs that are one change away from a valid one, at every depth.
import type { SchemaAST } from "effect-v3"
import { isPlain } from "../compare/content.js"
import { attempt } from "../common/errors.js"
import type { Fields } from "../common/types.js"
import { aroundLength, aroundNumber, stretch, unrefined } from "./bounds.js"
import type { Novelties } from "./novelties.js"
import { wrongTypes } from "./pools.js"
import type { AST } from "./probe.js"
import { isReadyMade, sweepOf } from "./sweeps.js"
import { deepestRecursion, isContainer, shapeOf, type ValidValues } from "./valid-values.js"

interface Place {
  readonly path: string
  /** How many `suspend`s lie above. */
  readonly recursion: number
  /** A hand-written transformation sees the value. */
  readonly isComputedOn?: boolean
}

const mostBlendedMembers = 12

export class Variants {
  /** The places for which no valid value was found. */
  readonly gaps = new Set<string>()
  /** Whether the value last yielded is one of a sweep, which only fills the room that the others leave. */
  isSweeping = false
  private readonly expanded = { plain: new Set<AST>(), computedOn: new Set<AST>() }

  constructor(
    private readonly valid: ValidValues,
    private readonly novelties: Novelties
  ) {}

  /** Values for one position: the whole input, a field or an element. `around` are valid values to start from. */
  *at(ast: AST, around: ReadonlyArray<unknown>, place: Place = { path: "", recursion: 0 }): Generator<unknown> {
    yield* this.within(ast, around, place)
    // In effect 4, Void decodes every value to undefined.
    if ((ast._tag === "Union" ? ast.types : [ast]).some(({ _tag }) => _tag === "VoidKeyword")) return
    yield* wrongTypes
    yield* this.novelties.literals
  }

  private *within(ast: AST, around: ReadonlyArray<unknown>, place: Place): Generator<unknown> {
    const valid = this.valid.of(ast)
    if (valid.length === 0 && ast._tag !== "NeverKeyword" && place.path !== "") this.gaps.add(place.path)
    const start = [...around, ...valid]
    if (ast._tag !== "Union") yield* this.valid.candidates(ast)
    if (place.isComputedOn) {
      this.isSweeping = true
      yield* sweepOf(this.valid.probe, ast)
      this.isSweeping = false
    }
    switch (ast._tag) {
      case "TypeLiteral":
        return yield* this.struct(ast, start.find(isPlain) ?? (this.valid.candidates(ast)[0] as Fields), place)
      case "TupleType":
        return yield* this.tuple(ast, start.filter(Array.isArray), place)
      case "Union":
        for (const member of ast.types) {
          const fitting = around.filter((value) => this.valid.probe.accepts(member, value))
          yield* this.within(member, fitting, place)
        }
        return yield* this.blends(ast)
      case "Suspend":
        if (place.recursion >= deepestRecursion) return
        for (const inner of attempt(ast.f))
          yield* this.within(inner, around, { ...place, recursion: place.recursion + 1 })
        return
      case "Refinement":
        return yield* this.within(unrefined(ast), start.slice(0, 4), place)
      case "Transformation": {
        const { to, transformation } = ast
        const isOwn =
          transformation._tag === "FinalTransformation" &&
          !isContainer(to) &&
          !isReadyMade(this.valid.probe, transformation) &&
          ast.annotations[this.valid.probe.v3.SchemaAST.SchemaIdAnnotationId] === undefined
        const inner = isOwn ? { ...place, isComputedOn: true } : place
        yield* this.within(ast.from, start.slice(0, 4), inner)
        return yield* this.secondHalf(ast, start, inner)
      }
      case "StringKeyword":
        return yield* this.novelties.bounds.flatMap(aroundLength).map((length) => stretch(String(start[0]), length))
      case "NumberKeyword":
        return yield* this.novelties.bounds.flatMap(aroundNumber)
      default:
        return
    }
  }

  private *struct(ast: SchemaAST.TypeLiteral, base: Fields, place: Place): Generator<unknown> {
    yield { ...base, unexpected: "a" }
    for (const { name } of ast.propertySignatures) {
      const { [name]: _, ...without } = base
      if (name in base) yield without
    }
    // A struct that is used again is the same schema again; its fields have been varied already.
    const expanded = place.isComputedOn ? this.expanded.computedOn : this.expanded.plain
    if (expanded.has(ast)) return
    expanded.add(ast)
    for (const key of this.novelties.keys) for (const value of wrongTypes) yield { ...base, [key]: value }
    for (const { name, type } of ast.propertySignatures) {
      const inner = { ...place, path: `${place.path}.${String(name)}` }
      for (const value of this.at(type, name in base ? [base[name]] : [], inner)) yield { ...base, [name]: value }
    }
    for (const { parameter, type } of ast.indexSignatures) {
      const inner = { ...place, path: `${place.path}[key]` }
      const keys = [...this.within(parameter, [], inner)].filter((key) => typeof key !== "object") as Array<string>
      for (const value of this.valid.of(type).slice(0, 1)) yield* keys.map((key) => ({ ...base, [key]: value }))
      for (const key of this.valid.of(parameter).slice(0, 1)) {
        for (const value of this.at(type, [], inner)) yield { ...base, [key as string]: value }
      }
    }
  }

  private *tuple(ast: SchemaAST.TupleType, starts: ReadonlyArray<Array<unknown>>, place: Place): Generator<unknown> {
    const parts = [...ast.elements, ...ast.rest]
    const longEnough = [...starts, ...this.valid.candidates(ast)].filter(Array.isArray)
    const base = longEnough.find((start) => start.length >= parts.length) ?? starts[0] ?? []
    yield* [base.slice(1), base.slice(0, -1), [...base, null], [...base, ...base.slice(-1)], ...base.slice(0, 1)]
    if (ast.rest.length > 0 && base.length > 0) {
      const lengths = this.novelties.bounds.flatMap(aroundLength).filter((length) => length <= 10_000)
      yield* lengths.map((length) => Array.from({ length }, (_, index) => base[Math.min(index, base.length - 1)]))
    }
    for (const [position, { type }] of parts.entries()) {
      const trailing = position > ast.elements.length
      const index = trailing ? Math.max(0, base.length - parts.length + position) : position
      const inner = { ...place, path: `${place.path}[${position < ast.elements.length ? position : ""}]` }
      for (const value of this.at(type, base.slice(index, index + 1), inner)) yield base.toSpliced(index, 1, value)
    }
  }

  /** Inputs that two members may both accept, which shows which of them is tried first. */
  private *blends({ types }: SchemaAST.Union): Generator<unknown> {
    const structs = types
      .filter((member) => shapeOf(member)._tag === "TypeLiteral")
      .flatMap((member) => this.valid.of(member).slice(0, 2).slice(-1).filter(isPlain))
      .slice(0, mostBlendedMembers)
    for (const first of structs) for (const second of structs) if (first !== second) yield { ...first, ...second }
  }

  /** Near misses of what comes after the transformation, such as the struct inside a JSON string. */
  private *secondHalf(ast: SchemaAST.Transformation, start: ReadonlyArray<unknown>, place: Place): Generator<unknown> {
    const { probe } = this.valid
    const { to, transformation } = ast
    if (isContainer(to)) return
    if (transformation._tag !== "TypeLiteralTransformation") {
      for (const value of this.within(to, [], place))
        yield* probe.lift(ast, value).filter((one) => !probe.isExotic(one))
      return
    }
    const base = start.find(isPlain)
    if (to._tag !== "TypeLiteral" || !base) return
    for (const keys of transformation.propertySignatureTransformations) {
      const type = to.propertySignatures.find(({ name }) => name === keys.to)?.type
      if (type?._tag !== "Refinement") continue
      yield* this.valid.candidates(type).map((value) => ({ ...base, [keys.from]: value }))
    }
  }
}
