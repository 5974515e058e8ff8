import {
  at,
  code,
  defineTransform,
  inTicks,
  keyOf,
  leftForAPerson,
  literalOf,
  type Node,
  onSyntax,
  ownerOf,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  rangeOf,
  renamed,
  type Replacement,
  table,
  targetOf,
  textOf,
  typeArguments,
  withName
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { shapeOf, shapeOrUnknown } from "../effect/shapes/shapes.js"
import { natureOf } from "../effect/values/nature.js"
import { combinatorTypes, resultOfHelper } from "./signatures/combinator-types.js"
import { optionalWithType, propertySignatureType } from "./signatures/field-types.js"
import { removedTypes } from "./signatures/removed-types.js"
import { writtenTypeArguments } from "./signatures/type-arguments.js"
import { rebuilt, STRING } from "./signatures/type-rules.js"

/** v4 has one slot for the services of decoding, and one for those of encoding. */
const codec = (api: string): PlainRule => ({
  becomes: "`Schema.Codec<A, I, R, R>`",
  example: `${api}<Date, string, unknown>`,
  rewrite: (use) => {
    const [, encoded, services] = use.args
    if (!services || !encoded) return withName(use, "Schema.Codec")
    const named = { start: rangeOf(use.callee).end, end: rangeOf(use.node).end }
    const { end } = rangeOf(services)
    const change: Replacement =
      services.type === "TSNeverKeyword" ? [{ start: rangeOf(encoded).end, end }, ""] : [at(end), code`, ${services}`]
    return ["Schema.Codec", patch(named, [change])]
  }
})

const fixed = (to: string, api: string): PlainRule => ({ becomes: inTicks(to), example: api, rewrite: () => to })

/** A union type, in parentheses where its place binds tighter. */
const enclosed = (node: Node, type: Part): Part =>
  /^TS(ArrayType|IntersectionType|IndexedAccessType|TypeOperator|OptionalType|RestType)$/.test(
    parentOf(node)?.type ?? ""
  )
    ? code`(${type})`
    : type

const either = (node: Node, left: Part, right: Part): Part => enclosed(node, code`${left} | ${right}`)

const services = (owner: string, example: string): PlainRule => ({
  becomes: inTicks(`${owner}.DecodingServices<S> | ${owner}.EncodingServices<S>`),
  example,
  rewrite: ({ node, args }) => {
    const read = (name: string): Part =>
      owner === "Schema.Codec" && isSchemaParameter(args[0])
        ? [args, `["${name}"]`]
        : [`${owner}.${name}`, typeArguments(args)]
    return either(node, read("DecodingServices"), read("EncodingServices"))
  }
})

/** The compiler cannot reduce `Schema.Schema.Type<S>` while `S` is generic, but it can `S["Type"]`. */
function isSchemaParameter(type: Node | undefined): boolean {
  const target = type?.type === "TSTypeReference" ? targetOf(type.typeName) : undefined
  return (
    target?.kind === "binding" &&
    target.declaration.type === "TSTypeParameter" &&
    type !== undefined &&
    shapeOf(type) !== undefined
  )
}

const side = (name: "Type" | "Encoded", otherwise: string | undefined): PlainRule => ({
  becomes: `${otherwise === undefined ? "Unchanged" : inTicks(otherwise)}, or \`S["${name}"]\` for a type parameter`,
  example: `Schema.Schema.${name}<typeof User>`,
  rewrite: (use) => (isSchemaParameter(use.args[0]) ? [use.args, `["${name}"]`] : otherwise && withName(use, otherwise))
})

const itself = (api: string): PlainRule => rebuilt("S", `${api}<${STRING}>`, ([schema]) => schema)

const decodeTo = (api: string): PlainRule =>
  rebuilt(
    "Schema.decodeTo<To, From>",
    `${api}<${STRING}, typeof Schema.Number>`,
    ([from, to, needs]) =>
      from && to && ["Schema.decodeTo", typeArguments([to, from, ...(needs ? [needs, needs] : [])])]
  )

/** v3 gave this type to every filtered schema. v4 keeps it for type guards. */
const refine: PlainRule = {
  becomes: "`From` where it does not narrow a string, number or boolean; else unchanged, with a `review` finding",
  example: `Schema.refine<string, ${STRING}>`,
  rewrite: (use) => {
    const [type, from] = use.args
    if (!type || !from) return undefined
    if (/^TS(String|Number|Boolean)Keyword$/.test(type.type) && shapeOf(from)?.form === textOf(type)) return from
    use.review({
      message: "In v4 only a type guard gives a `refine`; a check keeps the type of the schema that it is on.",
      fix: "Unless the filter is a type guard, write the second type argument alone."
    })
    return undefined
  }
}

/** v3's wire formats, which the helpers keep. */
const wireFormats: Record<string, [example: string, build: (first: Part, second: Part) => Part]> = {
  OptionEncoded: [
    "<string>",
    (value) => code`{ readonly _tag: "None" } | { readonly _tag: "Some"; readonly value: ${value} }`
  ],
  RightEncoded: ["<string>", (right) => code`{ readonly _tag: "Right"; readonly right: ${right} }`],
  LeftEncoded: ["<string>", (left) => code`{ readonly _tag: "Left"; readonly left: ${left} }`],
  EitherEncoded: [
    "<number, string>",
    (right, left) =>
      code`{ readonly _tag: "Right"; readonly right: ${right} } | { readonly _tag: "Left"; readonly left: ${left} }`
  ]
}

const wireFormat = ([args, build]: (typeof wireFormats)[string], api: string): PlainRule => ({
  ...rebuilt("", api + args, ([first, second], { node }) => first && enclosed(node, build(first, second ?? ""))),
  becomes: "The object types written out"
})

export default defineTransform({
  id: "types",
  kind: "rename",
  summary: "Schema<A, I, R> becomes Codec, and the other types follow their values",
  pullsIn: ["literals"],
  types: {
    ...table("Schema", { "Schema SchemaClass suspend": null }, (_, api) => codec(api)),
    "Schema.BrandSchema": { ...codec("Schema.BrandSchema"), example: undefined },
    "Schema.TemplateLiteral": { ...renamed("Schema.Codec"), example: "Schema.TemplateLiteral<`a${string}`>" },
    ...table(
      "Schema",
      {
        "Schema.Any Schema.All Annotable.Any Annotable.All PropertySignature.Any PropertySignature.All Struct.Field":
          "Schema.Top",
        "Schema.AnyNoContext": "Schema.Codec<any, any>",
        EnumsDefinition: "Record<string, string | number>",
        "TupleType.Elements": "Schema.Tuple.Elements"
      },
      fixed
    ),
    "Schema.Schema.Type": side("Type", undefined),
    "Schema.Schema.Encoded": side("Encoded", "Schema.Codec.Encoded"),
    "Schema.Schema.Context": services("Schema.Codec", "Schema.Schema.Context<typeof User>"),
    "Schema.Struct.Context": services("Schema.Struct", "Schema.Struct.Context<typeof User.fields>"),
    "Schema.Struct.Constructor": renamed("Schema.Struct.MakeIn", {
      example: "Schema.Struct.Constructor<typeof User.fields>"
    }),
    "Schema.Array$": renamed("Schema.$Array", { example: `Schema.Array$<${STRING}>` }),
    "Schema.Record$": renamed("Schema.$Record", { example: `Schema.Record$<${STRING}, ${STRING}>` }),
    "Schema.ReadonlyMapFromSelf": renamed("Schema.$ReadonlyMap", {
      example: `Schema.ReadonlyMapFromSelf<${STRING}, ${STRING}>`
    }),
    "Schema.HashMapFromSelf": renamed("Schema.HashMap", { example: `Schema.HashMapFromSelf<${STRING}, ${STRING}>` }),
    "Schema.EitherFromSelf": renamed("Schema.Result", { example: `Schema.EitherFromSelf<${STRING}, ${STRING}>` }),
    "Schema.CauseFromSelf": renamed("Schema.Cause", { example: `Schema.CauseFromSelf<${STRING}, ${STRING}>` }),
    "Schema.ExitFromSelf": renamed("Schema.Exit", { example: `Schema.ExitFromSelf<${STRING}, ${STRING}, ${STRING}>` }),
    "Schema.Enums": renamed("Schema.Enum", { example: "Schema.Enums<{ A: 1 }>" }),
    "Schema.Simplify": renamed("Types.Simplify", { example: "Schema.Simplify<{ a: 1 }>" }),
    "Schema.SimplifyMutable": renamed("Struct.Mutable", { example: "Schema.SimplifyMutable<{ readonly a: 1 }>" }),
    "Schema.Annotations.Doc": renamed("Schema.Annotations.Documentation", {
      example: "Schema.Annotations.Doc<string>"
    }),
    "Schema.Annotations.Filter": {
      becomes: "The same, without type arguments",
      example: "Schema.Annotations.Filter<string>",
      rewrite: (use) => (use.args.length > 0 ? "Schema.Annotations.Filter" : undefined)
    },
    ...table("Schema", { "Annotations.Schema Annotations.GenericSchema": null }, (_, api) =>
      rebuilt(
        "Schema.Annotations.Bottom<A, readonly []>",
        `${api}<string>`,
        ([type]) => type && code`Schema.Annotations.Bottom<${type}, readonly []>`
      )
    ),
    ...table("Schema", { "filter propertySignature": null }, (_, api) => itself(api)),
    ...table("Schema", { "transform transformOrFail": null }, (_, api) => decodeTo(api)),
    "Schema.refine": refine,
    "Schema.mutable": {
      becomes: "Unchanged around an array or tuple, and otherwise the return type of `SchemaCompat.mutable`",
      example: "Schema.mutable<typeof User>",
      rewrite: (use) =>
        /Array|Tuple/.test(use.args.map(textOf).join().split("<")[0] ?? "") ||
        /^(array|tuple)$/.test(shapeOrUnknown(use.args[0]).form)
          ? undefined
          : resultOfHelper(["mutable", 1], use.api).rewrite(use)
    },
    "Schema.optionalWith": optionalWithType,
    "Schema.PropertySignature": propertySignatureType,
    "Schema.Annotable.Self": rebuilt(
      'S["Rebuild"]',
      "Schema.Annotable.Self<typeof User>",
      ([schema]) => schema && code`${schema}["Rebuild"]`
    ),
    "Schema.CauseEncoded": {
      becomes: "`SchemaCompat.StoredCause`",
      example: "Schema.CauseEncoded<string, unknown>",
      rewrite: (use) => {
        const helper = helperOr(use, "StoredCause", { differs: "v4 does not define v3's wire format." })
        return helper && withName(use, helper)
      }
    },
    ...table("Schema", wireFormats, wireFormat),
    ...combinatorTypes,
    ...table("Schema", removedTypes, leftForAPerson)
  },
  syntax: [
    writtenTypeArguments,
    onSyntax(["TSTypeQuery", "TSIndexedAccessType"], {
      api: "schema.Context",
      becomes: "`DecodingServices | EncodingServices`",
      example: "[] as Array<typeof User.Context>",
      isCertain: true,
      when: (node) =>
        (node.type === "TSTypeQuery"
          ? keyOf(node.exprName)
          : node.indexType.type === "TSLiteralType" && literalOf(node.indexType.literal)) === "Context",
      rewrite: (node) => {
        const owner = node.type === "TSTypeQuery" ? ownerOf(node.exprName) : node.objectType
        if (!owner || natureOf(owner) !== "schema") return undefined
        const read = (name: string): Part =>
          node.type === "TSTypeQuery" ? code`typeof ${owner}.${name}` : [owner, `["${name}"]`]
        return either(node, read("DecodingServices"), read("EncodingServices"))
      }
    })
  ]
})
