// Writes the read or the call of a service's member, which v3 allowed on the tag itself.
import {
  argumentRange,
  type Call,
  code,
  type Context,
  hole,
  isCall,
  isSpread,
  isTypeScript,
  keyOf,
  member,
  moduleOf,
  type Node,
  outermost,
  parentOf,
  type Part,
  quoted,
  receiver,
  textOf,
  verbatim
} from "../../../src/kit/index.js"
import { freeName, pipeAround } from "../plain/duals.js"
import type { Lift, Member } from "./members.js"
import { isVolatile, mustStay } from "./timing.js"

export interface Access extends Member {
  readonly tag: Node
  readonly name: string
  /** The code that it stands in, where new names must shadow nothing. */
  readonly place: Node
}

const RESERVED = /^(default|import|export|package|class|function|interface|new|delete|case|enum|static|public|private)$/

/** `users` for `Users`, `db` for `DB`. */
function parameterFor({ tag, place }: Access): string {
  const own = tag.type === "Identifier" ? tag.name : (keyOf(tag) ?? "service")
  const name = own.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (initials) => initials.toLowerCase())
  return freeName(place, RESERVED.test(name) ? "service" : name)
}

export function lifted(lift: Lift | undefined, part: Part): Part {
  const [before = "", after = ""] = lift === undefined || lift === "value" ? [] : lift.split("$x")
  return [before, part, after]
}

export function reportUnknown(use: Context): void {
  use.review({
    message: "Without its type, it is not known whether this gives an Effect, which `use` requires in v4.",
    fix: "For a plain value write `useSync`; for a Promise add `Effect.tryPromise`. With effect 3 installed, the run decides this itself.",
    oncePerDeclaration: true
  })
}

/** `Tag.use((service) => service.name(args))`. */
export function using(access: Access, args?: Part): Part {
  const parameter = verbatim(parameterFor(access))
  const read = [member(parameter, access.name), args === undefined ? "" : code`(${args})`]
  const method = access.lift === "value" ? "useSync" : "use"
  return code`${receiver(access.tag)}.${method}((${parameter}) => ${lifted(access.lift, read)})`
}

/** The call of an accessor. v3 evaluated its arguments at once, and only once. */
export function calling(access: Access, call: Call): Part {
  const args = hole(argumentRange(call))
  const isYielded = parentOf(outermost(call))?.type === "YieldExpression"
  if (!call.arguments.some(mustStay) && (isYielded || !call.arguments.some(isVolatile))) return using(access, args)
  if (isYielded && !access.lift?.includes("=>")) {
    const direct = code`${member(code`(yield* ${access.tag})`, access.name)}(${args})`
    return access.lift === "value" ? code`Effect.succeed(${direct})` : lifted(access.lift, direct)
  }
  const names = call.arguments
    .map((arg, index) => (isSpread(arg) ? "..." : "") + freeName(call, access.parameters?.[index] ?? `arg${index + 1}`))
    .join(", ")
  return code`((${verbatim(names)}) => ${using(access, verbatim(names))})(${args})`
}

/** Whether a function in place of `node` learns the type of its parameter there. */
function isTypedByPlace(node: Node): boolean {
  const call = parentOf(node)
  return isCall(call) && (call.arguments.indexOf(node as never) > 0 || pipeAround(call) !== undefined)
}

/** An accessor that is passed on or stored, as a function. */
export function asFunction(access: Access): Part {
  const { parameters = [undefined], place, tag, name } = access
  const [only] = parameters
  if (parameters.length === 0) return code`() => ${using(access, "")}`
  if (parameters.length === 1 && only !== undefined && isTypedByPlace(place)) {
    const parameter = verbatim(freeName(place, only === parameterFor(access) ? "input" : only))
    return code`(${parameter}) => ${using(access, parameter)}`
  }
  const type = isTypeScript(moduleOf(place).file)
    ? code`: Parameters<typeof ${verbatim(textOf(tag))}.Service[${quoted(name)}]>`
    : ""
  return code`(...args${type}) => ${using(access, "...args")}`
}
