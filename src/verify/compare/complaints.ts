// Where both versions reject an input: whether the project's own messages are still given, and at the same place.
import type { SchemaAST } from "effect-v3"
import { describeError } from "../common/errors.js"
import { partsOf } from "../common/syntax-tree.js"
import { placeOf, type Complaint, type Issues } from "./issues.js"
import type { OwnWords } from "./own-words.js"
import { remarks, type Ruling } from "./ruling.js"

const libraryWording = /Expected |is missing|is unexpected|Unable to |└─/

const describeComplaint = ({ place, message }: Complaint): string =>
  `${describeError(message)}${place && ` at ${place}`}`

/** Each key that a struct renames, as a step of a place: encoded, then decoded. */
export type Renames = ReadonlyArray<readonly [string, string]>

export const renamesIn = (ast: SchemaAST.AST): Renames =>
  partsOf(ast)
    .flatMap(
      ({ node }) =>
        (node.transformation as SchemaAST.TypeLiteralTransformation | undefined)?.propertySignatureTransformations ?? []
    )
    .filter(({ from, to }) => from !== to)
    .map(({ from, to }) => [placeOf([from]), placeOf([to])])

export function compareComplaints(
  before: Issues,
  after: Issues,
  words: OwnWords,
  renames: Renames
): Ruling | undefined {
  const ruling = findLost(before, after, words)
  if (!ruling || "remark" in ruling || renames.length === 0) return ruling
  // One struct's encoded key may be another's decoded key, so all names that are linked become one.
  const merged = new Map(renames.flat().map((step) => [step, step]))
  for (const [from, to] of renames) {
    const [loser, winner = to] = [merged.get(from), merged.get(to)]
    for (const [step, name] of merged) if (name === loser) merged.set(step, winner)
  }
  const decoded = (place: string): string => place.replace(/\["(?:[^"\\]|\\.)*"\]/g, (step) => merged.get(step) ?? step)
  const renamed = (issues: Issues): Issues => ({
    ...issues,
    places: issues.places.map(decoded),
    untried: issues.untried.map(decoded),
    complaints: () => issues.complaints().map(({ place, message }) => ({ place: decoded(place), message }))
  })
  return findLost(renamed(before), renamed(after), words) ?? { remark: remarks.renamedKey }
}

/** Effect 4 may list more issues than effect 3, so only what effect 3 said has to be found again. */
function findLost(before: Issues, after: Issues, words: OwnWords): Ruling | undefined {
  const own = before.stated.filter(({ message, isAnnotated }) => isAnnotated || words.has(message))
  const shown = own.length > 0 ? before.complaints() : []
  const expected = shown.filter(({ message }) => own.some((one) => one.message === message))
  const isUntried = (place: string): boolean => after.untried.some((union) => place.startsWith(union))
  if (expected.length === 0) {
    // An empty list is faulted for its first item, or as a whole.
    const isKept = before.places.some(
      (place) => isUntried(place) || after.places.some((one) => place === one || place === `${one}[0]`)
    )
    return isKept || before.places.length === 0 ? undefined : { aspect: "path" }
  }

  const now = after.complaints()
  // A message that quotes the library changes with the library's wording.
  const isSame = (message: string, other: string): boolean =>
    message === other || (libraryWording.test(message) && (words.shareFrame(message, other) || !words.has(message)))
  const lost = expected.filter((old) => !now.some((one) => one.place === old.place && isSame(old.message, one.message)))
  const first = lost.find(({ place, message }) => !isUntried(place) && !before.ofOtherMembers.includes(message))
  if (!first) return lost.length > 0 ? { remark: remarks.memberMessage } : undefined
  const moved = now.find(({ message }) => message === first.message)
  const instead = moved ?? now.find(({ place }) => place === first.place)
  return {
    aspect: moved ? "path" : "message",
    v3: `rejects: ${describeComplaint(first)}`,
    ...(instead && { v4: `rejects: ${describeComplaint(instead)}` })
  }
}
