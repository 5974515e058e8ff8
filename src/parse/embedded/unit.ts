// Code that lives inside another kind of file, lifted out as a module of its own and put back afterwards.
import type { Range } from "../nodes.js"
import { FileError, parseSource } from "../parse.js"
import { lineEndAt, positionsIn } from "../text.js"

/** A stretch of the host file, and how it is dressed to stand in a module. */
export interface Segment extends Range {
  readonly lift: (text: string) => string
  /** The reverse of `lift`. It must also take any prefix of the text, to place an offset. */
  readonly restore: (text: string) => string
}

/** Segments that share a scope. */
export interface Unit {
  readonly extension: string
  readonly segments: ReadonlyArray<Segment>
  /** Code that it can see and that is not its own. What becomes of it is thrown away. */
  readonly borrowed?: string
}

/** Code that may be Schema's and cannot be lifted out. */
export interface Stray {
  readonly offset: number
  readonly message: string
  readonly fix: string
}

export interface Contents {
  readonly units: ReadonlyArray<Unit>
  readonly strays: ReadonlyArray<Stray>
}

export interface Piece {
  readonly segment: Segment
  /** Where its lifted text lies in the module. */
  readonly start: number
  readonly text: string
}

const DIVIDER = "$segment$;"

export const block = (range: Range): Segment => ({ ...range, lift: (text) => text, restore: (text) => text })

export function moduleTextOf(host: string, { segments, borrowed = "" }: Unit): string {
  const lineEnd = lineEndAt(host, segments[0]?.start ?? 0)
  const lifted = segments.map(({ start, end, lift }) => lift(host.slice(start, end)))
  return [...lifted, borrowed].join(`${lineEnd}${DIVIDER}${lineEnd}`)
}

/** Cuts a unit's module, edited or not, back into its segments. */
export function piecesOf(moduleText: string, { segments }: Unit): Array<Piece> {
  const dividers = [...moduleText.matchAll(/(?:\r?\n)?\$segment\$;\r?\n/g)]
  if (dividers.length !== segments.length) throw new FileError("its code blocks cannot be put back in their places")
  let start = 0
  return dividers.map((divider, index) => {
    const piece = { segment: segments[index] as Segment, start, text: moduleText.slice(start, divider.index) }
    start = divider.index + divider[0].length
    return piece
  })
}

/** Why a segment does not parse, with its place in the host file. */
export function faultIn(host: string, { start, end, lift }: Segment, extension: string): string | undefined {
  const fault = (padding: string): string | undefined => {
    try {
      parseSource(`block${extension}`, padding + lift(host.slice(start, end)))
      return undefined
    } catch (error) {
      return (error as Error).message
    }
  }
  if (fault("") === undefined) return undefined
  const { line, column } = positionsIn(host)(start)
  return fault("\n".repeat(line - 1) + " ".repeat(column - 1))
}
