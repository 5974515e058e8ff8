// Which classes a value is an instance of, as far as the source shows.
import {
  annotationOf,
  type Call,
  closest,
  constantValueOf,
  definitionOf,
  isCall,
  isClass,
  isFunction,
  keyOf,
  moduleOf,
  type Node,
  ownerOf,
  parentOf,
  usesOf
} from "../../../src/kit/index.js"
import { shapeOf } from "../../effect/shapes/shapes.js"
import { sourcesOf } from "../../effect/shapes/sources.js"
import { constructed } from "./constructor-calls.js"
import { namedSchemasIn } from "./surroundings.js"

const classesWithTag = (tag: unknown, place: Node): Array<Node> =>
  namedSchemasIn(moduleOf(place)).filter((schema) => tag !== undefined && shapeOf(schema)?.tag === tag)

/** The errors that `catchTag`, `Match.tag` and their kin hand to a parameter. */
function caughtBy(parameter: Node): Array<Node> {
  const handler = parentOf(parameter)
  const holder = isFunction(handler) ? parentOf(handler) : undefined
  if (isCall(holder)) return holder.arguments.flatMap((tag) => classesWithTag(constantValueOf(tag), parameter))
  return holder ? classesWithTag(keyOf(handler?.type === "ObjectMethod" ? handler : holder), parameter) : []
}

/** The class in `name instanceof TheClass`. */
function testedAgainst(name: Node): Array<Node> {
  const test = parentOf(name)
  return test?.type === "BinaryExpression" && test.operator === "instanceof" ? [test.right] : []
}

const writtenClasses = (type: Node | undefined): Array<Node> =>
  type?.type === "TSUnionType" ? type.types.flatMap(writtenClasses) : type?.type === "TSTypeReference" ? [type] : []

function withBases(name: Node | null | undefined, depth = 0): Array<Node> {
  const own = name && depth < 10 ? definitionOf(name) : undefined
  if (!isClass(own)) return []
  const base = own.superClass
  const isExtending = isCall(base ?? undefined) && isCall((base as Call).callee)
  return [own, ...withBases(isExtending ? ownerOf(((base as Call).callee as Call).callee) : base, depth + 1)]
}

/** The classes that the source shows a value to be an instance of. */
export function classesOf(value: Node): Array<Node> {
  const seen = sourcesOf(value).flatMap(({ node, path }) => {
    if (path.length > 0) return []
    if (node.type === "ThisExpression") return closest(node, isClass) ?? []
    return constructed(node) ?? [...writtenClasses(annotationOf(node) ?? node), ...caughtBy(node)]
  })
  const tested = value.type === "Identifier" ? usesOf(value).flatMap(testedAgainst) : []
  return [...seen, ...tested].flatMap((name) => withBases(name))
}
