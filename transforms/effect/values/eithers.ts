// Follows an Either through effects, promises, lists and callbacks, without a type checker.
import {
  annotationOf,
  type Call,
  calleeApiOf,
  constantOf,
  constantValueOf,
  definitionOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Link,
  linkOf,
  type Node,
  parentOf,
  perNode,
  returnsOf,
  textOf,
  typeArgumentsOf
} from "../../../src/kit/index.js"
import { optionIn } from "../shapes/api-shapes.js"
import { ANY, type Path, type Source, sourcesOf } from "../shapes/sources.js"
import { natureOf, resultNatureOf } from "./nature.js"

/** In a path: what an effect, a stream or a promise gives. */
const OUTCOME = Symbol("outcome")

const KEEPS_OUTCOME =
  /^(Effect|Stream)\.(run(Promise)|provide\w*|with(Span|LogSpan|Concurrency)|tap\w*|annotate\w+|scoped|ensuring|on(Exit|Error|Interrupt)|delay|retry|repeat|timeout(Fail)?|(un)?interruptible|orDie\w*|orElse\w*|catch\w*|mapError|zipLeft|filter\w*|take\w*)$/
const GIVES_OUTCOME = /^(Effect|Stream)\.(map|flatMap|andThen|tap|mapEffect|runForEach|filter\w*)$/

/** `Effect.fn(body)`, with or without a name. */
const isTraced = (node: Node): node is Call =>
  isCall(node) && (calleeApiOf(node) ?? calleeApiOf(node.callee) ?? "").startsWith("Effect.fn")

/** A call as what it starts from, and the functions that are then applied. */
function chainOf(call: Call): { readonly start: Node | undefined; readonly steps: ReadonlyArray<Link> } {
  const [first, ...rest] = call.arguments
  if (isMember(call.callee) && keyOf(call.callee) === "pipe")
    return { start: call.callee.object, steps: call.arguments.map(linkOf) }
  if (calleeApiOf(call) === "pipe") return { start: first, steps: rest.map(linkOf) }
  return { start: first, steps: [isCall(call.callee) ? linkOf(call.callee) : linkOf(call)] }
}

class Search {
  private stepsLeft = 60

  holds(node: Node | null | undefined, path: Path): boolean {
    if (!node || this.stepsLeft-- <= 0) return false
    const isEither = (source: Source): boolean => source.path.length === 0 && natureOf(source.node) === "either"
    return sourcesOf(node, path, isEither).some((source) => isEither(source) || this.behind(source))
  }

  private returns(fn: Node | undefined, path: Path): boolean {
    if (fn && path.length === 0 && resultNatureOf(fn) === "either") return true
    const source = fn && definitionOf(fn)
    if (!isFunction(source)) return false
    const inner = source.async && path[0] === OUTCOME ? path.slice(1) : path
    return this.typed(annotationOf(source), path) || returnsOf(source).some((result) => this.holds(result, inner))
  }

  private typed(written: Node | undefined, path: Path): boolean {
    if (!written || this.stepsLeft-- <= 0) return false
    const [key, ...rest] = path
    if (key === undefined) return natureOf(written) === "either"
    const type = definitionOf(written)
    if (type.type === "TSArrayType") return this.typed(type.elementType, rest)
    if (type.type === "TSTypeOperator") return this.typed(type.typeAnnotation, path)
    const members =
      type.type === "TSTypeLiteral" ? type.members : type.type === "TSInterfaceDeclaration" ? type.body.body : []
    const member = members.find((each) => keyOf(each) === key)
    if (member) return this.typed(annotationOf(member), rest)
    const isHolder =
      type.type === "TSTypeReference" && /(Array|Promise|Effect|Stream|Iterable|Chunk)$/.test(textOf(type.typeName))
    return isHolder && this.typed(typeArgumentsOf(type)[0], rest)
  }

  private behind({ node, path }: Source): boolean {
    if (node.type === "YieldExpression" || node.type === "AwaitExpression")
      return this.holds(node.argument, [OUTCOME, ...path])
    if (node.type.startsWith("TS")) return this.typed(node, path)
    if (!isCall(node)) return this.typed(annotationOf(node), path) || this.isGiven(node, path)
    const { start, steps } = chainOf(node)
    if (steps.some(({ api }) => api !== undefined)) return this.after(start, steps, path)
    const method = isMember(node.callee) ? keyOf(node.callee) : undefined
    if (method === "map" && path.length > 0) return this.returns(start, path.slice(1))
    if (textOf(node.callee) === "Promise.all") return this.holds(start, [path[1] ?? ANY, OUTCOME, ...path.slice(2)])
    const made = constantOf(node.callee)
    if (!isTraced(made)) return this.returns(node.callee, path)
    return (
      this.after(undefined, made.arguments.slice(1).map(linkOf), path) || this.returns(made.arguments[0], path.slice(1))
    )
  }

  /** The parameter of a callback that is given an outcome. */
  private isGiven(parameter: Node, path: Path): boolean {
    const fn = parentOf(parameter)
    if (!isFunction(fn) || fn.params[0] !== parameter) return false
    const holder = parentOf(fn) as Node
    const callback = isTraced(holder) ? holder : fn
    const step = parentOf(callback)
    if (!isCall(step)) return false
    const outcome = [OUTCOME, ...path]
    if (isMember(step.callee) && keyOf(step.callee) === "then") return this.holds(step.callee.object, outcome)
    if (!GIVES_OUTCOME.test(calleeApiOf(step) ?? "")) return false
    if (step.arguments[0] !== callback) return this.holds(step.arguments[0], outcome)
    const pipe = parentOf(step)
    const { start, steps = [] } = isCall(pipe) ? chainOf(pipe) : {}
    const index = steps.findIndex(({ node }) => node === step)
    return index >= 0 && this.after(start, steps.slice(0, index), outcome)
  }

  private after(start: Node | undefined, steps: ReadonlyArray<Link>, path: Path): boolean {
    const step = steps.at(-1)
    if (!step) return this.holds(start, path)
    const { api = "", args } = step
    const before = (inner: Path): boolean => this.after(start, steps.slice(0, -1), inner)
    const fn = args.findLast(({ type }) => type !== "ObjectExpression")
    const [key, ...rest] = path
    if (api === "Effect.runSync") return before([OUTCOME, ...path])
    if (api === "Array.map") return key !== undefined && this.returns(fn, rest)
    if (key !== OUTCOME) return false
    if (/^(Effect|Stream)\.(either|result)$/.test(api)) return rest.length === 0
    if (KEEPS_OUTCOME.test(api)) return before(path)
    if (/^(Effect\.(gen|sync|map)|Stream\.map)$/.test(api)) return this.returns(fn, rest)
    if (/^(Effect\.(flatMap|andThen|suspend|promise)|Stream\.mapEffect)$/.test(api)) return this.returns(fn, path)
    if (api === "Effect.succeed") return before(rest)
    const [item, ...deeper] = rest
    if (item === undefined) return false
    if (api === "Effect.forEach") return this.returns(fn, [OUTCOME, ...deeper])
    const collectsEithers = deeper.length === 0 && constantValueOf(optionIn(args.at(-1), "mode")) === "either"
    return api === "Effect.all" && (collectsEithers || before([item, OUTCOME, ...deeper]))
  }
}

/** Whether an Either is seen to reach an expression or a pattern. */
export const isReachedByEither = perNode((node) => new Search().holds(node, []))

export const holdsEithers = (list: Node): boolean => new Search().holds(list, [ANY])
