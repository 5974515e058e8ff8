// Tells the project's wording from the library's, by whether the project's source spells it out.
import * as t from "@babel/types"
import type { ParsedModule } from "../modules/parse-module.js"

interface Wording {
  readonly texts: ReadonlySet<string>
  /** The fixed parts of each text that is put together at run time. */
  readonly frames: ReadonlyArray<ReadonlyArray<string>>
}

/** Fewer would let a frame fit the library's text by chance. */
const leastFixedLetters = 5
const known = new WeakMap<ParsedModule, Wording>()

export class OwnWords {
  constructor(private readonly modules: ReadonlyArray<ParsedModule>) {}

  has(text: string): boolean {
    return this.modules.some((module) => wordingOf(module).texts.has(text)) || this.framesOf(text).length > 0
  }

  /** Whether one template can have made both texts. */
  shareFrame(text: string, other: string): boolean {
    return this.framesOf(text).some((frame) => fits(frame, other))
  }

  /** Whether the source has it as a text or a key. */
  names(key: string): boolean {
    return key !== "" && this.modules.some(({ code }) => code.includes(key))
  }

  wrote(callback: unknown): boolean {
    return typeof callback === "function" && this.modules.some(({ code }) => code.includes(String(callback)))
  }

  private framesOf(text: string): Wording["frames"] {
    return this.modules.flatMap((module) => wordingOf(module).frames.filter((frame) => fits(frame, text)))
  }
}

function fits(frame: ReadonlyArray<string>, text: string): boolean {
  if (!text.startsWith(frame[0] ?? "") || !text.endsWith(frame.at(-1) ?? "")) return false
  let position = 0
  return frame.every((part) => {
    const found = text.indexOf(part, position)
    position = found + part.length
    return found >= 0
  })
}

function wordingOf(module: ParsedModule): Wording {
  const found = known.get(module)
  if (found) return found
  const texts = new Set<string>()
  const frames: Array<Array<string>> = []
  for (const statement of module.statements) {
    t.traverseFast(statement, (node) => {
      if (!t.isStringLiteral(node) && !t.isTemplateLiteral(node) && !t.isBinaryExpression(node)) return
      const frame = frameOf(node)
      if (frame.length === 1) texts.add(frame.join(""))
      else if (frame.join("").replace(/\P{L}/gu, "").length >= leastFixedLetters) frames.push(frame)
    })
  }
  known.set(module, { texts, frames })
  return { texts, frames }
}

/** The text before, between and after the parts that only running it would tell. */
function frameOf(node: t.Node): Array<string> {
  if (t.isStringLiteral(node)) return [node.value]
  if (t.isTemplateLiteral(node)) return node.quasis.map(({ value }) => value.cooked ?? "")
  if (!t.isBinaryExpression(node, { operator: "+" })) return ["", ""]
  const [left, right] = [frameOf(node.left), frameOf(node.right)]
  return [...left.slice(0, -1), `${left.at(-1)}${right[0]}`, ...right.slice(1)]
}
