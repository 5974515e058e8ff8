// Errors that had a tag each in v3, and in v4 are the `reason` of one error.
import {
  type Advice,
  apiOf,
  code,
  definitionOf,
  filesMentioning,
  isTypeScript,
  mentions,
  moduleOf,
  newLine,
  type Node,
  type Part,
  quoted,
  type Type
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"

export interface Member {
  /** Each `reason` string of v3, and the tag of that reason in v4. An error that had none has one row, keyed "". */
  readonly reasons: Readonly<Record<string, string>>
  /** The v4 type of these reasons. */
  readonly reasonType: string
  /** Properties that the other members lack, so that reading one takes a test. */
  readonly own?: ReadonlyArray<string>
  /** Whether `reason` is one of these, or is none if negated, if there is a shorter test than naming them all. */
  readonly test?: (reason: Part, isNegated: boolean) => Part
  /** By v3 reason, a property that its class takes besides. */
  readonly fields?: Readonly<Record<string, string>>
  /** `new Old({ reason, ...fields })`, if it is not `new Parent({ reason: new Reason(fields) })`. */
  readonly construct?: (fields: (first?: Part) => Part, reason: Node | undefined) => Part
}

export interface Family {
  /** The v3 module of the classes, which are named as their tags: `@effect/platform/HttpClientError`. */
  readonly module: string
  /** The v4 class, which is named as its tag: `effect/http/HttpClientError.HttpClientError`. */
  readonly parent: string
  /** By v3 tag. Put first the one that has properties of its own. */
  readonly members: Readonly<Record<string, Member>>
  /** Properties that are now on the reason, besides the members' own. */
  readonly moved: ReadonlyArray<string>
  /** The text of a file that may raise these errors. It speaks where no type does. */
  readonly hint: RegExp
  /** The members had the parent's tag in v3 too, and only their classes differed. */
  readonly keepsTag?: boolean
  /** An error of this tag is not folded at this place. */
  readonly isExempt?: (tag: string, place: Node) => boolean
  /** Why a test of these tags may have to be another one at this place. */
  readonly caveat?: (place: Node) => Advice | undefined
  /** How a test for a reason may come out differently now. */
  readonly drifts?: Readonly<Record<string, string>>
}

export const tagOf = ({ parent }: Family): string => parent.replace(/.*\./, "")

export const ownKeys = ({ members }: Family): Array<string> => Object.values(members).flatMap(({ own = [] }) => own)

export const byHand = (family: Family, tag: string): Advice => ({
  message: `The library's "${tag}" is now a "${tagOf(family)}" that has it as its \`reason\`.`,
  fix: `If that error can arrive here, test for "${tagOf(family)}", and then look at its \`reason._tag\`.`
})

export function memberOfType(family: Family, type: Type): string | undefined {
  const name = type.named()?.name ?? ""
  return Object.hasOwn(family.members, name) && apiOfType(type) === `${family.module}.${name}` ? name : undefined
}

export interface Errors {
  /** The family's members among them, by tag. */
  readonly tags: ReadonlyArray<string>
  readonly hasOthers: boolean
  /** The tags of those others that a member has too. */
  readonly namesakes: ReadonlyArray<string>
}

export function errorsAmong(family: Family, types: ReadonlyArray<Type>): Errors {
  const others = types.filter((type) => type.kind !== "nothing" && memberOfType(family, type) === undefined)
  return {
    tags: [...new Set(types.flatMap((type) => memberOfType(family, type) ?? []))],
    hasOthers: others.length > 0,
    namesakes: others
      .map((type) => String(type.property("_tag")?.literal()))
      .filter((tag) => Object.hasOwn(family.members, tag))
  }
}

/** By the type that is written for it, which needs no checker. */
function errorsWritten(family: Family, node: Node): Errors | undefined {
  const written = definitionOf(node)
  const all = Object.keys(family.members)
  const named = (written.type === "TSUnionType" ? written.types : [written]).map((type) => {
    const api = type.type === "TSTypeReference" ? apiOf(type.typeName) : undefined
    return api === `${family.module}.${tagOf(family)}` ? all : all.filter((tag) => api === `${family.module}.${tag}`)
  })
  const tags = [...new Set(named.flat())]
  return tags.length > 0 ? { tags, hasOthers: named.some((each) => each.length === 0), namesakes: [] } : undefined
}

/** What an expression may hold. `undefined` if its type does not say. */
export function errorsIn(family: Family, node: Node): Errors | undefined {
  const type = knownTypeOf(node)
  const isVague = !type || type.kind === "unknown"
  return isVague
    ? errorsWritten(family, node)
    : errorsAmong(family, (type.kind === "parameter" ? type.apparent() : type).members())
}

/** Whether any file that uses a companion package matches. It spares other projects the checker. */
export const projectMentions = (node: Node, pattern: RegExp): boolean =>
  filesMentioning(node, pattern).some((file) => moduleOf(node).graph.host.texts.get(file)?.includes("@effect"))

export const fileMentions = (node: Node, pattern: RegExp): boolean =>
  mentions(node, "@effect") && mentions(node, pattern)

export const joined = (parts: ReadonlyArray<Part>, operator: string): Part =>
  parts.map((part, index) => (index > 0 ? [` ${operator} `, part] : part))

export function reasonTest(family: Family, tag: string, error: Part, isNegated = false): Part {
  const { test, reasons } = family.members[tag] as Member
  const reason = code`${error}.reason`
  if (test) return test(reason, isNegated)
  const tests = Object.values(reasons).map((each) => code`${reason}._tag ${isNegated ? "!==" : "==="} ${quoted(each)}`)
  return tests.length > 1 ? code`(${joined(tests, isNegated ? "&&" : "||")})` : tests
}

export const narrowedType = (family: Family, tag: string): Part =>
  code`${family.parent} & { readonly reason: ${(family.members[tag] as Member).reasonType} }`

/** A predicate for one member, among errors of which `hasOthers` says whether all are the family's. */
export function guardFor(family: Family, tag: string, place: Node, hasOthers: boolean, isNarrowing: boolean): Part {
  const test = code`${hasOthers ? code`error._tag === ${quoted(tagOf(family))} && ` : ""}${reasonTest(family, tag, "error")}`
  return (isNarrowing || hasOthers) && isTypeScript(moduleOf(place).file)
    ? code`(error): error is ${narrowedType(family, tag)} =>${newLine(1)}${test}`
    : code`(error) => ${test}`
}
