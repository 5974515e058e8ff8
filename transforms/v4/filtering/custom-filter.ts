import {
  annotationOf,
  apiOf,
  at,
  branchesOf,
  call,
  code,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  isNamed,
  isTypeScript,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  type OperatorRule,
  type OperatorUse,
  originOf,
  type Part,
  piped,
  propertyOf,
  rangeOf,
  type Replacement,
  returnsOf,
  type Step,
  targetOf,
  textOf,
  unwrap,
  usesOf,
  valueOf,
  verbatim
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { checked } from "../../effect/shapes/api-shapes.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { subjectOf } from "../../effect/shapes/shapes.js"
import { askNature } from "../../effect/values/nature.js"
import { convertAnnotations } from "../annotating/convert.js"
import { trimmedCallback } from "../outcomes/callbacks.js"
import { mayThrow } from "../checking/all-errors.js"
import { checkable, checkSteps } from "./checks.js"
import {
  isOldVerdict,
  isOldVerdictType,
  isPathMessage,
  isPlainVerdict,
  namesOldVerdicts,
  resultTypeOf,
  verdictsOf
} from "../checking/verdicts.js"

const LIBRARY_GUARD =
  /^(Option\.is(Some|None)|Either\.is(Left|Right)|Result\.is(Failure|Success)|Exit\.is(Success|Failure)|Predicate\.is[A-Z]\w*|Array\.is(NonEmpty|Empty)\w*|Chunk\.isNonEmpty|DateTime\.is(Utc|Zoned))$/

function isDeclaredGuard(predicate: Node): boolean {
  const origin = originOf(predicate)
  if (origin) return isDeclaredGuard(origin.widenedTo ?? origin.node)
  if (predicate.type === "TSTypeReference") return apiOf(predicate.typeName) === "Predicate.Refinement"
  if (isCall(predicate)) return apiOf(predicate.callee) === "Schema.is"
  const target = targetOf(predicate)
  if (target?.kind !== "external") return annotationOf(predicate)?.type === "TSTypePredicate"
  return target.package === "effect"
    ? LIBRARY_GUARD.test(target.api)
    : isTypeScript(moduleOf(predicate).file) && askNature(predicate) === "guard"
}

/** TypeScript infers a guard from `(x) => x !== null` and the like, and v3 narrowed by it. */
function isInferredGuard(predicate: Node, subject: Shape): boolean {
  const fn = definitionOf(predicate)
  if (!isFunction(fn) || annotationOf(fn) || fn.params.length !== 1 || returnsOf(fn).length !== 1) return false
  const isParameter = (node: Node | undefined): boolean =>
    node?.type === "Identifier" && fn.params[0]?.type === "Identifier" && node.name === fn.params[0].name
  const test = unwrap(returnsOf(fn)[0] as Node)
  if (isCall(test)) return isParameter(test.arguments[0]) && isDeclaredGuard(test.callee)
  if (test.type !== "BinaryExpression" || !/^(union|literal|anything)$/.test((subject.to ?? subject).form)) return false
  const { left, operator, right } = test
  if (operator === "instanceof") return isParameter(left)
  if (!/^[!=]==?$/.test(operator)) return false
  if (left.type === "UnaryExpression") return left.operator === "typeof" && isParameter(left.argument)
  if (isMember(left)) return keyOf(left) === "_tag" && isParameter(left.object)
  const isBlank = literalOf(right) === null || textOf(right) === "undefined"
  return isParameter(left) && (isBlank || (subject.form === "literal" && literalOf(right) !== undefined))
}

/** `{ path, message }` returned straight from a predicate that is written in place becomes `{ path, issue }`. */
function inlineIssues(predicate: Node): Array<Replacement> | undefined {
  const fn = unwrap(predicate)
  const direct = isFunction(fn) ? returnsOf(fn).flatMap(branchesOf) : []
  const verdicts = verdictsOf(predicate)
  const old = verdicts.filter(isOldVerdict)
  const isUnclear = verdicts.length === 0 || !verdicts.every((each) => isPlainVerdict(each) || isOldVerdict(each))
  if (namesOldVerdicts(predicate) || (isUnclear && old.length === 0 && isOldVerdictType(resultTypeOf(predicate))))
    return undefined
  if (!old.every((verdict) => isPathMessage(verdict) && direct.includes(verdict))) return undefined
  return old.filter(isPathMessage).flatMap((verdict) => {
    const message = propertyOf(verdict, "message")
    return message ? [[message, code`issue: ${valueOf(message)}`] as const] : []
  })
}

const listsKeys = (predicate: Node): boolean =>
  descendantsOf(definitionOf(predicate)).some(
    (node) => isMember(node) && isNamed(node.object, "Object") && /^(keys|values|entries)$/.test(keyOf(node) ?? "")
  )

function filter(use: OperatorUse): Array<Step> | undefined {
  const [predicate, annotations] = use.args
  if (!predicate) return undefined
  if (isDeclaredGuard(predicate) || isInferredGuard(predicate, subjectOf(use))) {
    const { bag, steps } = convertAnnotations(annotations, use, "schema", checked(subjectOf(use)))
    return [...checkable(use), piped(call("Schema.refine", predicate, ...(bag ? [bag] : []))), ...steps]
  }
  const issues = inlineIssues(predicate)
  const name = issues
    ? "Schema.makeFilter"
    : helperOr(use, "makeFilter", {
        differs: "v4 takes `{ path, issue }` for `{ path, message }`, and only failures in an array."
      })
  if (name === undefined) return undefined
  if (subjectOf(use).hasChecks && use.earlier.length === 0 && mayThrow(predicate)) use.note("all-errors")
  if (subjectOf(use).form === "struct" && listsKeys(predicate)) use.note("filter-keys")
  // v4 passes the AST before the options.
  const fn = unwrap(predicate)
  const options = issues && isFunction(fn) && usesOf(fn.params[1]).length > 0 ? fn.params[1] : undefined
  const edits = [...(issues ?? []), ...(options ? [[at(rangeOf(options).start), "_ast, "] as const] : [])]
  return checkSteps(use, [name, trimmedCallback(predicate, options ? 2 : 1, use, edits)], annotations)
}

/** The type of a predicate's parameter, if it can be named where the filter is. */
function inputTypeOf(predicate: Node | undefined): Part | undefined {
  const fn = predicate && definitionOf(predicate)
  const type = isFunction(fn) && !fn.typeParameters && fn.params[0] ? annotationOf(fn.params[0]) : undefined
  if (!predicate || !type) return undefined
  if (fn === unwrap(predicate)) return type
  if (type.type.endsWith("Keyword")) return verbatim(textOf(type))
  return predicate.type === "Identifier" ? code`Parameters<typeof ${verbatim(predicate.name)}>[0]` : undefined
}

export const customFilter: OperatorRule = {
  becomes:
    "`.check(Schema.makeFilter(...))`, or `Schema.refine` for a type guard. `{ path, message }` becomes `{ path, issue }`; `SchemaCompat.makeFilter` takes arrays of verdicts",
  differs: "Checks before it in the same chain gain `.abort()` if it could throw on what they reject.",
  example: 'User.pipe(Schema.filter((user) => user.age > 0 || { path: ["age"], message: "too young" }))',
  calling: "curried",
  carrier: ([predicate]) => inputTypeOf(predicate),
  rewrite: filter
}
