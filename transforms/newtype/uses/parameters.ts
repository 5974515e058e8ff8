// `({ x }: Point) => ...` takes the point under a name, and destructures it in the body.
import { ts } from "ts-morph"
import { hole, type Part, verbatim } from "../../../src/apply/code.js"
import { asArgument, nodesIn } from "../compiler/syntax.js"
import { type Fix, replace } from "../output/fix.js"
import { leak, type Rule, unwrapped } from "./context.js"

const lineAt = (depth: number): Part => ({ kind: "line end", depth })

function freeName(brand: string, taken: Set<string>): string {
  const stem = brand.replace(/\W/g, "").replace(/^./, (first) => first.toLowerCase())
  let name = stem
  for (let suffix = 2; taken.has(name); suffix++) name = stem + suffix
  taken.add(name)
  return name
}

/** It may say so of a name that is only shadowed, which costs a `let`. */
function isReassigned(pattern: ts.Node, body: ts.Node): boolean {
  const names = nodesIn(pattern).flatMap((each) => (ts.isIdentifier(each) ? each.text.replaceAll("$", "\\$") : []))
  return new RegExp(`(?<![\\w.])(${names.join("|")})\\s*([-+*/?|&]*=[^=>]|\\+\\+|--)`).test(body.getText())
}

function prepended(file: string, body: ts.ConciseBody, statements: Part, semicolon: string): Fix {
  const start = body.getStart()
  if (ts.isBlock(body) && /^\{[ \t]*\r?\n/.test(body.getText()))
    return { file, start, end: start + 1, code: ["{", statements] }
  const rest = ts.isBlock(body)
    ? hole({ start: body.statements[0]?.getStart() ?? body.statements.end, end: body.statements.end })
    : ["return ", asArgument(body), semicolon]
  return replace(file, body, ["{", statements, lineAt(1), rest, lineAt(0), "}"])
}

export const destructuredParameter: Rule = (node, context) => {
  if (!ts.isFunctionLike(node) || !("body" in node) || !node.body) return undefined
  // A generator's body starts later than its parameters are read.
  if (node.asteriskToken || node.parameters.every(({ name }) => ts.isIdentifier(name))) return undefined
  const { types, file } = context
  const { body } = node
  const taken = new Set(nodesIn(node).flatMap((each) => (ts.isIdentifier(each) ? each.text : [])))
  const semicolon = /;\s*$/m.test(node.getSourceFile().text) ? ";" : ""
  const moved = node.parameters.flatMap(({ name: pattern }) => {
    const type = types.at(pattern)
    const newtype = ts.isIdentifier(pattern) ? undefined : types.newtypeIn(type)
    // A comment in the pattern would be printed twice.
    if (!newtype || /\/[/*]|`/.test(pattern.getText())) return []
    const name = verbatim(freeName(context.nameOf(newtype), taken))
    const lines = pattern
      .getText()
      .split(/\r?\n/)
      .map((line, index) => [index > 0 ? lineAt(/^\s*[}\]]$/.test(line) ? 1 : 2) : [], verbatim(line.trim())])
    return {
      statement: [
        lineAt(1),
        isReassigned(pattern, body) ? "let " : "const ",
        lines,
        " = ",
        unwrapped(context, name, type),
        semicolon
      ],
      rename: replace(file, pattern, name, leak(context, newtype, "to be destructured"))
    }
  })
  const statements = moved.map(({ statement }) => statement)
  return moved.length === 0
    ? undefined
    : [...moved.map(({ rename }) => rename), prepended(file, body, statements, semicolon)]
}
