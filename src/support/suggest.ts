import load from "./dependencies.cjs"

const MOST_SUGGESTED = 3

/** A question to append to a refusal, with a leading space. Empty if no known name is near. */
export function didYouMean(given: string, known: Iterable<string>): string {
  const { default: leven } = load.leven()
  const typed = given.toLowerCase()
  // `Struct` may be typed for `Schema.Struct`.
  const forms = (name: string): Array<string> => [name, name.replace(/^[^.]*\./, "")]
  const distances = [...new Set(known)].map(
    (name) => [name, Math.min(...forms(name.toLowerCase()).map((form) => leven(typed, form)))] as const
  )
  const least = Math.min(...distances.map(([, distance]) => distance))
  if (least > Math.max(2, Math.floor(typed.length / 4))) return ""
  const nearest = distances.filter(([, distance]) => distance === least).slice(0, MOST_SUGGESTED)
  return ` Did you mean ${nearest.map(([name]) => name).join(" or ")}?`
}
