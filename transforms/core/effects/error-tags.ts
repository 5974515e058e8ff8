// Whether a tag in the code is that of one of Effect's own errors, which all have a new one.
import {
  calleeApiOf,
  closest,
  type Context,
  isCall,
  isMember,
  keyOf,
  memo,
  mentions,
  moduleOf,
  type Node,
  outermost,
  parentOf,
  type Part,
  type Type
} from "../../../src/kit/index.js"
import { tagReadFor } from "../../effect/values/tags.js"
import { apiOfType, channelsOf, knownTypeOf } from "../../effect/values/types.js"
import { stageOf } from "../streaming/pipes.js"
import { subjectTypeOf } from "./kinds.js"
import { projectMentions } from "../plain/project.js"

const STEMS = ["Timeout", "NoSuchElement", "Unknown", "IllegalArgument", "ExceededCapacity"]
export const TAGS = STEMS.map((stem) => `${stem}Exception`)
export const newTag = (tag: string): string => tag.replace(/Exception$/, "Error")

const BEFORE_OWN_TAG = /((?<!is)Tagged\w*(<[^(]*>)?\((\s*("[^"]*")?\s*\)\()?|_tag\s*=)\s*/.source
const declaring = memo((tag: string) => new RegExp(`${BEFORE_OWN_TAG}["']${tag}["']`))
const isDeclaredInProject = (tag: string, at: Node): boolean => projectMentions(moduleOf(at), declaring(tag))

const BY_TAG = /\.(catchTag|tapErrorTag|isTagged|tag|catchTags|tags|tagsExhaustive|valueTags|typeTags)$/

/** The call that picks errors by this string or key. */
export function pickerOf(place: Node): Node | undefined {
  const holder = parentOf(place)
  const call = /^(Array|Object)Expression$/.test(holder?.type ?? "") ? parentOf(holder as Node) : holder
  return BY_TAG.test(calleeApiOf(call) ?? "") ? call : undefined
}

/** The errors among which the tag at `place` picks. */
export function candidatesAt(place: Node): ReadonlyArray<Type> | undefined {
  const read = tagReadFor(place, /^(_tag|name)$/)
  if (isMember(read)) return knownTypeOf(read.object)?.apparent().members()
  const call = pickerOf(place)
  if (!isCall(call)) return undefined
  return channelsOf(subjectTypeOf(call, stageOf(call)?.previous ? undefined : call.arguments[0]))[1]?.members()
}

const hasTag = (type: Type, tag: string): boolean => type.property("_tag")?.literal() === tag
const isOurs = (type: Type): boolean => apiOfType(type)?.startsWith("Cause.") === true
const RAISES = /\b(timeout|tryPromise|try|fromNullable|Cause|Option)\b/

function mayBeRenamed(tag: string, place: Node, use: Context): boolean {
  const isName = keyOf(tagReadFor(place, /^name$/) ?? place) === "name"
  const tagged = candidatesAt(place)?.filter((type) => hasTag(type, tag)) ?? []
  if (tagged.length > 0 && tagged.every(isOurs)) return true
  if (tagged.length > 0 && !tagged.some(isOurs)) return false
  if (!isName && tagged.length === 0 && !isDeclaredInProject(tag, place)) return true
  if (mentions(place, RAISES)) {
    use.review({
      message: `Effect's "${tag}" is now "${newTag(tag)}", and it is not clear whether this means it or another error.`,
      fix: `If Effect's error can arrive here, handle "${newTag(tag)}".`
    })
  }
  return false
}

/** A project's own `TimeoutError` and Effect's now answer to one tag. */
function reportClash(tag: string, place: Node, use: Context): void {
  const old = tag.replace(/Error$/, "Exception")
  if (!isDeclaredInProject(newTag(old), place)) return
  const candidates = candidatesAt(place)
  const meet = [old, newTag(old)].every((each) => candidates?.some((type) => hasTag(type, each)))
  if (!meet && (candidates || tag !== old)) return
  use.review({
    message: `Effect's "${old}" is now tagged "${newTag(old)}", as an error of this project is. This takes both.`,
    fix: `Tell them apart with \`Cause.is${newTag(old)}\`, or give the project's error another tag.`
  })
}

export function retagged(tag: string, place: Node, use: Context, written: (tag: string) => Part): Part | undefined {
  const isRenamed = TAGS.includes(tag) && mayBeRenamed(tag, place, use)
  if (isRenamed || !TAGS.includes(tag)) reportClash(tag, place, use)
  return isRenamed ? written(newTag(tag)) : undefined
}

const declaresTag = (literal: Node): boolean => {
  const holder = parentOf(outermost(literal))
  return (
    holder?.type === "ClassProperty" ||
    (isCall(holder) && /Tagged(Error|Class|Struct)/.test(calleeApiOf(holder) ?? calleeApiOf(holder.callee) ?? ""))
  )
}

const isKey = (literal: Node): boolean => {
  const holder = parentOf(literal)
  return holder !== undefined && "key" in holder && holder.key === literal
}

/** In an import of another package, or in an enum, the word is somebody else's. */
const isForeign = (place: Node): boolean =>
  closest(place, ({ type }) => /^(Import|TSEnum)Declaration$/.test(type)) !== undefined

/** Whether a string that reads as a tag is used as one. */
export const isTagInUse = (literal: Node): boolean => !declaresTag(literal) && !isKey(literal) && !isForeign(literal)
