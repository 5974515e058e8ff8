// The types that are named after a combinator which v4 lacks, or builds otherwise.
import {
  code,
  type Node,
  type Part,
  type PlainRule,
  type Rules,
  table,
  typeArguments,
  withName
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { rebuilt, STRING } from "./type-rules.js"

/** The helper, and how many schemas it takes. */
const madeByHelpers: Readonly<Record<string, readonly [helper: string, arity: number]>> = {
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

const asReadonly = (list: Node): Part => (list.type === "TSTupleType" ? code`readonly ${list}` : list)

export const combinatorTypes: Rules<PlainRule> = {
  ...table("Schema", madeByHelpers, resultOfHelper),
  ...table("Schema", { "Data DataFromSelf": null }, (_, api) =>
    rebuilt("S", `${api}<typeof User>`, ([schema]) => schema)
  ),
  "Schema.extend": {
    becomes: "`SchemaCompat.Extended<Self, That>`",
    example: "Schema.extend<typeof User, typeof Draft>",
    rewrite: (use) => {
      const helper = helperOr(use, "Extended", { differs: "v4 has no type for what two schemas both accept." })
      return helper && withName(use, helper)
    }
  },
  "Schema.Schema.ToAsserts": resultOfHelper(["asserts", 1], "Schema.Schema.ToAsserts"),
  "Schema.TupleType": rebuilt(
    "Schema.TupleWithRest<Schema.Tuple<Elements>, Rest>",
    `Schema.TupleType<[${STRING}], [${STRING}]>`,
    ([elements, rest]) =>
      elements && rest && code`Schema.TupleWithRest<Schema.Tuple<${asReadonly(elements)}>, ${asReadonly(rest)}>`
  ),
  "Schema.TypeLiteral": rebuilt(
    "Schema.StructWithRest<Schema.Struct<Fields>, Records>",
    `Schema.TypeLiteral<typeof User.fields, [Schema.Record$<${STRING}, typeof Schema.Unknown>]>`,
    ([fields, records]) =>
      fields && records && code`Schema.StructWithRest<Schema.Struct<${fields}>, ${asReadonly(records)}>`
  ),
  "Schema.transformLiteral": rebuilt("Schema.Codec<Type, Encoded>", 'Schema.transformLiteral<true, "on">', (_, use) =>
    withName(use, "Schema.Codec")
  ),
  "Schema.filterEffect": rebuilt(
    'Schema.Codec<S["Type"], S["Encoded"], R, R>',
    `Schema.filterEffect<${STRING}>`,
    ([schema, needs]) => {
      const read = (name: string): Part => [
        schema ?? "",
        `["${name}"]`,
        needs && name.endsWith("Services") ? code` | ${needs}` : ""
      ]
      return ["Schema.Codec", typeArguments(["Type", "Encoded", "DecodingServices", "EncodingServices"].map(read))]
    }
  )
}
