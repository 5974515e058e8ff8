// Works out the shape of an expression, across files, without a type checker.
import {
  apiOf,
  calleeApiOf,
  constantApiOf,
  constantOf,
  definitionOf,
  isCall,
  isClass,
  isFunction,
  isMember,
  isUnrelated,
  keyOf,
  type Link,
  linkOf,
  type Node,
  type OperatorUse,
  originOf,
  perNode,
  resultOf,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import {
  BUILDERS,
  constants,
  constructors,
  FILTERS,
  innerChanges,
  shapeByName,
  structOf,
  withTag
} from "./api-shapes.js"
import { settled } from "./field-shapes.js"
import { filterOperator, type Operator, operators, picksOutOfOrder } from "./operator-shapes.js"
import { merged, type Shape, shape, union, unknownShape, withoutWireKeys } from "./shape.js"

/** `Date` of `Schema.Date` or `SchemaCompat.Date`. */
const schemaMember = (api: string | undefined): string | undefined =>
  /^Schema(?:Compat)?\.([\w$]+)$/.exec(api ?? "")?.[1]
const entry = <Entry>(table: Readonly<Record<string, Entry>>, name: string | undefined): Entry | undefined =>
  name !== undefined && Object.hasOwn(table, name) ? table[name] : undefined
const operatorNamed = (name: string | undefined): Operator | undefined =>
  entry(operators, name) ?? (FILTERS.test(name ?? "") ? filterOperator : undefined)

/** `undefined` if nothing shows that it is a schema. */
export const shapeOf = perNode(evaluate)

export const shapeOrUnknown = (node: Node | undefined): Shape => (node && shapeOf(node)) ?? unknownShape

export const resultShapeOf = (fn: Node | undefined): Shape => shapeOrUnknown(fn && resultOf(definitionOf(fn))?.node)

function afterLink(self: Shape | undefined, link: Link): Shape | undefined {
  const name = schemaMember(link.api) ?? /^schema\.(\w+)$/.exec(link.api ?? "")?.[1]
  const operator = operatorNamed(name)
  if (operator) return withInnerChanges(name, forHelper(link.api, operator.apply(self ?? unknownShape, link.args)))
  if (link.api === "Schema.decode" && link.isCalled) return operators["decodeTo"]?.apply(self ?? unknownShape, [])
  if (link.api !== undefined)
    return name !== undefined && /^[A-Z]/.test(name) ? withInnerChanges(name, shapeByName(name)) : undefined
  const stored = constantOf(link.node)
  if (stored !== link.node && (calleeApiOf(stored) ?? apiOf(stored))) return afterLink(self, linkOf(stored))
  const result = resultOf(definitionOf(link.node))
  const made = result && shapeOf(result.node)
  return made && (result.widenedTo ? { ...made, isOpaque: true } : made)
}

const RESHAPING_HELPERS = /^SchemaCompat\.(extend|pick|omit|partial|required|rename$|mutable)/
const forHelper = (api: string | undefined, made: Shape): Shape =>
  RESHAPING_HELPERS.test(api ?? "") ? { ...made, isOpaque: true } : made

const withInnerChanges = (name: string | undefined, made: Shape | undefined): Shape | undefined =>
  made && entry(innerChanges, name) ? { ...made, ...entry(innerChanges, name) } : made

/** What an operator is applied to. */
export const subjectOf = ({ start, leading }: OperatorUse): Shape =>
  leading.reduce((self, link) => afterLink(self, link) ?? unknownShape, shapeOrUnknown(start))

const CLASS_FACTORY = /^Schema(Compat)?\.(Class|TaggedClass|TaggedError|Error|TaggedRequest)$/

/** `Schema.Class<A>("A")(fields)`, its tagged kin, and `Base.extend<A>("A")(fields)`. */
function classShape(factory: Node, args: ReadonlyArray<Node>): Shape | undefined {
  const api = calleeApiOf(factory)
  const struct = (node: Node | undefined): Shape => ({
    ...((node && shapeOf(node)) ?? structOf(node)),
    form: "class",
    isOpaque: false,
    isError: api?.endsWith("Error") === true
  })
  if (api?.endsWith(".TaggedRequest")) return withTag(shape("class", { hasUnknownFields: true }), args[0])
  if (api?.endsWith("/Model.Class")) return shape("class", { hasUnknownFields: true })
  if (CLASS_FACTORY.test(api ?? ""))
    return api?.includes("Tagged") ? withTag(struct(args[1]), args[0]) : struct(args[0])
  const method = isCall(factory) && isMember(factory.callee) ? factory.callee : undefined
  const base =
    method && /^(extend|transformOrFail(From)?)$/.test(keyOf(method) ?? "") ? shapeOf(method.object) : undefined
  return base?.form === "class" ? merged(base, struct(args[0])) : undefined
}

const METHODS = /^(annotations|annotate|annotateKey|check|pick|omit|mapFields|mapMembers)$/

function callShape(call: Node, callee: Node, args: ReadonlyArray<Node>): Shape | undefined {
  const api = constantApiOf(callee)
  const [first, ...rest] = args
  if (api === "pipe") return rest.map(linkOf).reduce(afterLink, first && shapeOf(first))
  const name = schemaMember(api)
  if (name !== undefined) {
    const operator = operatorNamed(name)
    const isApplied =
      operator && (args.length >= operator.dataFirst || (api?.startsWith("SchemaCompat.") && first && shapeOf(first)))
    const built =
      entry(constructors, name)?.(args) ??
      (isApplied ? forHelper(api, operator.apply(shapeOrUnknown(first), rest)) : undefined)
    return withInnerChanges(
      name,
      built ??
        (BUILDERS.test(name) || (/^[A-Z]/.test(name) && !CLASS_FACTORY.test(api ?? "")) ? shapeByName(name) : undefined)
    )
  }
  const method = isMember(callee) ? (keyOf(callee) ?? "") : ""
  if (isMember(callee) && (method === "pipe" || METHODS.test(method))) {
    const self = shapeOf(callee.object)
    if (method === "pipe") return args.map(linkOf).reduce(afterLink, self)
    // The method of a struct with an index signature looks at its fields alone.
    const subject = self && /^(pick|omit)$/.test(method) ? { ...self, hasRest: false } : self
    const made = subject && afterLink(subject, { api: `schema.${method}`, node: call, callee, args, isCalled: true })
    if (made && self) return method === "pick" ? { ...made, hasOtherKeyOrder: picksOutOfOrder(self, args) } : made
  }
  if (isCall(callee)) {
    const made =
      classShape(callee, args) ?? (calleeApiOf(callee) ? afterLink(first && shapeOf(first), linkOf(callee)) : undefined)
    if (made) return made
  }
  return undefined
}

const SCHEMA_TYPE =
  /^Schema\.(Schema(\.(Any|All|AnyNoContext))?|Codec|Top|Annotable.*|SchemaClass|PropertySignature(\.(Any|All))?|Struct\.Field|Array\$|Record\$|TypeLiteral|BrandSchema|Union|Tuple|Literal|brand|filter|refine|transform(OrFail)?|optional(With)?|suspend|NullOr|extend)$|^SchemaCompat\.Extended$/

function typeShape(name: Node | undefined): Shape | undefined {
  const api = apiOf(name) ?? ""
  if (/^Schema\.(Struct|TaggedStruct|Class|TaggedClass)$/.test(api))
    return shape(api.endsWith("Class") ? "class" : "struct", { hasUnknownFields: true })
  if (/^Schema\.(Schema|SchemaClass|Codec)$/.test(api)) return { ...unknownShape, hasWrittenType: true }
  return SCHEMA_TYPE.test(api) ? unknownShape : undefined
}

function directShape(node: Node): Shape | undefined {
  if (isCall(node)) return callShape(node, unwrap(node.callee), node.arguments)
  if (isClass(node)) return node.superClass ? shapeOf(node.superClass) : undefined
  switch (node.type) {
    case "ConditionalExpression":
    case "LogicalExpression": {
      const sides = (
        node.type === "LogicalExpression" ? [node.left, node.right] : [node.consequent, node.alternate]
      ).map(shapeOf)
      return sides.some(Boolean)
        ? {
            ...unknownShape,
            admitsUndefined:
              union(sides.filter((side) => side !== undefined)).admitsUndefined === true &&
              sides.every((side) => !side?.key)
          }
        : undefined
    }
    case "TSTypeReference":
      return typeShape(node.typeName)
    case "TSInterfaceDeclaration":
      return (
        node.extends?.map((base) => typeShape(base.expression) ?? shapeOf(base.expression)).find(Boolean) &&
        unknownShape
      )
    case "TSIntersectionType":
    case "TSUnionType":
      return node.types.some(shapeOf) ? unknownShape : undefined
  }
  const name = unwrap(node) === node ? schemaMember(apiOf(node)) : undefined
  if (name !== undefined)
    return withInnerChanges(
      name,
      entry(constants, name) ?? (/^[A-Z]/.test(name) && !name.endsWith("Id") ? shapeByName(name) : undefined)
    )
  if (!isMember(node)) return undefined
  const key = keyOf(node) ?? ""
  const owner = unwrap(node.object)
  if (isMember(owner) && keyOf(owner) === "fields") {
    const struct = shapeOf(owner.object)
    const field = struct?.fields.get(key)
    return struct && (field ? settled(field) : unknownShape)
  }
  if (isMember(owner) && keyOf(owner) === "members") return shapeOf(owner.object)?.members()[Number(key)]
  const parent = /^(from|to|value|schema)$/.test(key) ? shapeOf(owner) : undefined
  return parent && (partOf(parent, key) ?? unknownShape)
}

function partOf(whole: Shape, key: string): Shape | undefined {
  if (key === "from" && whole.key === "required") return { ...whole, key: undefined }
  if (key === "from") return whole.madeBy === "filter" ? whole.beforeFilter : whole.from
  if (key === "to") return whole.hasRenamedKeys ? withoutWireKeys(whole) : whole.to
  return key === "value" && whole.form === "array" ? whole.members()[0] : undefined
}

/** In `column("created_at")`, the key on the wire is an argument. */
function withGivenKey(field: Shape, call: Node): Shape {
  const fn = isCall(call) && typeof field.wireKey === "object" ? definitionOf(call.callee) : undefined
  const index = isFunction(fn) ? fn.params.findIndex((param) => usesOf(param).includes(field.wireKey as Node)) : -1
  return isCall(call) && index >= 0 ? { ...field, wireKey: call.arguments[index] } : field
}

function evaluate(node: Node): Shape | undefined {
  if (isUnrelated(node)) return undefined
  const direct = directShape(node)
  const origin = direct ? undefined : originOf(node)
  // As a type, a class stands for its instances.
  if (!origin || (node.type === "TSTypeReference" && isClass(origin.node))) return direct
  const inner = shapeOf(origin.node)
  const written = origin.widenedTo && shapeOf(origin.widenedTo)
  if (!inner || origin.reassignable)
    return written ?? (inner && (origin.node.type.startsWith("TS") ? inner : unknownShape))
  const made = withGivenKey(inner, node)
  return written?.isOpaque === undefined
    ? made
    : { ...made, isOpaque: true, hasWrittenType: written.hasWrittenType === true }
}
