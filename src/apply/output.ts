/** Text being written, which knows where on its line it is. */
export class Output {
  private readonly chunks: Array<string> = []
  /** Line comments that must wait for the end of the line. */
  private waiting: Array<string> = []
  length = 0
  // Of the current line. Kept as it grows, since a line may be a whole minified file.
  column = 0
  indentation = ""
  isLineBlank = true

  get hasWaitingComments(): boolean {
    return this.waiting.length > 0
  }

  write(text: string): void {
    this.chunks.push(text)
    this.length += text.length
    const lineBreak = text.lastIndexOf("\n")
    if (lineBreak >= 0) [this.column, this.indentation, this.isLineBlank] = [0, "", true]
    const added = text.slice(lineBreak + 1)
    if (this.column === this.indentation.length) this.indentation += /^[ \t]*/.exec(added)?.[0] ?? ""
    this.isLineBlank &&= !/\S/.test(added)
    this.column += added.length
  }

  atLineEnd(comment: string): void {
    this.waiting.push(comment)
  }

  flushComments(): void {
    const comments = this.waiting
    this.waiting = []
    for (const comment of comments) this.write(` ${comment}`)
  }

  breakLine(lineEnd: string, indentation: string): void {
    this.flushComments()
    this.write(lineEnd + indentation)
  }

  toString(): string {
    this.flushComments()
    return this.chunks.join("")
  }
}
