/** Text being written, which knows where on its line it is. */
export class Output {
  private readonly chunks: Array<string> = []
  /** Line comments that must wait for the end of the line. */
  private waiting: Array<string> = []
  private line = ""
  length = 0

  get column(): number {
    return this.line.length
  }

  get indentation(): string {
    return /^[ \t]*/.exec(this.line)?.[0] ?? ""
  }

  get isLineBlank(): boolean {
    return this.line.trim() === ""
  }

  get hasWaitingComments(): boolean {
    return this.waiting.length > 0
  }

  write(text: string): void {
    this.chunks.push(text)
    this.length += text.length
    const lineBreak = text.lastIndexOf("\n")
    this.line = lineBreak < 0 ? this.line + text : text.slice(lineBreak + 1)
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
