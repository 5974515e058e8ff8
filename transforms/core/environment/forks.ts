// A fork's name and options. v3's children took over their parent's interruptibility, and started sooner.
import {
  annotationOf,
  calleeApiOf,
  closest,
  code,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  keyOf,
  linkOf,
  moduleOf,
  type Node,
  outermost,
  parentOf,
  type PlainRule,
  rangeOf,
  textOf,
  type Use,
  usesOf,
  withName
} from "../../../src/kit/index.js"
import { freeName, pipeAround } from "../plain/duals.js"
import { withArguments } from "./forms.js"
import { lastApiOf } from "./kinds.js"
import { type Around, isResultDropped, runsInside, takersOf } from "./surroundings.js"

const BUILDS = /^Layer\.(effect|scoped)(Discard|Context)?$/
const INHERIT = '{ uninterruptible: "inherit" }'

/** Whether `name` is the `restore` of an `uninterruptibleMask`. */
const isRestore = (name: Node): boolean => {
  const fn = closest(name, (node) => isFunction(node) && node.params.some((each) => textOf(each) === textOf(name)))
  return fn !== undefined && linkOf(parentOf(fn) as Node).api === "Effect.uninterruptibleMask"
}

function isUninterruptible({ api, args, callee, through }: Around): boolean | undefined {
  const isCleanup = through !== undefined && through === args.at(-1)
  if (api === undefined) return callee.type === "Identifier" && isRestore(callee) ? false : undefined
  if (/^Effect\.(uninterruptible(Mask)?|acquireRelease|addFinalizer)$/.test(api)) return true
  if (api === "Effect.acquireUseRelease") return through === args.at(-2) ? undefined : true
  if (/^(Effect\.(ensuring|on(Exit|Error|Interrupt))|Scope\.addFinalizer\w*)$/.test(api)) return isCleanup || undefined
  return /^Effect\.(interruptible(Mask)?|run\w+)$/.test(api) ? false : undefined
}

function inherits({ node, args }: Use): boolean {
  const child = args[0] ?? pipeAround(node)?.previous
  return !(child && lastApiOf(child) === "Effect.interruptible") && runsInside(node, isUninterruptible, false)
}

const WAITS_FOR_PROMISE = /\.(tryPromise|promise)[(<]/
const LETS_CHILDREN_START = /\.(sleep|yieldNow|never|adjust|await|take|join)\b/

/** The Effects that the parent goes on to, if it drops the fiber: the later steps of a pipe, or its later `yield*`s. */
function runAfterDropping(fork: Node): ReadonlyArray<Node> | undefined {
  const takers = pipeAround(fork) ? takersOf(fork) : undefined
  const yielded = parentOf(outermost(takers?.result ?? fork))
  if (yielded?.type !== "YieldExpression" || parentOf(yielded)?.type !== "ExpressionStatement") {
    const links = (takersOf(fork)?.links ?? []).filter(({ api }) =>
      /^Effect\.(zipRight|andThen|flatMap)$/.test(api ?? "")
    )
    const next = links.flatMap(({ args }) => args.slice(-1)).map((each) => (isFunction(each) ? each.body : each))
    return isResultDropped(fork) ? next : undefined
  }
  return descendantsOf(closest(yielded, isFunction) as Node, (node) => !isFunction(node))
    .filter((node) => node.type === "YieldExpression" && rangeOf(node).start >= rangeOf(yielded).end)
    .toSorted((a, b) => rangeOf(a).start - rangeOf(b).start)
    .map((node) => (node.type === "YieldExpression" && node.argument) || node)
}

/** For a service's method, which no binding leads to, the file's members of that name stand in. */
function sourceTextOf(effect: Node): string {
  const source = definitionOf(effect)
  const key = isCall(source) && !calleeApiOf(source) ? keyOf(source.callee) : undefined
  const declared = (moduleOf(source).identifiers.get(key ?? "") ?? []).flatMap((name) => {
    const holder = parentOf(name)
    return holder && /^(Object(Property|Method)|VariableDeclarator)$/.test(holder.type) ? holder : []
  })
  return [source, ...declared].map(textOf).join("\n")
}

/** A child that nobody joins starts later in v4 than a parent that only waits for a settled Promise. */
function inspectStart(use: Use): void {
  const later = runAfterDropping(use.node)
  if (!later) return
  const waits = later.map(sourceTextOf).find((text) => WAITS_FOR_PROMISE.test(text) || LETS_CHILDREN_START.test(text))
  if (waits === undefined || !WAITS_FOR_PROMISE.test(waits)) return use.note("fork-start")
  use.review({
    message:
      "Nobody joins this fiber, and its parent next waits for a Promise. If that is already settled, v4 resumes the parent before the child has started, so the child may never run.",
    fix: "Join the fiber, or add `yield* Effect.yieldNow` where it must have started."
  })
}

/** Whether the fork is a statement of the generator that builds a layer. */
function buildsALayer(fork: Node): boolean {
  const generator = closest(fork, isFunction)
  const program = generator && parentOf(generator)
  if (calleeApiOf(program) !== "Effect.gen") return false
  const isBuilder = (effect: Node, depth: number): boolean => {
    const { links = [], result = effect } = takersOf(effect) ?? {}
    if (links.some(({ api }) => BUILDS.test(api ?? ""))) return true
    if (links.some(({ through }) => through !== undefined) || depth > 4) return false
    const holder = parentOf(result)
    if (holder?.type === "ObjectProperty")
      return (
        /^(effect|scoped)$/.test(keyOf(holder) ?? "") &&
        takersOf(parentOf(holder) as Node)?.links[0]?.api === "Effect.Service"
      )
    const uses = holder?.type === "VariableDeclarator" && !annotationOf(holder.id) ? usesOf(holder.id) : []
    const values = uses.filter((each) => parentOf(each)?.type !== "TSTypeQuery")
    return values.length > 0 && values.every((each) => isBuilder(each, depth + 1))
  }
  return isBuilder(program as Node, 0)
}

export const fork = (usual: string): PlainRule => ({
  becomes: `\`${usual}\`${usual === "Effect.forkChild" ? ", or `Effect.forkScoped` while a layer is built" : ""}, with \`${INHERIT}\` inside an uninterruptible region`,
  differs: "The child starts after the parent has resumed from a settled Promise; in v3, before.",
  rewrite: (use) => {
    if (use.args.at(-1)?.type === "ObjectExpression") return undefined
    inspectStart(use)
    // v4 builds merged layers in fibers of their own, whose children end with the build.
    const name = use.api === "Effect.fork" && buildsALayer(use.node) ? "Effect.forkScoped" : usual
    const options = inherits(use) ? INHERIT : undefined
    if (!use.isCalled && !pipeAround(use.node) && isCall(parentOf(use.node))) {
      // An index or another extra argument would be taken for options.
      const effect = freeName(use.node, "effect")
      return code`(${effect}) => ${name}(${effect}${options ? `, ${options}` : ""})`
    }
    if (options) return withArguments(use, name, [], options)
    return name === use.api ? undefined : withName(use, name)
  }
})
