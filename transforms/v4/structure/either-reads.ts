// The part of the `either-to-result` transform that reads an Either's tag and sides.
import {
  annotationOf,
  apiOf,
  type Call,
  calleeApiOf,
  closest,
  code,
  type Context,
  descendantsOf,
  importsApi,
  importsLibrary,
  isCall,
  isFunction,
  isMember,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type Property,
  quoted,
  type Replacement,
  statementOf,
  type SyntaxRule,
  targetOf,
  textOf,
  typeArgumentsOf
} from "../../../src/kit/index.js"
import { isReachedByEither } from "../../effect/values/eithers.js"
import { askNature, isRunnerResult, type Nature, natureOf } from "../../effect/values/nature.js"
import { destructured, tagOwnerFor } from "../../effect/values/tags.js"
import { inProject } from "./surroundings.js"

/** Under `--either exit`, what a runner returns is an Exit, not a Result. */
export const isExit = (value: Node | undefined, use: Context): boolean =>
  use.options.either === "exit" && value !== undefined && isRunnerResult(value)
export const exitAdvice = {
  message: "This value is now an Exit, whose failure holds a Cause instead of the error.",
  fix: "Use the `Exit` module; `Cause.squash(exit.cause)` gives the error."
}

export const withKey = (property: Property, key: string): Replacement =>
  property.type === "ObjectProperty" && property.shorthand
    ? [property, code`${key}: ${property.value}`]
    : [property.key, key]

const MENTIONS_EITHER = /either|["'](Left|Right)["']/i
const projectHasEithers = inProject(/\b(Either\b|either\b|(code|validate)(Unknown)?Either)/)

function natureFor(value: Node): Nature | undefined {
  const seen = natureOf(value.type === "ObjectPattern" ? (annotationOf(value) ?? value) : value)
  if (seen !== undefined) return seen
  if (isReachedByEither(value)) return "either"
  return MENTIONS_EITHER.test(moduleOf(value).text) ? askNature(value) : "other"
}

const unsure = {
  message: "Neither the bindings nor the types tell whether this value is an Either.",
  fix: 'If it is, use "Failure", "Success", `.failure` and `.success`.',
  api: "Either"
}

const isSideTag = (node: Node): boolean => /^(Left|Right)$/.test(String(literalOf(node)))

/** Such a value is reported where its tag is tested. */
const hasTagTest = (value: Node): boolean =>
  descendantsOf(statementOf(value)).some((tag) => {
    const owner = tag.type === "StringLiteral" && isSideTag(tag) ? tagOwnerFor(tag) : undefined
    return owner !== undefined && textOf(owner) === textOf(value)
  })

/** The new name of `.left` or `.right` on `value`, if that is an Either. */
function sideOf(value: Node, key: string | undefined, use: Context): string | undefined {
  const nature = natureFor(value)
  const module = moduleOf(value)
  const meetsEithers = importsApi(module, /^Either(\.|$)/) || module.identifiers.has("either")
  if (nature === undefined && meetsEithers && !hasTagTest(value)) return use.manual(unsure)
  if (nature !== "either") return undefined
  if (isExit(value, use)) return key === "right" ? "value" : use.manual(exitAdvice)
  return key === "right" ? "success" : "failure"
}

/** What `Match.value(x).pipe(...)` or `Match.type<T>().pipe(...)` looks at, for one of its cases. */
function matchedBy(step: Node): Node | undefined {
  const pipe = parentOf(step)
  const start = isCall(pipe) ? (isMember(pipe.callee) ? pipe.callee.object : pipe.arguments[0]) : undefined
  if (!isCall(start)) return undefined
  return calleeApiOf(start) === "Match.value"
    ? start.arguments[0]
    : calleeApiOf(start) === "Match.type"
      ? typeArgumentsOf(start)[0]
      : undefined
}

/** The call in which `"Left"` is a tag to look for, alone or in a pattern or a test's expectation. */
function callLookingFor(tag: Node): Call | undefined {
  const holder = parentOf(tag) as Node
  if (isCall(holder)) return /^(Match\.tag|Predicate\.isTagged)$/.test(calleeApiOf(holder) ?? "") ? holder : undefined
  const call =
    keyOf(holder) === "_tag"
      ? closest(holder, ({ type }) => !/^(ObjectProperty|(Object|Array)Expression)$/.test(type))
      : undefined
  if (!isCall(call)) return undefined
  const isExpected = /^to\w*(Equal|MatchObject)$/.test(keyOf(call.callee) ?? "") && /either/i.test(moduleOf(call).text)
  return isExpected || calleeApiOf(call)?.startsWith("Match.") ? call : undefined
}

/** The Either that a pattern is the handler's parameter for, in `Match.tag("Left", ({ left }) => ...)`. */
function matchedFor(value: Node): Node {
  const target = targetOf(value)
  const handler = parentOf(target?.kind === "binding" ? target.id : value)
  const step = isFunction(handler) ? parentOf(handler) : undefined
  return (step && calleeApiOf(step) === "Match.tag" && matchedBy(step)) || value
}

function retag(node: NodeOf<"StringLiteral">, use: Context): Part | undefined {
  const call = callLookingFor(node)
  const value = call ? (parentOf(node) === call ? matchedBy(call) : undefined) : tagOwnerFor(node)
  if (!call && !value) return undefined
  const nature = value && natureFor(value)
  if (nature === undefined && (importsLibrary(moduleOf(node)) || projectHasEithers(moduleOf(node))))
    return use.manual(unsure)
  return nature === "either" ? quoted(node.value === "Left" ? "Failure" : "Success") : undefined
}

const SIDES = ["left", "right"]

export const eitherReads: ReadonlyArray<SyntaxRule> = [
  onSyntax(["MemberExpression", "OptionalMemberExpression"], {
    api: "either.left",
    becomes: "`.failure`, and `.right` becomes `.success`",
    example: "[Either.left(1)].map((e) => Either.isLeft(e) && e.left)",
    isCertain: true,
    keys: SIDES,
    when: (node) => apiOf(node.object) === undefined,
    rewrite: (node, use): Part | undefined => {
      const side = sideOf(matchedFor(node.object), keyOf(node), use)
      return side && patch(node, [[node.property, node.computed ? quoted(side) : side]])
    }
  }),
  onSyntax(["ObjectProperty"], {
    api: "either.left",
    becomes: "Likewise when destructured",
    isCertain: true,
    keys: SIDES,
    within: ["ObjectPattern"],
    rewrite: (property, use) => {
      const side = sideOf(matchedFor(destructured(property)), keyOf(property), use)
      return side && patch(property, [withKey(property, side)])
    }
  }),
  onSyntax(["StringLiteral"], {
    api: "either.left",
    becomes: 'Likewise in `"left" in value`',
    isCertain: true,
    keys: SIDES,
    within: ["BinaryExpression"],
    rewrite: (key, use) => {
      const test = parentOf(key) as NodeOf<"BinaryExpression">
      const side = test.operator === "in" ? sideOf(test.right, key.value, use) : undefined
      return side && quoted(side)
    }
  }),
  onSyntax(["StringLiteral"], {
    api: "either._tag",
    becomes:
      '`"Failure"` for `"Left"`, and `"Success"` for `"Right"`. Each test of a value that may be an Either is reported',
    example: 'Either.right(1)._tag === "Right"',
    isCertain: true,
    keys: ["Left", "Right"],
    rewrite: retag
  })
]
