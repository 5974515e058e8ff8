// Asks effect 3 about any part of a schema.
import type { Either, FastCheck, Schema, SchemaAST } from "effect-v3"
import { contentOf, holdsNonValue, write } from "../compare/content.js"
import type { DataType } from "../compare/data-types.js"
import type { V3 } from "../compare/library.js"
import { copy } from "../compare/port.js"
import { attempt } from "../common/errors.js"

export type AST = SchemaAST.AST

/** The runners read nothing but the tree, and `Schema.make` would declare a class each time. */
const schemaOf = (ast: AST): Schema.Schema<unknown> => ({ ast }) as Schema.Schema<unknown>

export class Probe {
  constructor(
    readonly v3: V3,
    private readonly types: ReadonlyArray<DataType>,
    readonly seed: number
  ) {}

  /** An asynchronous part cannot be asked here, and gets the benefit of the doubt. */
  accepts(ast: AST, value: unknown): boolean {
    const { Either, ParseResult } = this.v3
    try {
      const result: unknown = ParseResult.decodeUnknown(schemaOf(ast))(copy(value))
      if (Either.isEither(result)) return Either.isRight(result) && !this.isExotic(result.right)
      const exit = this.v3.Effect.runSyncExit(result as never)
      return exit._tag === "Success" || !this.v3.Cause.isFailure(exit.cause)
    } catch {
      return false
    }
  }

  /** One value, or none if it fails. */
  decode(ast: AST, value: unknown): Array<unknown> {
    return this.resultOf(() => this.v3.ParseResult.decodeUnknownEither(schemaOf(ast))(copy(value)))
  }

  encode(ast: AST, value: unknown): Array<unknown> {
    return this.resultOf(() => this.v3.ParseResult.encodeUnknownEither(schemaOf(ast))(value))
  }

  private resultOf(run: () => Either.Either<unknown, unknown>): Array<unknown> {
    return attempt(run).flatMap((result) => (result._tag === "Right" ? [result.right] : []))
  }

  /** The input of a transformation that should hand `value` to its second half, valid there or not. */
  lift(ast: SchemaAST.Transformation, value: unknown): Array<unknown> {
    const { transformation, from, to } = ast
    const middle =
      transformation._tag === "FinalTransformation"
        ? attempt(() =>
            this.v3.Effect.runSync(transformation.encode(value, {}, ast, this.decode(to, value)[0]) as never)
          )
        : [value]
    return middle.flatMap((one) => [...this.encode(from, one), one].slice(0, 1))
  }

  sample(make: (fc: typeof FastCheck) => FastCheck.Arbitrary<unknown>, numRuns: number): Array<unknown> {
    const fc = this.v3.FastCheck
    return attempt(() => fc.sample(make(fc), { seed: this.seed, numRuns }))
      .flat()
      .filter((value) => !this.isExotic(value))
  }

  matching(pattern: RegExp): Array<string> {
    // The generator refuses most flags, and what matches without them nearly always matches with them.
    const found = this.sample((fc) => fc.stringMatching(new RegExp(pattern.source), { size: "xsmall" }), 6)
    return found as Array<string>
  }

  isExotic(value: unknown): boolean {
    return holdsNonValue(contentOf(value, this.types))
  }

  distinct(values: Iterable<unknown>): Array<unknown> {
    const byText = new Map<string, unknown>()
    for (const value of values) {
      const text = `${(value as object | undefined)?.constructor?.name} ${write(contentOf(value, this.types))}`
      if (!byText.has(text)) byText.set(text, value)
    }
    return [...byText.values()]
  }
}
