// The types that are named after a combinator whose place a helper takes.
import { type PlainRule, typeArguments } from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"

/** The helper, and how many schemas it takes. */
export const madeByHelpers: Readonly<Record<string, readonly [helper: string, arity: number]>> = {
  NonEmptyArrayEnsure: ["NonEmptyArrayEnsure", 1],
  NonEmptyChunk: ["NonEmptyChunkFromArray", 1],
  Set$: ["SetFromArray", 1],
  ReadonlySet$: ["ReadonlySetFromArray", 1],
  SetFromSelf: ["MutableSet", 1],
  Map$: ["MapFromEntries", 2],
  ReadonlyMap$: ["ReadonlyMapFromEntries", 2],
  HashMap: ["HashMapFromEntries", 2],
  MapFromSelf: ["MutableMap", 2],
  Either: ["ResultFromEither", 2],
  EitherFromUnion: ["ResultFromUnion", 2],
  Cause: ["CauseFromTree", 2],
  Exit: ["ExitFromTagged", 3]
}

export const resultOfHelper = ([helper, arity]: (typeof madeByHelpers)[string], api: string): PlainRule => ({
  becomes: `The return type of \`SchemaCompat.${helper}\``,
  example: `${api}<${Array.from({ length: arity }, () => "typeof Schema.String").join(", ")}>`,
  rewrite: (use) => {
    const name = helperOr(use, helper, { differs: "What this type described is built differently in v4." })
    return name && ["ReturnType<typeof ", name, typeArguments(use.args), ">"]
  }
})
