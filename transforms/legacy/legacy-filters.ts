import type { Function as FunctionNode } from "@babel/types"
import {
  annotationOf,
  branchesOf,
  call,
  code,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isTypeScript,
  keyOf,
  moduleOf,
  type Node,
  type Part,
  patch,
  type Replacement,
  unwrap,
  type Use
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hiddenArguments } from "./old-api/define.js"
import { oldCalleeOf, runtimeNameOf } from "./old-api/names.js"
import { adapted, resultsOf, withoutReturnType } from "./reading/callbacks.js"
import { issueOf } from "./reading/parse-errors.js"
import { pipeOf } from "./reading/steps.js"
import { isBefore, mayBeBefore } from "./releases/release.js"

const BOOLEAN_METHOD = /^(test|includes|startsWith|endsWith|every|some|has|is[A-Z]\w*)$/

const isBoolean = (node: Node): boolean =>
  branchesOf(node).every(
    (each) =>
      each.type === "BooleanLiteral" ||
      (each.type === "UnaryExpression" && each.operator === "!") ||
      (each.type === "BinaryExpression" && /^([<>]=?|[=!]==?|in|instanceof)$/.test(each.operator)) ||
      (isCall(each) && BOOLEAN_METHOD.test(keyOf(each.callee) ?? ""))
  )

const MAKES_OPTION =
  /^(Option\.(some|none|from\w+|map|flatMap|as|filter\w*|orElse\w*|liftPredicate|firstSomeOf|gen)|Either\.getLeft)$/

/** A filter has no use for `Option.some(issue)` but to return it, however deep in a `match` it stands. */
const wrapsIssue = (node: Node): boolean =>
  isCall(node) &&
  runtimeNameOf(node.callee) === "Option.some" &&
  oldCalleeOf(node.arguments[0]).startsWith("ParseResult.")

/** Whether `node` gives an Option, by the last function that is applied in it. */
function isOption(node: Node, seen = new Set<Node>()): boolean {
  const source = definitionOf(node)
  if (seen.has(source)) return false
  seen.add(source)
  if (source.type === "TSTypeReference") return runtimeNameOf(source.typeName) === "Option.Option"
  if (source.type === "ConditionalExpression") return branchesOf(source).some((arm) => isOption(arm, seen))
  if (!isCall(source)) return false
  const last = pipeOf(source)?.links.at(-1)?.callee ?? source.callee
  return (
    MAKES_OPTION.test(runtimeNameOf(last)) ||
    givesOption(definitionOf(last), seen) ||
    (!isBoolean(source) && descendantsOf(source).some(wrapsIssue))
  )
}

function givesOption(fn: Node, seen = new Set<Node>()): boolean {
  const written = annotationOf(fn)
  if (written) return isOption(written, seen)
  return isFunction(fn) && resultsOf(fn).some((result) => isOption(result, seen))
}

/** Before 0.61 the Option held a ParseError. An `Option.none()` in `source` took its type from the filter. */
function opened(use: Use, option: Part, source?: Node): Part {
  const holdsError = isBefore(use, "0.61")
  const needsType =
    source &&
    isTypeScript(moduleOf(source).file) &&
    descendantsOf(source).some((node) => runtimeNameOf(node) === "Option.none")
  const type = needsType ? `<ParseResult.${holdsError ? "ParseError" : "ParseIssue"}>` : ""
  return code`${call(["Option.getOrUndefined", type], option)}${holdsError ? "?.issue" : ""}`
}

function withoutOption(use: Use, result: Node): Array<Replacement> {
  const inner = unwrap(result)
  const name = isCall(inner) ? runtimeNameOf(inner.callee) : ""
  const [content] = isCall(inner) ? inner.arguments : []
  if (name === "Option.none") return [[result, "undefined"]]
  if (name === "Option.some" && content) return [[result, issueOf(content)]]
  return isOption(result) ? [[result, opened(use, result, result)]] : []
}

function returningIssues(use: Use, predicate: Node): Part | undefined {
  const inline = unwrap(predicate)
  if (!isFunction(inline)) return adapted(predicate, ["value", "options", "ast"], (result) => opened(use, result))
  const replacements = resultsOf(inline).flatMap((result) => withoutOption(use, result))
  return patch(inline, [...withoutReturnType(inline), ...replacements])
}

const asBoolean = (result: Part): Part => call("Boolean", result)

/** Only the truth of a result counted before 0.50. TypeScript made it a boolean, unless it was `any`. */
function returningBooleans(use: Use, predicate: Node): Part | undefined {
  const definition = definitionOf(predicate)
  if (!isFunction(definition) || definition.returnType) return undefined
  const isChecked = (node: Node): boolean => isTypeScript(moduleOf(node).file) && isCall(unwrap(node))
  const loose = resultsOf(definition).filter((result) => !isBoolean(result) && !isChecked(result))
  const mayReturnNothing = !isTypeScript(moduleOf(definition).file) && !endsInReturn(definition)
  if ((loose.length === 0 && !mayReturnNothing) || !isBefore(use, "0.50")) return undefined
  return definition === unwrap(predicate) && !mayReturnNothing
    ? patch(
        predicate,
        loose.map((result) => [result, asBoolean(result)])
      )
    : adapted(predicate, ["value"], asBoolean)
}

const endsInReturn = (fn: FunctionNode): boolean =>
  fn.body.type !== "BlockStatement" ||
  (fn.body.body.at(-1)?.type === "ReturnStatement" &&
    !descendantsOf(fn.body).some((node) => node.type === "ReturnStatement" && !node.argument))

function filter(use: Use): Part | undefined {
  const [predicate] = use.args
  if (!mayBeBefore(use, "0.67")) return undefined
  if (!predicate) return hiddenArguments(use, "Schema.filter((value) => true | undefined | issue)")
  const replacement = givesOption(definitionOf(predicate))
    ? returningIssues(use, predicate)
    : mayBeBefore(use, "0.50")
      ? returningBooleans(use, predicate)
      : undefined
  return replacement && patch(use.node, [[predicate, replacement]])
}

export default defineLegacy({
  id: "legacy-filters",
  summary: "Makes a filter return a boolean or an issue, where it returned an Option or any truthy value",
  rules: {
    "Schema.filter": {
      becomes: "`Option.none()` becomes `undefined` and `Option.some(issue)` the issue; before 0.50, a real boolean",
      example: writtenFor(
        "0.64.20",
        'Schema.string.pipe(Schema.filter((text, _, ast) => text === "" ? Option.some(new ParseResult.Type(ast, text)) : Option.none()))'
      ),
      rewrite: filter
    }
  }
})
