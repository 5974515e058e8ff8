// Where a module uses the old package, and what those names say about the release.
import { importsOf, meaningOf, type Module, type Node, referencesTo, withMembers } from "../../../src/kit/index.js"
import { oldNameOf, words } from "../old-api/names.js"
import { LAST_MINOR, minors, type Span } from "./release.js"

export interface OldUse {
  readonly name: string
  readonly node: Node
}

/** Through imports, barrels included. */
export const oldUsesIn = (module: Module): Array<OldUse> =>
  importsOf(module)
    .filter(({ target }) => target?.kind === "external" || target?.kind === "module")
    .flatMap(({ binding }) => referencesTo(binding).flatMap(withMembers))
    .flatMap((node) => {
      const name = oldNameOf(node)
      return name === undefined ? [] : [{ name, node }]
    })

/** Members of Schema that only some minors have. A type's name is led by a colon. */
const FINGERPRINTS: ReadonlyArray<readonly [first: number, last: number, names: string]> = [
  [1, 13, "date transformEither transformEffect"],
  [3, 24, "parseEffect decodeEffect encodeEffect validateEffect"],
  [2, 34, ":To :From transformResult"],
  [1, 52, "lazy"],
  [1, 54, "numberFromString dateFromString trim"],
  [3, 60, "parse parseEither parseOption parsePromise"],
  [25, 60, "parseSync"],
  [35, 63, ":Schema.To :Schema.From"],
  [1, 64, "string number boolean literal struct array union nullable record tuple"],
  [1, 68, "nonEmpty NonEmpty"],
  [25, LAST_MINOR, "decodeSync encodeSync validateSync"],
  [53, LAST_MINOR, "suspend"],
  [61, LAST_MINOR, "decodeUnknown decodeUnknownSync decodeUnknownEither decodeUnknownOption decodeUnknownPromise"],
  [64, LAST_MINOR, ":Schema.Type :Schema.Encoded typeSchema encodedSchema"],
  [65, LAST_MINOR, "String Number Boolean Literal Struct Array Union NullOr Record Tuple"],
  [67, LAST_MINOR, "TaggedStruct tag withConstructorDefault"],
  [69, LAST_MINOR, "optionalWith partialWith nonEmptyString NonEmptyString NonEmptyTrimmedString Defect"]
]

const spans = new Map(
  FINGERPRINTS.flatMap(([first, last, names]) => words(names).map((name) => [name, minors(first, last)] as const))
)

/** The releases that have this name, if it is one that tells. */
export function releasesWith({ name, node }: OldUse): Span | undefined {
  const meaning = meaningOf(node)
  if (!name.startsWith("Schema.") || meaning === "namespace") return undefined
  return spans.get(name.replace("Schema.", meaning === "type" ? ":" : ""))
}
