// Lays the catalog's text out as the project would have typed it.
import { BIGINT_YEAR, bigIntCall, type Level } from "../compiler/level.js"
import { descendantsOf, isFunction, linkParents, type Node, parentOf, rangeOf } from "../parse/nodes.js"
import { parseSource } from "../parse/parse.js"

export interface Habits {
  readonly quote: string
  readonly semicolon: string
  readonly trailingComma: string
  readonly indent: string
  /** How the project names the library, such as `npm:library@1`. */
  readonly specifier: string | undefined
  /** It imports `library/Module`, and not the barrel. */
  readonly importsModules: boolean
  readonly level: Level
  /** `isolatedDeclarations`. */
  readonly annotatesExports: boolean
}

/** Those of the catalog. */
export const PLAIN: Habits = {
  quote: '"',
  semicolon: "",
  trailingComma: "",
  indent: "  ",
  specifier: undefined,
  importsModules: false,
  level: { syntax: Infinity, globals: Infinity },
  annotatesExports: false
}

type Splice = readonly [start: number, end: number, text: string]

const TERMINATED =
  /^((Import|Variable|TSTypeAlias)Declaration|(Expression|Return|Throw|Break|Continue|DoWhile)Statement|ClassProperty|TSDeclareFunction|TS\w+Signature(Declaration)?)$/

function lastItemOf(node: Node): Node | null | undefined {
  if (isFunction(node)) return node.params.at(-1)
  if ("arguments" in node) return node.arguments.at(-1)
  if ("properties" in node) return node.properties.at(-1)
  if ("elements" in node) return node.elements.at(-1)
  if (node.type === "TSFunctionType") return node.parameters.at(-1)
  if (node.type === "TSTupleType") return node.elementTypes.at(-1)
  return node.type === "TSTypeParameterDeclaration" ? node.params.at(-1) : undefined
}

function splicesFor(node: Node, text: string, { quote, semicolon, trailingComma, level }: Habits): Array<Splice> {
  const { start, end } = rangeOf(node)
  const own = text.slice(start, end)
  if (node.type === "StringLiteral")
    return own.startsWith('"') && !own.includes("'") ? [[start, end, quote + own.slice(1, -1) + quote]] : []
  if (node.type === "BigIntLiteral") {
    const isValue = parentOf(node)?.type !== "TSLiteralType"
    return isValue && level.syntax < BIGINT_YEAR ? [[start, end, bigIntCall(node.value, quote)]] : []
  }
  if (TERMINATED.test(node.type)) return text[end] === "\n" && !/[;,]$/.test(own) ? [[end, end, semicolon]] : []
  const last = node.type === "TSMappedType" ? node.typeAnnotation : lastItemOf(node)
  if (!last || last.type === "RestElement") return []
  const after = rangeOf(last).end
  const closes = /^\n *[)\]}>]/.test(text.slice(after, end))
  return closes ? [[after, after, node.type === "TSMappedType" ? semicolon : trailingComma]] : []
}

export function restyled(text: string, file: string, habits: Habits): string {
  if (habits === PLAIN) return text
  const { program } = parseSource(file, text)
  linkParents(program, () => {})
  const spliced = descendantsOf(program)
    .flatMap((node) => splicesFor(node, text, habits))
    .sort(([a], [b]) => b - a)
    .reduce((whole, [start, end, piece]) => whole.slice(0, start) + piece + whole.slice(end), text)
  const terminated = habits.semicolon ? spliced.replace(/\n( *);/g, ";\n$1").replaceAll("{;\n", "{\n") : spliced
  return terminated.replace(/^(  )+/gm, (steps) => habits.indent.repeat(steps.length / 2))
}

/** What is left of a text without the marks that `restyled` or a formatter may change. */
export const essenceOf = (text: string): string =>
  text
    .replace(/\b(\d[\d_]*)n\b/g, (_, digits: string) => `BigInt${digits.replaceAll("_", "")}`)
    .replace(/[\s;,"'()]/g, "")
