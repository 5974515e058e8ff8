// Source text as HTML: coloured by token, and with the words that changed marked.
import { diffArrays } from "diff/lib/diff/array.js"
import type { Token as Lexeme } from "js-tokens"
import load from "../../support/dependencies.cjs"
import { printable } from "../../support/printable.js"

export const escaped = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)

export interface Token {
  readonly text: string
  /** Its class in the style sheet. */
  readonly colour: string | undefined
}

const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue declare default do else enum export extends false finally
  for from function if implements import in instanceof interface keyof let namespace new null of readonly return satisfies
  static switch this throw true try type typeof undefined var void while yield`.split(/\s+/)
)
const COLOURS: ReadonlyArray<readonly [RegExp, string]> = [
  [/Comment$/, "c"],
  [/String|Template|RegularExpression/, "s"],
  [/^Numeric/, "n"]
]

function colourOf({ type, value }: Lexeme, previous: string): string | undefined {
  if (type !== "IdentifierName") return COLOURS.find(([types]) => types.test(type))?.[1]
  return KEYWORDS.has(value) && previous !== "." ? "k" : /^[A-Z]/.test(value) ? "t" : undefined
}

/** The tokens of each line. The whole text is read, since a comment or a template may start far above. */
export function tokensByLine(text: string): Array<Array<Token>> {
  let line: Array<Token> = []
  const lines = [line]
  let previous = ""
  for (const token of load.jsTokens()(text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"))) {
    const colour = colourOf(token, previous)
    for (const [index, piece] of token.value.split("\n").entries()) {
      if (index > 0) lines.push((line = []))
      // A string or a comment is compared word by word.
      for (const word of /^[sc]$/.test(colour ?? "") ? piece.split(/([\w$]+)/) : [piece])
        if (word !== "") line.push({ text: word, colour })
    }
    previous = token.value
  }
  return line.length === 0 ? lines.slice(0, -1) : lines
}

/** Past this, two blocks have too little in common for marks to help, and the search is slow. */
const MOST_EDITS = 400

/** The tokens that either block has and the other lacks. Blanks are never marked. */
export function changedTokens(before: ReadonlyArray<Token>, after: ReadonlyArray<Token>): Set<Token> {
  const [old, current] = [before, after].map((tokens) => tokens.filter(({ text }) => text.trim() !== "")) as [
    Array<Token>,
    Array<Token>
  ]
  if (old.length === 0 || current.length === 0) return new Set()
  const parts = diffArrays(old, current, { comparator: (a, b) => a.text === b.text, maxEditLength: MOST_EDITS }) ?? []
  return new Set(parts.flatMap(({ added, removed, value }) => (added || removed ? value : [])))
}

export function lineHtml(tokens: ReadonlyArray<Token>, changed?: ReadonlySet<Token>): string {
  const runs: Array<{ text: string; colour: string | undefined; isMarked: boolean }> = []
  for (const token of tokens) {
    const [last, isMarked] = [runs.at(-1), changed?.has(token) === true]
    if (last && last.colour === token.colour && last.isMarked === isMarked) last.text += token.text
    else runs.push({ ...token, isMarked })
  }
  const html = runs.map(({ text, colour, isMarked }) => {
    const coloured = colour ? `<i class=${colour}>${escaped(text)}</i>` : escaped(text)
    return isMarked ? `<mark>${coloured}</mark>` : coloured
  })
  return html.join("").replace(/<\/mark>( ?)<mark>/g, "$1")
}

/** A message, whose backticks set off code. */
export const prose = (text: string): string =>
  text
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 === 1 ? `<code>${escaped(piece)}</code>` : escaped(piece)))
    .join("")
