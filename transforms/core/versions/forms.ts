// The names in both versions whose arguments give the version away.
import {
  calleeApiOf,
  callOf,
  isCall,
  isFunction,
  literalOf,
  type Module,
  type Node,
  objectLiteral,
  parentOf,
  propertyOf
} from "../../../src/kit/index.js"
import { adapterOf } from "../../effect/values/adapter.js"
import type { Version } from "../../effect/versions/versions.js"

type Form = (args: ReadonlyArray<Node>) => Version | undefined

const isText = (node: Node | undefined): boolean => typeof literalOf(node) === "string"
const hasKey = (node: Node | undefined, key: string): boolean => {
  const bag = objectLiteral(node)
  return bag !== undefined && propertyOf(bag, key) !== undefined
}
const isWrittenOut = (node: Node | undefined): boolean =>
  /Literal$|^(Array|Object|New)Expression$/.test(node?.type ?? "")

const FORMS: Readonly<Record<string, Form>> = {
  "Effect.gen": ([first, second]) =>
    adapterOf(second ?? first) || first?.type === "ThisExpression" ? "v3" : hasKey(first, "self") ? "v4" : undefined,
  "Effect.catchTag": (args) =>
    args.at(-2)?.type === "ArrayExpression" ? "v4" : args.filter(isText).length > 1 ? "v3" : undefined,
  "Effect.catch": (args) => (hasKey(args.at(-1), "onFailure") ? "v3" : undefined),
  "Effect.when": (args) =>
    isFunction(args.at(-1)) ? "v3" : calleeApiOf(args.at(-1))?.startsWith("Effect.") ? "v4" : undefined,
  "Effect.yieldNow": () => "v3",
  "Effect.reduce": (args) => (isWrittenOut(args.at(-2)) ? "v3" : isFunction(args.at(-2)) ? "v4" : undefined),
  "Effect.validate": (args) => (args.some(isFunction) ? "v4" : undefined),
  "Schedule.upTo": (args) => (objectLiteral(args.at(-1)) ? "v4" : isWrittenOut(args.at(-1)) ? "v3" : undefined)
}

export const versionOfForm = (api: string, node: Node): Version | undefined =>
  isCall(node) ? FORMS[api]?.(node.arguments) : undefined

export const formsIn = (module: Module): Array<{ readonly api: string; readonly version: Version | undefined }> =>
  Object.keys(FORMS).flatMap((api) =>
    (module.identifiers.get(api.replace(/.*\./, "")) ?? []).flatMap((name) => {
      const call = callOf(name) ?? callOf(parentOf(name) as Node)
      return call && calleeApiOf(call) === api ? [{ api, version: versionOfForm(api, call) }] : []
    })
  )
