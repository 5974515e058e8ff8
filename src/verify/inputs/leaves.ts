// Candidates for the schemas that have no parts to vary, valid or one slip away.
import type { FastCheck, SchemaAST } from "effect-v3"
import { formData } from "../compare/data-types.js"
import type { V3 } from "../compare/library.js"
import { attempt } from "../common/errors.js"
import { anything, bigints, formattedStrings, numbers, slips, strings } from "./pools.js"
import type { AST, Probe } from "./probe.js"

type Valid = (ast: AST) => ReadonlyArray<unknown>

const keywords: Partial<Record<AST["_tag"], ReadonlyArray<unknown>>> = {
  StringKeyword: strings,
  NumberKeyword: numbers,
  BigIntKeyword: bigints,
  BooleanKeyword: [true, false],
  SymbolKeyword: [Symbol.for("a")],
  UndefinedKeyword: [undefined],
  VoidKeyword: [undefined],
  ObjectKeyword: [{}, [], { a: 1 }],
  UnknownKeyword: anything,
  AnyKeyword: anything
}

export function leafCandidates(probe: Probe, ast: AST, valid: Valid): ReadonlyArray<unknown> {
  switch (ast._tag) {
    case "Literal":
      return typeof ast.literal === "number" ? [ast.literal, ast.literal + 1, ast.literal - 1] : [ast.literal]
    case "UniqueSymbol":
      return [ast.symbol]
    case "Enums":
      return ast.enums.flatMap(([name, value]) => [value, name])
    case "TemplateLiteral":
      return templates(ast, valid)
    case "Declaration":
      return [...instances(probe.v3), ...generated(probe, ast, valid), ...anything, ...formattedStrings].filter(
        (value) => probe.accepts(ast, value)
      )
    default:
      return keywords[ast._tag] ?? []
  }
}

function templates({ head, spans }: SchemaAST.TemplateLiteral, valid: Valid): Array<string> {
  const options = spans.map(({ type }) => valid(type).filter((part) => String(part).length < 12 && part !== Infinity))
  const join = (changed: number, part: unknown): string =>
    head + spans.map(({ literal }, index) => `${index === changed ? part : options[index]?.[0]}${literal}`).join("")
  const texts = options.flatMap((parts, index) => [...parts, "x"].map((part) => join(index, part)))
  return [...texts, ...slips(texts[0] ?? head)]
}

/** Everyday values of the types that are declared and not built from parts. */
function instances({ BigDecimal, DateTime, Duration }: V3): Array<unknown> {
  const moment = Date.UTC(2020, 0, 2, 3, 4, 5, 678)
  return [
    [new Date(moment), new Date(0), new Date(moment + 86_400_000), new URL("https://example.com/a?b=1")],
    [Uint8Array.of(97, 98), Uint8Array.of(), Uint8Array.of(251, 255), new Error("m"), /a/],
    [new File(["a"], "a.txt", { type: "text/plain" }), formData(["a", "1"]), new URLSearchParams("a=1")],
    [Duration.seconds(5), Duration.zero, Duration.nanos(1500n), Duration.infinity],
    [BigDecimal.make(15n, 1), BigDecimal.make(0n, 0), BigDecimal.make(-2n, 0)],
    [DateTime.unsafeMake(moment), DateTime.unsafeMakeZoned(moment, { timeZone: "Europe/Rome" })],
    [DateTime.zoneUnsafeMakeNamed("Europe/Rome"), DateTime.zoneMakeOffset(7_200_000)]
  ].flat()
}

type Arbitrary = (fc: typeof FastCheck) => FastCheck.Arbitrary<unknown>

/** Containers and classes know how to build themselves from values of their parts. */
function generated(probe: Probe, ast: SchemaAST.Declaration, valid: Valid): Array<unknown> {
  const annotation = ast.annotations[probe.v3.SchemaAST.ArbitraryAnnotationId] as
    ((...parts: Array<unknown>) => Arbitrary) | undefined
  if (!annotation || ast.typeParameters.length === 0) {
    const type = (ast.annotations[probe.v3.Schema.InstanceOfSchemaId] as { constructor?: new () => unknown })
      ?.constructor
    return type ? attempt(() => Object.create(type.prototype as object) as unknown).filter(isInert) : []
  }
  const parts = ast.typeParameters.map(
    (part): Arbitrary =>
      (fc) =>
        fc.constantFrom(...valid(part))
  )
  return probe.sample((fc) => annotation(...parts, { maxDepth: 2 })(fc), 12)
}

/** An instance of a built-in class is unusable unless its constructor ran. */
const isInert = (value: unknown): boolean => !((value as object).constructor.name in globalThis)
