// Which objects hold the parts of a date. v4 ignores the old keys, so a missed one is midnight.
import {
  annotationOf,
  apiOf,
  calleeApiOf,
  definitionOf,
  descendantsOf,
  expectedTypeOf,
  importsApi,
  isCall,
  linkOf,
  moduleOf,
  type Node,
  outermost,
  parentOf,
  type Type,
  usesOf
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { pipeAround } from "./duals.js"

/** A moment's parts, or amounts to add to one. */
export type Role = "parts" | "amounts"

export const NEW_KEYS: Readonly<Record<Role, Readonly<Record<string, string>>>> = {
  parts: { hours: "hour", minutes: "minute", seconds: "second", millis: "millisecond" },
  amounts: { millis: "milliseconds" }
}

const ROLES: ReadonlyArray<readonly [RegExp, Role]> = [
  [
    /^DateTime\.(make|makeZoned|unsafeMake|unsafeMakeZoned|setParts(Utc)?|toParts(Utc)?|(DateTime\.)?(Parts|PartsWithWeekday|Input))$/,
    "parts"
  ],
  [/^DateTime\.(add|subtract|(DateTime\.)?PartsForMath)$/, "amounts"]
]
const roleOfApi = (api: string | undefined): Role | undefined => ROLES.find(([names]) => names.test(api ?? ""))?.[1]

function roleOfType(type: Type | undefined): Role | undefined {
  const inner = (member: Type): Type | undefined =>
    /^(Partial|Readonly)$/.test(member.named()?.name ?? "") ? member.typeArguments()[0] : member
  return type
    ?.members()
    .flatMap((member) => inner(member) ?? [])
    .map((member) => roleOfApi(apiOfType(member)))
    .find(Boolean)
}

const roleWritten = (type: Node | undefined): Role | undefined =>
  type &&
  descendantsOf(type)
    .map((node) => (node.type === "TSTypeReference" ? roleOfApi(apiOf(node.typeName)) : undefined))
    .find(Boolean)

const usesDateTime = (node: Node): boolean => importsApi(moduleOf(node), /^(DateTime(\.|$)|$)/)

/** What an object is for, by where it goes. */
export function roleByUse(node: Node, depth = 0): Role | undefined {
  const whole = outermost(node)
  const holder = parentOf(whole)
  if (isCall(holder)) {
    const next = pipeAround(holder.arguments[1] ?? holder)?.previous === whole ? holder.arguments[1] : undefined
    const role = roleOfApi(next ? linkOf(next).api : calleeApiOf(holder))
    if (role) return role
  }
  if (depth < 3 && holder?.type === "SpreadElement") return roleByUse(parentOf(holder) as Node, depth + 1)
  if (depth < 3 && holder?.type === "VariableDeclarator" && holder.id.type === "Identifier")
    return (
      roleWritten(annotationOf(holder.id)) ??
      usesOf(holder.id)
        .map((use) => roleByUse(use, depth + 1))
        .find(Boolean)
    )
  return usesDateTime(node) ? roleOfType(expectedTypeOf(whole)) : undefined
}

/** What a value is, by where it comes from. */
export function roleOf(value: Node): Role | undefined {
  const source = definitionOf(value)
  if (source.type === "ObjectExpression") return roleByUse(source)
  const last = isCall(source) ? source.arguments.at(-1) : undefined
  const made = last && pipeAround(last) ? apiOf(last) : calleeApiOf(source)
  if (made?.startsWith("DateTime.toParts")) return "parts"
  return (source.type.startsWith("TS") ? roleWritten(source) : undefined) ?? roleOfType(knownTypeOf(value))
}
