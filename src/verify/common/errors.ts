/** Code that could not be loaded. Its message already says where and why. */
export class Unavailable extends Error {
  override readonly name = "Unavailable"
}

/** One value, or none if it throws. */
export function attempt<A>(action: () => A): Array<A> {
  try {
    return [action()]
  } catch {
    return []
  }
}

/** One line, for anything that project code may throw. */
export function describeError(error: unknown): string {
  try {
    const text = error instanceof Error ? error.message || error.name : String(error)
    const line = text.replace(/\s+/g, " ").trim()
    return line.length > 300 ? `${line.slice(0, 300)}…` : line
  } catch {
    return "an error that cannot be printed"
  }
}
