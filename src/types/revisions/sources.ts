// The compiler's trees of files, shared by the programs of all revisions.
import { ts } from "ts-morph"
import { isStackOverflow, MOST_NESTING } from "../../parse/limits.js"

/** The compiler recurses through all but chains of operators, and its stack ends soon after this. */
const MOST_RECURSION = 400

function isTooDeep(source: ts.SourceFile): boolean {
  const goesPast = (node: ts.Node, depth: number, recursion: number): boolean =>
    depth > MOST_NESTING ||
    recursion > MOST_RECURSION ||
    ts.forEachChild(node, (child) =>
      goesPast(child, depth + 1, ts.isBinaryExpression(child) ? recursion : recursion + 1)
    ) === true
  return goesPast(source, 0, 0)
}

export class Sources {
  /** Files that would overflow the compiler's stack. Programs go without them. */
  readonly tooDeep = new Set<string>()
  /** Every trial starts from the first version of a file, and goes on from the latest. */
  private readonly versions = new Map<string, { readonly first: ts.SourceFile; latest: ts.SourceFile }>()

  get(file: string, text: string, options: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const key = `${file} ${typeof options === "object" ? options.impliedNodeFormat : ""}`
    const known = this.versions.get(key)
    const source = [known?.first, known?.latest].find((each) => each?.text === text) ?? this.parse(file, text, options)
    if (source && source !== known?.first) this.versions.set(key, { first: known?.first ?? source, latest: source })
    return source
  }

  private parse(
    file: string,
    text: string,
    options: ts.ScriptTarget | ts.CreateSourceFileOptions
  ): ts.SourceFile | undefined {
    if (this.tooDeep.has(file)) return undefined
    try {
      const source = ts.createSourceFile(file, text, options)
      if (file.includes("/node_modules/") || !isTooDeep(source)) return source
    } catch (error) {
      if (!isStackOverflow(error)) throw error
      // The parser keeps its state between files, and only clears it at the end of one.
      ts.createSourceFile(file, "", options)
    }
    this.tooDeep.add(file)
    return undefined
  }
}
