import { Schema, type SchemaAST } from "effect"
import { converting } from "./containers"

export type LiteralOrNull = SchemaAST.LiteralValue | null

const literalOrNull = (value: LiteralOrNull): Schema.Codec<LiteralOrNull> =>
  value === null ? Schema.Null : Schema.Literal(value)

export interface NullableLiterals<Values extends ReadonlyArray<LiteralOrNull>> extends Schema.Bottom<
  Values[number],
  Values[number],
  never,
  never,
  SchemaAST.AST,
  NullableLiterals<Values>
> {
  readonly literals: Values
}

/** `Schema.Literals` for a list that holds `null`. */
export const NullableLiterals = <const Values extends ReadonlyArray<LiteralOrNull>>(literals: Values) =>
  Schema.make<NullableLiterals<Values>>(Schema.Union(literals.map(literalOrNull)).ast, { literals })

/** Pairs of a stored value and what it decodes to. `Schema.Literals(...).transform` takes two lists, and no `null`. */
export const transformLiterals = <const Pairs extends ReadonlyArray<readonly [LiteralOrNull, LiteralOrNull]>>(
  ...pairs: Pairs
) => {
  const members = pairs.map(([from, to]) =>
    converting(
      literalOrNull(from),
      literalOrNull(to),
      () => to,
      () => from
    )
  )
  return Schema.make<Schema.Codec<Pairs[number][1], Pairs[number][0]>>(Schema.Union(members).ast)
}

/** The values of a `Schema.Literals`, or the one value of a `Schema.Literal`, which has no `.literals`. */
export function literalsOf<S extends Schema.Constraint>(schema: S): readonly [S["Type"], ...Array<S["Type"]>]
export function literalsOf(schema: Schema.Constraint): ReadonlyArray<unknown> {
  const valuesIn = (ast: SchemaAST.AST): Array<unknown> =>
    ast._tag === "Union" ? ast.types.flatMap(valuesIn) : [ast._tag === "Literal" ? ast.literal : null]
  return valuesIn(schema.ast)
}
