// v3 joined a base and a path as they were. v4 puts a slash between them.
import {
  apiOf,
  code,
  constantOf,
  descendantsOf,
  isCall,
  isMember,
  keyOf,
  literalOf,
  type Module,
  moduleOf,
  type Node,
  type OperatorUse,
  piped,
  type Step,
  textOf
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { parameterName } from "./forms.js"
import { isValueOf } from "./services.js"

/** The text that a string is known to start with, and to end with. */
function endsOf(node: Node): { readonly start: string; readonly end: string } | undefined {
  const source = constantOf(node)
  const text = literalOf(source)
  if (typeof text === "string") return { start: text, end: text }
  if (source.type !== "TemplateLiteral") return undefined
  return { start: source.quasis[0]?.value.raw ?? "", end: source.quasis.at(-1)?.value.raw ?? "" }
}

const CLIENT = "@effect/platform/HttpClient"

function isRequest(node: Node): boolean {
  if (!isCall(node) || !/^(get|post|put|patch|del|head|options)$/.test(keyOf(node.callee) ?? textOf(node.callee)))
    return false
  const { callee } = node
  const api = apiOf(callee)
  if (api !== undefined) return api.startsWith(CLIENT)
  return isMember(callee) && ["HttpClient", "With"].some((name) => isValueOf(callee.object, `${CLIENT}.${name}`))
}

function hasOnlyRootedPaths({ program }: Module): boolean {
  const paths = descendantsOf(program)
    .filter(isRequest)
    .map((node) => isCall(node) && node.arguments[0])
  return paths.length > 0 && paths.every((path) => path && /^(\/|https?:)/.test(endsOf(path)?.start ?? ""))
}

export function prependUrl(use: OperatorUse): ReadonlyArray<Step> | undefined {
  const [base] = use.args
  if (!base) return undefined
  const end = endsOf(base)?.end ?? ""
  // After a bare origin, a slash makes no other URL.
  if (end.endsWith("/") || /^https?:\/\/[^/]+$/.test(String(literalOf(constantOf(base))))) return undefined
  if (hasOnlyRootedPaths(moduleOf(base))) return void use.note("base-urls")
  if (typeof literalOf(constantOf(base)) === "string") {
    const url = parameterName(base, "url")
    return [piped(code`effect/http/HttpClientRequest.updateUrl((${url}) => ${base} + ${url})`)]
  }
  const differs = 'v4 puts a "/" before a path that has none, such as "" or ":run". v3 joined the two as they were.'
  const helper = helperIfFaithful(use, "prependUrl", differs)
  return helper === undefined ? undefined : [piped(code`${helper}(${base})`)]
}
