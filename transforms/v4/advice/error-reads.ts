// Code that shows that it depends on what a v3 error was made of: its issues, or its wording.
import {
  type Advice,
  annotationOf,
  apiOf,
  bindingOf,
  constantOf,
  importsLibrary,
  isCall,
  isMember,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  onSyntax,
  type SyntaxRule
} from "../../../src/kit/index.js"
import { isTypeOfMessageIssue } from "../annotating/issue-parameter.js"

const issuesDiffer: Advice = {
  api: "ParseIssue",
  message:
    "v4's issues have other tags and nest differently, and they hold the `input` only under the parse option `reportInput`.",
  fix: "Port this to the classes of `SchemaIssue`, or read a flat list from `SchemaIssue.makeFormatterStandardSchemaV1()`.",
  oncePerDeclaration: true
}

const PARTS = ["_tag", "actual", "ast", "issues", "kind"]

/** `error.issue`, or a variable that holds it or is declared as an issue. */
function isIssue(node: Node): boolean {
  const source = constantOf(node)
  if (isMember(source)) return keyOf(source) === "issue"
  const name = node.type === "Identifier" ? bindingOf(node)?.id : undefined
  const type = name && annotationOf(name)
  return (
    type?.type === "TSTypeReference" && apiOf(type.typeName) === "ParseResult.ParseIssue" && !isTypeOfMessageIssue(type)
  )
}

export const issueRead: SyntaxRule = onSyntax(["MemberExpression", "OptionalMemberExpression"], {
  api: "ParseIssue",
  becomes: "One `manual` finding per declaration that looks inside an issue",
  differs: issuesDiffer.message,
  keys: PARTS,
  when: (read) => isIssue(read.object) && importsLibrary(moduleOf(read)),
  rewrite: (_, use) => use.manual(issuesDiffer)
})

const STOCK_WORDING =
  /(^|─ )is (missing|unexpected|forbidden)\b|Expected .*, actual |[└├]─|(refinement|transformation( process)?) failure/i
const MATCHERS =
  /^(includes|startsWith|endsWith|match|test|replace|split|to(Be|Equal|StrictEqual|Contain|Match|Throw)\w*|strictEqual)$/

function wordingOf(node: Node): string {
  if (node.type === "RegExpLiteral") return node.pattern
  const text = node.type === "TemplateLiteral" ? node.quasis.map(({ value }) => value.raw).join("") : literalOf(node)
  return typeof text === "string" ? text : ""
}

function comparedIn(node: Node): Array<Node> {
  if (node.type === "BinaryExpression") return /^[!=]==?$/.test(node.operator) ? [node.left, node.right] : []
  if (!isCall(node) || !isMember(node.callee) || !MATCHERS.test(keyOf(node.callee) ?? "")) return []
  return [node.callee.object, ...node.arguments]
}

export const stockWordingMatched: SyntaxRule = onSyntax(["CallExpression", "BinaryExpression"], {
  api: "error text",
  becomes: "A `review` finding where code compares something with v3's stock wording",
  when: (node) =>
    comparedIn(node).some((side) => STOCK_WORDING.test(wordingOf(side))) && importsLibrary(moduleOf(node)),
  rewrite: (_, use) =>
    void use.review({
      message:
        "This looks for v3's wording of an error. v4 writes, for example, `Missing key` and `Expected string`, with the path on the next line.",
      fix: "Match v4's text, or give the schema a `message` of your own.",
      oncePerDeclaration: true
    })
})
