// The router that `Router.use` hands out had a method per HTTP method. v4's has `add` and `addAll`.
import {
  array,
  at,
  bindingOf,
  type Call,
  call,
  code,
  type Context,
  inTicks,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  type Part,
  patch,
  quoted,
  rangeOf
} from "../../../src/kit/index.js"
import { platformCallOf } from "./names.js"
import { VERBS } from "./router-values.js"

export const SERVICE_METHODS = [...Object.keys(VERBS), "addRoute", "concat", "mount", "mountApp"]

const USES_ROUTER = /^(HttpApiBuilder\.Router|HttpRouter\.Default)\.use$/

export function isServiceCall({ callee }: Call): boolean {
  const id = isMember(callee) && callee.object.type === "Identifier" ? bindingOf(callee.object)?.id : undefined
  const fn = id && parentOf(id)
  const holder = isFunction(fn) ? parentOf(fn) : undefined
  // `Effect.fn` may stand between.
  return holder !== undefined && [holder, parentOf(holder)].some((each) => USES_ROUTER.test(platformCallOf(each)))
}

export function rewriteServiceCall(node: Call, use: Context): Part | undefined {
  const { callee, arguments: args } = node
  const [name, [first, second]] = [keyOf(callee) ?? "", args]
  if (!isMember(callee) || !first) return undefined
  const verb = VERBS[name]
  if (verb)
    return patch(node, [
      [callee.property, "add"],
      [at(rangeOf(first).start), code`${quoted(verb)}, `]
    ])
  if (name === "addRoute") return call(code`${callee.object}.addAll`, array([first]))
  if (name === "concat") return patch(node, [[callee.property, "addAll"]])
  if (name === "mount" && second) return call(code`${callee.object}.prefixed(${first}).addAll`, second)
  if (second && args.length === 2) return call(code`${callee.object}.prefixed(${first}).add`, '"*"', '"/*"', second)
  return use.manual({
    message: `v4's router has no ${inTicks(name)}.`,
    fix: 'Write `router.add("*", "/prefix/*", app)`.'
  })
}
