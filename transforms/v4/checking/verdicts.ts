// Whether a predicate gives verdicts that v4 does not take: `{ path, message }`, or an array with passes in it.
import {
  annotationOf,
  apiOf,
  branchesOf,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  literalOf,
  type Node,
  type NodeOf,
  originOf,
  propertyOf,
  returnsOf,
  type Type,
  typeOf,
  unwrap
} from "../../../src/kit/index.js"

/** What a predicate may return, as far back as the source shows. */
export function verdictsOf(predicate: Node, depth = 0): Array<Node> {
  const fn = definitionOf(predicate)
  if (!isFunction(fn) || depth > 3) return []
  return returnsOf(fn)
    .flatMap(branchesOf)
    .flatMap((result) => {
      const called = isCall(result) ? verdictsOf(result.callee, depth + 1) : []
      return called.length > 0 ? called : branchesOf(definitionOf(result))
    })
}

export const isPathMessage = (node: Node): node is NodeOf<"ObjectExpression"> =>
  node.type === "ObjectExpression" && propertyOf(node, "message") !== undefined

export const isOldVerdict = (node: Node): boolean =>
  isPathMessage(node) ||
  /^(ArrayExpression|TSArrayType)$/.test(node.type) ||
  (isCall(node) && isMember(node.callee) && /^(map|flatMap|filter|concat)$/.test(keyOf(node.callee) ?? ""))

const OLD_TYPE = /^(Schema\.Filter(Issue|Output)|SchemaCompat\.(FilterIssue|Verdict))$/

/** Whether one of v3's types of verdicts is written for the predicate, or for a function that it hands on to. */
export function namesOldVerdicts(predicate: Node, depth = 0): boolean {
  const fn = definitionOf(predicate)
  const written = [originOf(predicate)?.widenedTo, fn.type === "TSFunctionType" ? fn : annotationOf(fn)]
  const names = written.flatMap((type) => (type ? descendantsOf(definitionOf(type)) : []))
  if (names.some((node) => node.type === "TSTypeReference" && OLD_TYPE.test(apiOf(node.typeName) ?? ""))) return true
  const results = isFunction(fn) && depth < 3 ? returnsOf(fn).flatMap(branchesOf) : []
  return results.some((result) => isCall(result) && namesOldVerdicts(result.callee, depth + 1))
}

const TEST_METHOD = /^(test|includes|startsWith|endsWith|has|every|some|is[A-Z]\w*)$/

export const isPlainVerdict = (verdict: Node): boolean => {
  const node = unwrap(verdict)
  return (
    literalOf(node) !== undefined ||
    /^(Binary|Unary|New)Expression$|^TemplateLiteral$|^TS(Boolean|String)Keyword$/.test(node.type) ||
    (node.type === "Identifier" && node.name === "undefined") ||
    (isCall(node) && isMember(node.callee) && TEST_METHOD.test(keyOf(node.callee) ?? ""))
  )
}

export const isOldVerdictType = (type: Type | undefined): boolean =>
  type?.members().some((member) => member.kind === "object" && !member.has("_tag")) === true

export const resultTypeOf = (fn: Node): Type | undefined => typeOf(fn)?.signatures()[0]?.result()
