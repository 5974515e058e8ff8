import {
  annotationOf,
  at,
  branchesOf,
  code,
  defineTransform,
  definitionOf,
  descendantsOf,
  isFunction,
  newLine,
  type Node,
  type NodeOf,
  objectLiteral,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  type Replacement,
  returnsOf,
  sequence,
  textOf,
  typeOf,
  type Use
} from "../../src/kit/index.js"
import { isEffectType, knownTypeOf } from "../effect/values/types.js"
import { evidentKindOf, isOnly, type Kinds, kindsOf, resultKindsOf } from "./effects/kinds.js"
import { appliedTo, handingOn } from "./effects/rows.js"
import { edited, without } from "./streaming/calls.js"
import { asBody, bare, fill, freshName, isStable } from "./streaming/template.js"

type Arrow = NodeOf<"ArrowFunctionExpression">

/** The others get a rule of their own, wherever they stand for an Effect. */
const needsNothing = (kinds: Kinds): boolean => kinds?.length === 0 || isOnly(kinds, "effect", "option", "either")

function isCallable(argument: Node): boolean {
  const type = isFunction(bare(argument)) ? undefined : knownTypeOf(argument)
  if (type) return type.signatures().length > 0 && !isEffectType(type)
  const source = definitionOf(argument)
  return (
    isFunction(source) ||
    source.type === "TSFunctionType" ||
    /^(console|JSON|Math)\.\w+$|^(String|Number)$/.test(textOf(source))
  )
}

/** `(a) => body` as `(a) => wrapper(() => body)`. */
function deferred(use: Use, callback: Node, wrapper: string): Part | undefined {
  if (callback.type !== "ArrowFunctionExpression" || annotationOf(callback)) {
    const takesNothing = knownTypeOf(callback)?.signatures()[0]?.parameters().length === 0
    const name = takesNothing ? "" : freshName("value", callback)
    if (!isStable(callback))
      return fill(use, `(#value) => ${wrapper}(() => $1(${takesNothing ? "" : "#value"}))`, [undefined, callback])
    return code`(${name}) => ${wrapper}(() => ${appliedTo(callback, name)})`
  }
  const { start } = rangeOf(callback)
  const keyword = { start, end: start + (/^async\s*/.exec(textOf(callback))?.[0].length ?? 0) }
  const body = code`${wrapper}(${callback.async ? "async " : ""}() => ${callback.body})`
  return patch(callback, [...(callback.async ? [[keyword, ""] as const] : []), [callback.body, body]])
}

function liftedBranch(node: Node): Array<Replacement> | undefined {
  const inner = bare(node)
  if (inner.type === "LogicalExpression" && inner.operator === "&&" && needsNothing(kindsOf(inner.right)))
    return [[node, code`${inner.left} ? ${inner.right} : Effect.void`]]
  if (inner.type === "ConditionalExpression") return all([inner.consequent, inner.alternate].map(liftedBranch))
  const kinds = kindsOf(inner)
  if (needsNothing(kinds)) return []
  if (textOf(inner) === "undefined") return [[node, "Effect.void"]]
  if (isOnly(kinds, "plain", "nothing")) return [[node, code`Effect.succeed(${inner})`]]
  if (isOnly(kinds, "promise")) return [[node, code`Effect.tryPromise(() => ${asBody(inner)})`]]
  return isOnly(kinds, "effect", "nothing") && branchesOf(inner).length === 1
    ? [[node, code`${inner} ?? Effect.void`]]
    : undefined
}

const all = <Item>(lists: ReadonlyArray<Array<Item> | undefined>): Array<Item> | undefined =>
  lists.every((each) => each !== undefined) ? lists.flat() : undefined

/** A callback that gives an Effect on some of its paths gives one on all. */
function onEveryPath(callback: Arrow, givesNothing: boolean): Part | undefined {
  const edits = all(returnsOf(callback).map(liftedBranch))
  if (!edits || callback.body.type !== "BlockStatement") return edits && patch(callback, edits)
  const bareReturns = descendantsOf(callback.body, (node) => !isFunction(node)).filter(
    (node) => node.type === "ReturnStatement" && !node.argument
  )
  const filled = bareReturns.map((node): Replacement => [at(rangeOf(node).start + "return".length), " Effect.void"])
  const last = callback.body.body.at(-1) as Node
  if (!givesNothing || /^(Return|Throw)Statement$/.test(last.type)) return patch(callback, [...edits, ...filled])
  const text = textOf(callback.body)
  const separator = text.includes("\n") ? newLine(1) : /[;}]$/.test(textOf(last)) ? " " : "; "
  const ending = text.includes(";") ? "return Effect.void;" : "return Effect.void"
  const upToEnd = patch({ start: rangeOf(callback).start, end: rangeOf(last).end }, [...edits, ...filled])
  return sequence(upToEnd, separator, ending, patch({ start: rangeOf(last).end, end: rangeOf(callback).end }, []))
}

