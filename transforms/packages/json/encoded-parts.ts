// Follows a schema, across files, to the parts that make its encoded side, and collects what the codec changes there.
import {
  apiOf,
  bindingOf,
  branchesOf,
  type Call,
  calleeApiOf,
  closest,
  constantApiOf,
  constantOf,
  constantValueOf,
  definitionOf,
  isCall,
  isClass,
  isFunction,
  isMember,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  objectOf,
  originOf,
  parentOf,
  returnsOf,
  unwrap
} from "../../../src/kit/index.js"
import { FILTERS, optionIn } from "../../effect/shapes/api-shapes.js"
import { packageOf } from "../../effect/versions/companions.js"
import { acceptsNull, type Change, changeAt, number, blank, unseen, writesNull } from "./changes.js"
import { hasV4Schemas } from "./survey.js"

const FINITE = /^Schema\.(int|finite|between|multipleOf|is(Int|Int32|Uint32|Finite|Between|MultipleOf))$/
/** Their arguments are no schemas, or lie behind a string. */
const CLOSED =
  /^(Literals?|Enums?|TemplateLiteral(Parser)?|parseJson|fromJsonString|JsonFromString|plainJson|declare|instanceOf|brand|fromBrand|pick|omit|pickLiteral|keyof|fromKey|encodeKeys|decodeTo|decode|clamp|is[A-Z]\w*)$/
/** With at least this many arguments the first is the subject. No other is on the encoded side. */
const SUBJECT_FIRST: Readonly<Record<string, number>> = {
  transform: 3,
  transformOrFail: 3,
  attachPropertySignature: 3,
  optionalToRequired: 3,
  optionalToOptional: 3,
  requiredToOptional: 3,
  compose: 2,
  annotations: 2,
  filter: 3,
  filterEffect: 2,
  rename: 2,
  optionalWith: 2,
  partialWith: 2,
  withConstructorDefault: 2,
  withDecodingDefault: 2,
  withDefaults: 2
}

/** `Schema.Number.pipe` is a method of an export, not one itself. */
const exportIn = (api: string | undefined): string | undefined => (api && /\..*\./.test(api) ? undefined : api)

const isFiniteCheck = (step: Node): boolean => FINITE.test(calleeApiOf(constantOf(step)) ?? "")

function changeOfOptions(options: Node | undefined): Change | undefined {
  if (!objectOf(options)) return blank
  if (constantValueOf(optionIn(options, "exact")) === true) return undefined
  const isFilled = optionIn(options, "default") ?? optionIn(options, "as")
  if (constantValueOf(optionIn(options, "nullable")) === true) return isFilled ? undefined : writesNull
  return isFilled ? acceptsNull : blank
}

export function changesIn(schema: Node): Set<Change> {
  const changes = new Set<Change>()
  const seen = new Set<Node>()
  const add = (change: Change | undefined): void => void (change && changes.add(change))
  const visitAll = (nodes: ReadonlyArray<Node | null | undefined>): void => nodes.forEach((node) => visit(node))

  function visitApi(api: string, node: Node, isFinite: boolean): void {
    const isForeign = api.includes("/") && !api.startsWith("effect/") && packageOf(api) === undefined
    const change = isForeign ? unseen : changeAt(api, () => hasV4Schemas(moduleOf(node)))
    if (change !== number || !isFinite) add(change)
  }

  function visitChain([subject, ...steps]: ReadonlyArray<Node>, isFinite: boolean): void {
    visit(subject, isFinite || steps.some(isFiniteCheck))
    visitAll(steps)
  }

  function visitCall(node: Call, isFinite: boolean): void {
    const [callee, args] = [unwrap(node.callee), node.arguments]
    const api = exportIn(constantApiOf(callee))
    if (api === "pipe") return visitChain(args, isFinite)
    if (api !== undefined) {
      const name = api.replace(/.*\./, "")
      visitApi(api, node, isFinite)
      if (api === "Schema.optionalWith") add(changeOfOptions(args.at(-1)))
      if (api.startsWith("SchemaCompat.optional")) return visit(args[0])
      if (Object.hasOwn(SUBJECT_FIRST, name))
        return args.length >= (SUBJECT_FIRST[name] ?? 0) ? visit(args[0], isFinite) : undefined
      return CLOSED.test(name) || FILTERS.test(name) ? undefined : visitAll(args)
    }
    // `Schema.Class<A>("A")(fields, annotations)`, or an operator and then its subject.
    if (isCall(callee)) {
      const subject = args.find((arg) => literalOf(arg) === undefined)
      return visitChain([subject ?? callee, callee], isFinite)
    }
    const definition = definitionOf(callee)
    if (isFunction(definition) || !isMember(callee)) return visitAll([callee, ...args])
    const takesSchemas = /^(pipe|check|mapFields|mapMembers|map|concat)$/.test(keyOf(callee) ?? "")
    if (takesSchemas)
      return visitChain([callee.object, ...(keyOf(callee) === "check" ? args.filter(isFiniteCheck) : args)], isFinite)
    visit(callee.object, isFinite)
    if (!/^(annotat|pick|omit|extend|transformOrFail)/.test(keyOf(callee) ?? "")) add(unseen)
  }

  function visitName(node: Node, isFinite: boolean): void {
    const api = exportIn(apiOf(node))
    if (api !== undefined) return visitApi(api, node, isFinite)
    const id = node.type === "Identifier" ? bindingOf(node)?.id : undefined
    const owner = id && parentOf(id)
    // The arguments of the call that led into the function stand for its parameters.
    if (isFunction(owner) && seen.has(owner) && owner.params.some((each) => each === id)) return
    const origin = originOf(node)
    if (origin && !origin.reassignable) return visit(origin.node, isFinite)
    return isMember(node) ? visit(node.object) : add(unseen)
  }

  function visit(wrapped: Node | null | undefined, isFinite = false): void {
    const node = wrapped && unwrap(wrapped)
    if (!node || (node.type.endsWith("Literal") && !node.type.startsWith("TS")) || seen.has(node)) return
    // A number that is checked here may be met unchecked elsewhere.
    if (!isFinite || isFunction(node)) seen.add(node)
    if (isCall(node)) return visitCall(node, isFinite)
    if (isClass(node)) return visit(node.superClass)
    if (isFunction(node)) return visitAll(returnsOf(node))
    switch (node.type) {
      case "ObjectExpression":
        return visitAll(node.properties)
      case "ObjectProperty":
        return visit(node.value)
      case "ArrayExpression":
        return visitAll(node.elements)
      case "ThisExpression": {
        const member = closest(node, (outer) => parentOf(outer)?.type === "ClassBody")
        return member && "static" in member && member.static ? visit(closest(node, isClass)) : add(unseen)
      }
      case "SpreadElement":
        return visit(node.argument)
      case "ConditionalExpression":
      case "LogicalExpression":
        return visitAll(branchesOf(node))
      default:
        return visitName(node, isFinite)
    }
  }

  visit(schema)
  return changes
}
