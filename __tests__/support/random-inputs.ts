// Inputs for a v3 schema, as source text: mostly of the right shape, with several faults at once.
import { pipe, ParseResult, Schema, SchemaAST } from "effect-v3"
import fc from "fast-check"

const TEXTS = ["", "a", "ab", "abc", " a ", "abcdefg", "A1", "1", "3", "2.5", "-4", "200", "NaN", "true", "id-1", "a,b"]
const FORMATS = ["2020-01-02T03:04:05.000Z", "https://a.test/", "123e4567-e89b-12d3-a456-426614174000"]
const JUNK = [null, undefined, "zz", 7, true, [], {}]
const { constant, constantFrom, oneof, tuple, array } = fc

const sourceOf = (value) => JSON.stringify(value) ?? "undefined"
const anyOf = (values) => constantFrom(...values.map(sourceOf))
const mostly = (usual, rare) => oneof({ weight: 6, arbitrary: usual }, rare)
const entry = (key, type) => inputFor(type).map((value) => [`${JSON.stringify(key)}: ${value}`])

function fitting(ast) {
  switch (ast._tag) {
    case "StringKeyword":
    case "TemplateLiteral":
      return anyOf([...TEXTS, ...FORMATS])
    case "NumberKeyword":
      return anyOf([0, 1, 2, 3, 4, 2.5, -4, 200])
    case "BooleanKeyword":
      return anyOf([true, false])
    case "Literal":
      return anyOf([ast.literal])
    case "Union":
      return oneof(...ast.types.map(fitting))
    case "Suspend":
      return fitting(ast.f())
    case "TupleType":
      return tuple(
        tuple(...ast.elements.map(({ type }) => inputFor(type))),
        ast.rest[0] ? array(inputFor(ast.rest[0].type), { maxLength: 3 }) : constant([])
      ).map((items) => `[${items.flat()}]`)
    case "TypeLiteral":
      return tuple(
        ...ast.propertySignatures.map(({ name, type }) => mostly(entry(name, type), constant([]))),
        ...ast.indexSignatures.map(({ type }) => entry("key", type)),
        mostly(constant([]), constant(["extra: 1"]))
      ).map((entries) => `{ ${entries.flat()} }`)
    default:
      return anyOf(JUNK)
  }
}

const inputFor = (ast) => mostly(fitting(ast), anyOf(JUNK))

/** A module that exports the schema, and what the probe sees of it. */
export function probedModule(code, sampling) {
  const schema = new Function("S", "pipe", "ParseResult", `return ${code}`)(Schema, pipe, ParseResult)
  const inputs = new Set(fc.sample(inputFor(SchemaAST.encodedAST(schema.ast)), sampling))
  // A filter that is applied as `f(a)(x)` gives the schema unknown services.
  const anyType = /S\.\w+\([^]*?\)\(/.test(code) ? "Random as never as S.Schema<unknown>" : "Random"
  return `import { ParseResult, pipe, Schema as S } from "effect"
import { made, probe } from "./probe"
export const Random = ${code}
const inputs = [${[...inputs]}]
export const observe = () => probe(Random as never, S.decodeUnknownEither(${anyType}, { errors: "all" }), inputs)
${code.startsWith("S.Struct(") && schema.make ? "export const observeMake = () => made(Random as never, (x) => Random.make(x), inputs)" : ""}
`
}
