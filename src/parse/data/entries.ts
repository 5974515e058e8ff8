// The keys of a JSON or YAML text, each with its place.
import type { Node as JsonNode, ParseError } from "jsonc-parser"
import load from "../../support/dependencies.cjs"
import type { Range } from "../nodes.js"
import { FileError } from "../parse.js"
import { positionsIn } from "../text.js"

export interface Entry extends Range {
  /** The keys that lead to it, and its own. */
  readonly path: ReadonlyArray<string>
  readonly key: Range
  readonly value: Range
  /** Its value, if that is a string. */
  readonly text: string | undefined
  /** Commas part it from its neighbours, and not lines alone. */
  readonly isInBraces: boolean
}

const rangeOfJson = ({ offset, length }: JsonNode): Range => ({ start: offset, end: offset + length })

function jsonEntries(node: JsonNode | undefined, outer: ReadonlyArray<string>): Array<Entry> {
  return (node?.type === "object" ? (node.children ?? []) : []).flatMap((property) => {
    const [key, value] = property.children as [JsonNode, JsonNode]
    const path = [...outer, String(key.value)]
    const text = value.type === "string" ? String(value.value) : undefined
    const places = { ...rangeOfJson(property), key: rangeOfJson(key), value: rangeOfJson(value) }
    return [{ ...places, path, text, isInBraces: true }, ...jsonEntries(value, path)]
  })
}

function parseJson(text: string): JsonNode | undefined {
  const { parseTree, printParseErrorCode } = load.jsonc()
  const errors: Array<ParseError> = []
  const tree = parseTree(text.replace(/^\uFEFF/, " "), errors, { allowTrailingComma: true })
  const [first] = errors
  if (!first) return tree
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase()
  throw new FileError(`${cause} in line ${positionsIn(text)(first.offset).line}`)
}

function parseYaml(text: string): { readonly contents: unknown; readonly data: unknown } {
  const document = load.yaml().parseDocument(text, { schema: "failsafe" })
  try {
    if (document.errors[0]) throw document.errors[0]
    return { contents: document.contents, data: document.toJS() }
  } catch (error) {
    throw new FileError((error as Error).message.replace(/:?\n[^]*/, ""))
  }
}

function yamlEntries(node: unknown, outer: ReadonlyArray<string>): Array<Entry> {
  const { isMap, isNode, isScalar } = load.yaml()
  if (!isMap(node)) return []
  return node.items.flatMap(({ key, value }) => {
    if (!isScalar(key) || !key.range || !isNode(value) || !value.range) return []
    const path = [...outer, String(key.value)]
    const [[start, keyEnd], [valueStart, end]] = [key.range, value.range]
    const places = { start, end, key: { start, end: keyEnd }, value: { start: valueStart, end } }
    const text = isScalar(value) ? String(value.value) : undefined
    return [{ ...places, path, text, isInBraces: node.flow === true }, ...yamlEntries(value, path)]
  })
}

const isYaml = (file: string): boolean => /\.ya?ml$/.test(file)

/** Throws a `FileError` if the text does not parse. JSON may have comments. */
export const entriesOf = (file: string, text: string): Array<Entry> =>
  isYaml(file) ? yamlEntries(parseYaml(text).contents, []) : jsonEntries(parseJson(text), [])

/** What the text stands for. It throws as `entriesOf` does. */
export function dataOf(file: string, text: string): unknown {
  if (isYaml(file)) return parseYaml(text).data
  try {
    return JSON.parse(text)
  } catch {
    const tree = parseJson(text)
    return tree && load.jsonc().getNodeValue(tree)
  }
}
