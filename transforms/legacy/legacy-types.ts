import {
  apiOf,
  code,
  type Context,
  hole,
  inTicks,
  literalOf,
  type Node,
  type NodeOf,
  onSyntax,
  type Part,
  type PlainRule,
  rangeOf,
  renamed,
  sequence,
  table,
  typeArguments,
  typeArgumentsOf,
  type Use,
  withName
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { constantNamed, defineLegacy } from "./old-api/define.js"
import { capitalised, inOldPackage, oldNameOf, words } from "./old-api/names.js"
import { CONSTRUCTORS } from "./old-api/renames.js"
import { inCurrentOrder, isNever } from "./releases/type-order.js"
import { isBefore, mayBeBefore } from "./releases/release.js"

function withArguments(node: Node, args: ReadonlyArray<Part>): Part {
  const written = "typeParameters" in node && node.typeParameters ? node.typeParameters : node
  return sequence(hole({ start: rangeOf(node).start, end: rangeOf(written).start }), typeArguments(args))
}

const schemaType = (docs: Partial<PlainRule> = {}): PlainRule => ({
  becomes: "`<A, I, R>`, from `<I, A>` before 0.61 and `<R, I, A>` in 0.61",
  ...docs,
  rewrite: (use) => {
    const args = inCurrentOrder(use, use.args)
    return args && withArguments(use.node, args)
  }
})

const tokenOf = (flag: Node | undefined): string | undefined => {
  if (flag?.type === "TSBooleanKeyword" || flag?.type === "TSAnyKeyword") return "Schema.PropertySignature.Token"
  const value = flag?.type === "TSLiteralType" ? literalOf(flag.literal) : undefined
  return typeof value === "boolean" ? (value ? '"?:"' : '":"') : undefined
}

const parametersChanged = (use: Use): undefined =>
  use.manual({
    message: "Its type parameters are others in effect 3.",
    fix: "Take the type from a value with `typeof`, or fill in the parameters that effect 3 declares."
  })

function propertySignature(use: Use): Part | undefined {
  const { args, node } = use
  if (args.length === 0) return undefined
  if (!isBefore(use, "0.64")) {
    if (!isBefore(use, "0.67")) return undefined
    return withArguments(node, [...args.slice(0, 5), "boolean", ...args.slice(5)])
  }
  const hasContextFirst = args.length === 5 && isBefore(use, "0.62")
  const [encoded, encodedFlag, type, typeFlag, context] = hasContextFirst ? [...args.slice(1), args[0]] : args
  const [typeToken, encodedToken] = [tokenOf(typeFlag), tokenOf(encodedFlag)]
  if (!type || !encoded || !typeToken || !encodedToken) return parametersChanged(use)
  return withArguments(node, [
    typeToken,
    type,
    "never",
    encodedToken,
    encoded,
    "boolean",
    ...(context ? [context] : [])
  ])
}

/** A type that kept its name, and whose parameters have been as they are since `version`. */
const settledIn = (version: string, api: string): PlainRule => ({
  becomes: `${inTicks(api.replace(/^Serializable/, "Schema"))}; before ${version}, a \`manual\` finding`,
  rewrite: (use) => {
    if (isBefore(use, version)) return parametersChanged(use)
    return api.startsWith("Schema.") ? undefined : withName(use, api.replace(/^Serializable/, "Schema"))
  }
})

const typeOf = (name: string): PlainRule => ({
  becomes: inTicks(`typeof Schema.${name}`),
  rewrite: () => `typeof Schema.${name}`
})

const renames = {
  ...CONSTRUCTORS,
  "To Infer Schema.To": "Schema.Type",
  "From Schema.From": "Schema.Encoded",
  ToAsserts: "Schema.ToAsserts",
  StructFields: "Struct.Fields",
  ToStruct: "Struct.Type",
  FromStruct: "Struct.Encoded",
  Spread: "Simplify",
  "AnnotationOptions FilterAnnotations": "Annotations.Filter",
  JsonOptions: "ParseJsonOptions",
  optionalWithOptions: "optionalWith",
  "array $Array": "Array$",
  "record $Record": "Record$",
  "readonlyMap $ReadonlyMap": "ReadonlyMap$",
  "readonlySet $ReadonlySet": "ReadonlySet$",
  "map $Map": "Map$",
  "set $Set": "Set$",
  optionFromNullable: "OptionFromNullOr",
  ...Object.fromEntries(
    words(`typeLiteral tupleType option either eitherFromSelf eitherFromUnion hashMap hashMapFromSelf mapFromSelf
      readonlyMapFromSelf`).map((name) => [name, capitalised(name)])
  ),
  ...Object.fromEntries(words("Option Left Right FiberId").map((name) => [`${name}From`, `${name}Encoded`]))
}

/** Interfaces until 0.66; now classes, whose name as a type would mean an instance. */
const NOW_CLASSES = `Undefined Void Null Never Unknown Any BigIntFromSelf SymbolFromSelf BigIntFromNumber Lowercase
  Uppercase Trim NumberFromString Not DurationFromSelf DurationFromNanos DurationFromMillis BigDecimalFromSelf
  BigDecimal BigDecimalFromNumber FiberIdFromSelf FiberId DateFromSelf ValidDateFromSelf BooleanFromUnknown`

const dollarNames = Object.fromEntries([
  ...words("undefined void null never unknown any string number boolean object symbol").map((name) => [
    `$${name}`,
    capitalised(name)
  ]),
  ...words("String Number Boolean Object Symbol BigInt Date").map((name) => [`$${name}`, name]),
  ["$bigint", "BigInt"]
]) as Record<string, string>

const holdsError = (node: Node | undefined): boolean =>
  node?.type === "TSUnionType"
    ? node.types.some(holdsError)
    : node?.type === "TSTypeReference" && /^ParseResult\.Parse(Error|Issue)$/.test(oldNameOf(node.typeName) ?? "")

/** The rest of effect is not migrated, but where Schema's error stands tells the old order for certain. */
function resultType(node: NodeOf<"TSTypeReference">, context: Context): Part | undefined {
  const name = apiOf(node.typeName) ?? ""
  const [first, second, third] = typeArgumentsOf(node)
  if (!first || !second) return undefined
  if (/^(Either\.(Either|Left|Right)|Exit\.Exit)$/.test(name) && holdsError(first) && !holdsError(second))
    return isBefore(context, name === "Exit.Exit" ? "0.62" : "0.63") ? withArguments(node, [second, first]) : undefined
  if (name !== "Effect.Effect" || !third || !holdsError(second) || !isBefore(context, "0.62")) return undefined
  return withArguments(node, [third, second, ...(isNever(first) ? [] : [first])])
}

export default defineLegacy({
  id: "legacy-types",
  summary: "Puts Schema's type parameters in the order <A, I, R>, and turns To and From into Type and Encoded",
  types: {
    ...table("Schema", renames, (to) => renamed(`Schema.${to}`)),
    ...table("Schema", dollarNames, typeOf),
    ...table("Schema", { [NOW_CLASSES]: "" }, (_, api) => ({
      becomes: `${inTicks(`typeof ${api}`)} before 0.67`,
      rewrite: (use) => (isBefore(use, "0.67") ? `typeof ${api}` : undefined)
    })),
    "Schema.Schema": schemaType({ example: writtenFor("0.60.7", "Schema.Schema<string, number>") }),
    ...Object.fromEntries(
      words("Arbitrary Pretty Equivalence").map((name) => [
        `${name}.${name}HookId`,
        constantNamed(`typeof AST.${name}AnnotationId`)
      ])
    ),
    "Schema.BrandSchema": schemaType(),
    "Schema.PropertySignature": {
      becomes: "effect 3's seven parameters",
      example: writtenFor("0.60.7", "Schema.PropertySignature<string, true, number, false>"),
      rewrite: propertySignature
    },
    "Schema.DocAnnotations": {
      becomes: "`Schema.Annotations.Doc`",
      rewrite: ({ args: [value] }) => code`Schema.Annotations.Doc<${value ?? "never"}>`
    },
    "Schema.OptionalElement": {
      becomes: '`Schema.Element<S, "?">`',
      rewrite: ({ args: [schema] }) => schema && code`Schema.Element<${schema}, "?">`
    },
    ...table(
      "Schema",
      {
        Class: "0.67",
        TaggedRequest: "0.64",
        "Cause CauseFromSelf Exit ExitFromSelf CauseEncoded ExitEncoded": "0.69"
      },
      settledIn
    ),
    ...table("Serializable", { Serializable: "0.62", "WithResult SerializableWithResult": "0.64" }, settledIn)
  },
  syntax: [
    onSyntax(["TSTypeReference"], {
      api: inOldPackage("ParseResult.ParseError"),
      becomes: "An `Effect`, `Either` or `Exit` type that holds it gets effect 3's order of parameters",
      rewrite: (node, context) => (mayBeBefore(context, "0.63") ? resultType(node, context) : undefined)
    })
  ]
})
