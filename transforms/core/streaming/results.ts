// Changes the shape of what a callback returns, at the places where the value is written if they can be found.
import {
  annotationOf,
  apiOf,
  array,
  call,
  calleeApiOf,
  code,
  isCall,
  isFunction,
  isSpread,
  isTypeScript,
  moduleOf,
  type Node,
  type Part,
  patch,
  receiver,
  reference,
  type Replacement,
  returnsOf,
  textOf,
  unwrap,
  verbatim
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { stagesOf } from "./pipes.js"
import { bare, freshName } from "./template.js"

export interface Shape {
  /** For an expression that shows how it is built. */
  readonly written?: (node: Node) => ReadonlyArray<Replacement> | undefined
  /** For any expression, without looking into its branches. */
  readonly whole?: (node: Node) => Part
  /** For any value. New variables must hide nothing in `within`. */
  readonly any: (value: Part, within: Node) => Part
  /** The same as a function, if there is a shorter one than `(result) => …`. */
  readonly asFunction?: (within: Node) => Part
}

function editsOf(node: Node, shape: Shape): ReadonlyArray<Replacement> {
  if (shape.whole) return [[node, shape.whole(node)]]
  const isConst = node.type === "TSAsExpression" && textOf(node.typeAnnotation) === "const"
  if (node.type === "ParenthesizedExpression" || isConst) return editsOf(node.expression, shape)
  if (node.type === "ConditionalExpression")
    return [node.consequent, node.alternate].flatMap((branch) => editsOf(branch, shape))
  return shape.written?.(node) ?? [[node, shape.any(node, node)]]
}

export const reshaped = (node: Node, shape: Shape): Part => patch(node, editsOf(node, shape))

/** The expressions that a function written in place returns, unless a written type ties them down. */
function openResultsOf(fn: Node | undefined): Array<Node> | undefined {
  return isFunction(fn) && !annotationOf(fn) ? returnsOf(fn) : undefined
}

/** `fn` with another result. `parameters` name those of a wrapper, should it need one. */
export function returning(fn: Node, shape: Shape, parameters: ReadonlyArray<string>): Part {
  const results = openResultsOf(fn)
  if (results)
    return patch(
      fn,
      results.flatMap((result) => editsOf(result, shape))
    )
  const names = parameters.map((name) => verbatim(freshName(name, fn)))
  return code`${call("", ...names)} => ${shape.any(call(receiver(fn), ...names), fn)}`
}

/** A plain value, where v4 takes an Effect of it. */
export const succeeding = (shape?: Shape): Shape => {
  const any: Shape["any"] = (value, within) => code`Effect.succeed(${shape ? shape.any(value, within) : value})`
  return { any, whole: (node) => code`Effect.succeed(${shape ? reshaped(bare(node), shape) : bare(node)})` }
}

/** The same change to the success of an Effect. */
export function inEffect(shape: Shape): Shape {
  const inResults = (fn: Node | undefined, inner: Shape): Array<Replacement> | undefined =>
    openResultsOf(fn)?.flatMap((result) => editsOf(result, inner))
  const self: Shape = {
    written(node) {
      const stages = stagesOf(node)
      const last = stages?.at(-1) ?? node
      const argument = isCall(last) ? last.arguments.at(-1) : undefined
      switch (argument && calleeApiOf(last)) {
        case "Effect.succeed":
        case "Effect.as":
          return editsOf(argument as Node, shape)
        case "Effect.map":
        case "Effect.sync":
          return inResults(argument, shape)
        case "Effect.flatMap":
        case "Effect.suspend":
          return inResults(argument, self)
        case "Effect.gen":
          // With an adapter or `this`, the call has a rule of its own, which a patch would pass over.
          return isCall(last) && last.arguments.length === 1 && isFunction(argument) && argument.params.length === 0
            ? inResults(argument, shape)
            : undefined
        default:
          return calleeApiOf(last) === "Effect.fail" ? [] : undefined
      }
    },
    any(value, within) {
      const name = verbatim(freshName("result", within))
      return code`Effect.map(${value}, ${shape.asFunction?.(within) ?? code`(${name}) => ${shape.any(name, within)}`})`
    }
  }
  return self
}

/** For an Option. */
export const option = (some: (value: Node) => Part, none: Part, rest: Omit<Shape, "written">): Shape => ({
  ...rest,
  written(node) {
    const [value] = isCall(node) ? node.arguments : []
    if (calleeApiOf(node) === "Option.none") return [[node, none]]
    return value && calleeApiOf(node) === "Option.some" ? [[node, some(value)]] : undefined
  }
})

export const asResult = option((value) => code`Result.succeed(${value})`, "Result.failVoid", {
  any: (value) => code`Result.fromOption(${value}, () => undefined)`
})

export const orUndefined = option((value) => value, "undefined", {
  any: (value) => code`Option.getOrUndefined(${value})`,
  asFunction: () => "Option.getOrUndefined"
})

export const asConst = (within: Node): string => (isTypeScript(moduleOf(within).file) ? " as const" : "")

/** For a pair, of which the item at `index` changes. */
export const inPair = (index: 0 | 1, shape: Shape, names: readonly [string, string]): Shape => ({
  written(node) {
    const items =
      node.type === "ArrayExpression"
        ? node.elements
        : calleeApiOf(node) === "Tuple.make" && isCall(node)
          ? node.arguments
          : []
    const item = items[index]
    return item && items.length === 2 && !items.some((each) => each && isSpread(each))
      ? editsOf(item, shape)
      : undefined
  },
  asFunction: (within) => changingPair(index, shape, names, within),
  any: (value, within) => call(reference("pipe"), value, changingPair(index, shape, names, within))
})

function changingPair(index: number, shape: Shape, names: ReadonlyArray<string>, within: Node): Part {
  const parts = names.map((name) => verbatim(freshName(name, within)))
  const changed = parts.map((part, each) => (each === index ? shape.any(part, within) : part))
  return code`(${array(parts)}) => ${array(changed)}${asConst(within)}`
}

export const inArray: Shape = { any: (value) => array([value]) }

const isArray = (node: Node): boolean =>
  unwrap(node).type === "ArrayExpression" || /^(Readonly)?Array$/.test(knownTypeOf(node)?.named()?.name ?? "")

/** For a Chunk, where v4 takes an array. */
export const chunkAsArray: Shape = {
  written(node) {
    const [first] = isCall(node) ? node.arguments : []
    switch (isCall(node) && apiOf(node.callee)) {
      case "Chunk.make":
      case "Chunk.of":
      case "Chunk.empty":
        return isCall(node) ? [[node, array(node.arguments)]] : undefined
      case "Chunk.unsafeFromArray":
      case "Chunk.fromIterable":
        return first && [[node, isArray(first) ? first : code`[...${first}]`]]
      default:
        return undefined
    }
  },
  any: (value) => code`Chunk.toReadonlyArray(${value})`
}
