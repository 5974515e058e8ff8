// Reads of a FiberRef from a fiber at hand, or from the FiberRefs that a logger was given.
import {
  apiOf,
  code,
  isMember,
  type Node,
  onSyntax,
  type Part,
  receiver,
  type SyntaxRule
} from "../../../src/kit/index.js"

const asHashMap = (reference: string) => (fiber: Part) =>
  code`HashMap.fromIterable(Object.entries(${fiber}.getRef(${reference})))`

/** The library's own that hold another kind of value in v4, as v3 gave them. */
const READINGS: Readonly<Record<string, (fiber: Part) => Part>> = {
  "FiberRef.currentContext": (fiber) => code`${fiber}.context`,
  "FiberRef.currentLogAnnotations": asHashMap("References.CurrentLogAnnotations"),
  "FiberRef.currentTracerSpanAnnotations": asHashMap("References.TracerSpanAnnotations"),
  "FiberRef.currentLoggers": (fiber) => code`HashSet.fromIterable(${fiber}.getRef(References.CurrentLoggers))`
}

export const settingOf = (fiber: Part, ref: Node): Part =>
  READINGS[apiOf(ref) ?? ""]?.(fiber) ?? code`${fiber}.getRef(${ref})`

export const ownSettings: SyntaxRule = onSyntax(["CallExpression"], {
  api: "FiberRef.currentContext",
  becomes: "`fiber.context` for `fiber.getFiberRef(FiberRef.currentContext)`, and likewise the annotations and loggers",
  keys: ["getFiberRef"],
  isCertain: true,
  when: ({ arguments: [ref] }) => Object.hasOwn(READINGS, apiOf(ref) ?? ""),
  rewrite: ({ callee, arguments: [ref] }) =>
    ref && isMember(callee) ? settingOf(receiver(callee.object), ref) : undefined
})
