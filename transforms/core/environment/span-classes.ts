// A class that implements a span must have `annotations`, which v3 called `context`.
import {
  apiOf,
  at,
  indentationAt,
  keyOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  patch,
  rangeOf,
  type SyntaxRule,
  verbatim
} from "../../../src/kit/index.js"

function implementsSpan(owner: Node | undefined): boolean {
  const types = owner && "implements" in owner ? (owner.implements ?? []) : []
  return types.some((type) => "expression" in type && /^Tracer\.(External)?Span$/.test(apiOf(type.expression) ?? ""))
}

function namesOf(member: Node): Array<string | undefined> {
  if (member.type !== "ClassMethod" || member.kind !== "constructor") return [keyOf(member)]
  return member.params.map((each) =>
    each.type === "TSParameterProperty" && each.parameter.type === "Identifier" ? each.parameter.name : undefined
  )
}

export const spanClasses: SyntaxRule = onSyntax(["ClassBody"], {
  api: "Tracer.Span",
  becomes: "A class that implements it gains a getter `annotations`, which gives its `context`",
  when: (body) => implementsSpan(parentOf(body)),
  rewrite(body, use) {
    const names = body.body.flatMap(namesOf)
    const last = body.body.at(-1)
    if (!last || (names.includes("annotations") && !names.includes("context"))) return undefined
    const { text } = moduleOf(body)
    if (text.slice(rangeOf(body).start, rangeOf(body).end).includes("get annotations()")) return undefined
    if (names.includes("annotations"))
      return use.manual({
        message: "v4 calls the `context` of a span `annotations`, and this class has both.",
        fix: "Give its own `annotations` another name, and rename `context`."
      })
    const indent = indentationAt(text, rangeOf(last).start)
    const step = indent.slice(indentationAt(text, rangeOf(body).end - 1).length)
    const end = /;\s*$/m.test(text) ? ";" : ""
    const lines = ["", "", `${indent}get annotations() {`, `${indent}${step}return this.context${end}`, `${indent}}`]
    const offset = text.slice(0, rangeOf(body).end - 1).trimEnd().length
    return patch(body, [
      [at(offset), lines.map((line, index) => [index > 0 ? { kind: "line end" as const } : "", verbatim(line)])]
    ])
  }
})