const MIXED = {
  message: "v4 takes only an Effect here, and this may be one or not.",
  fix: "Give an Effect in each case: `Effect.succeed` for a value, `Effect.tryPromise` for a Promise."
}

/** Where only the running program can tell an Effect from a Promise or a value. */
function decidedWhenRun(use: Use, argument: Node, kinds: Kinds, callable: boolean): Part | undefined {
  if (!isOnly(kinds, "effect", "promise", "plain", "nothing") || use.options.prefer !== "faithful")
    return use.manual(MIXED)
  if (!callable) return code`SchemaCompat.toEffect(${argument})`
  const isShort =
    argument.type === "ArrowFunctionExpression" && argument.body.type !== "BlockStatement" && !annotationOf(argument)
  return isShort
    ? handingOn(argument, "SchemaCompat.toEffect", "value")
    : fill(use, "(#value) => SchemaCompat.toEffect($1(#value))", [undefined, argument])
}

function adapted(use: Use, argument: Node): Part | undefined {
  const isTap = use.api === "Effect.tap"
  const callable = isCallable(argument)
  const kinds = callable ? resultKindsOf(argument) : kindsOf(argument)
  const replaced = (part: Part | undefined): Part | undefined => part && patch(use.node, [[argument, part]])
  if (needsNothing(kinds)) return undefined
  if (!kinds) {
    // Only `any` gets past the compiler.
    const type = callable ? typeOf(argument)?.signatures()[0]?.result() : typeOf(argument)
    if (type?.kind === "any") use.review({ ...MIXED, oncePerDeclaration: true })
    else use.note("only-effects")
    return undefined
  }
  if (isOnly(kinds, "promise"))
    return replaced(
      callable
        ? deferred(use, argument, "Effect.tryPromise")
        : fill(use, "Effect.tryPromise(() => $1)", [undefined, argument])
    )
  if (isOnly(kinds, "plain", "nothing")) {
    if (!isTap) return edited(use, callable ? "Effect.map" : "Effect.as")
    return replaced(callable ? deferred(use, argument, "Effect.sync") : code`Effect.succeed(${argument})`)
  }
  if (!callable) {
    const edits = liftedBranch(argument)
    return edits ? patch(use.node, edits) : replaced(decidedWhenRun(use, argument, kinds, false))
  }
  const isInPlace = argument.type === "ArrowFunctionExpression" && !annotationOf(argument)
  const result = isInPlace
    ? onEveryPath(argument, kinds.includes("nothing"))
    : isOnly(kinds, "effect", "nothing") && fill(use, "(#value) => $1(#value) ?? Effect.void", [undefined, argument])
  return replaced(result || decidedWhenRun(use, argument, kinds, true))
}

const sequencing = (becomes: string, example: string): PlainRule => ({
  becomes,
  differs: "v4 takes only an Effect, or a function that gives one.",
  example,
  rewrite(use) {
    const last = use.args.at(-1)
    const options = objectLiteral(last)
    if (options && propertyOf(options, "onlyEffect")) return patch(use.node, [without(options)])
    return last && evidentKindOf(last) !== "effect" ? adapted(use, last) : undefined
  }
})

export default defineTransform({
  id: "and-then",
  kind: "restructure",
  summary: "`andThen` and `tap` of a plain value, a plain function or a Promise",
  rules: {
    "Effect.andThen": sequencing(
      "`Effect.as` for a value, `Effect.map` for a plain function, and `Effect.tryPromise` around a Promise",
      "Effect.runSync(Effect.succeed(1).pipe(Effect.andThen((n) => n + 1)))"
    ),
    "Effect.tap": sequencing(
      "The same, with `Effect.sync` around a plain callback, and `Effect.tryPromise` around a Promise",
      "Effect.runSync(Effect.succeed([1]).pipe(Effect.tap((list) => list.push(2))))"
    )
  }
})
