// The part of the `either-to-result` transform that reads an Either's tag and sides.
import {
  annotationOf,
  apiOf,
  calleeApiOf,
  code,
  type Context,
  descendantsOf,
  importsApi,
  importsLibrary,
  isCall,
  keyOf,
  literalOf,
  type Member,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  perModule,
  type Property,
  quoted,
  type Replacement,
  statementOf,
  type SyntaxRule,
  textOf
} from "../../../src/kit/index.js"
import { isReachedByEither } from "../../effect/values/eithers.js"
import { askNature, isRunnerResult, type Nature, natureOf } from "../../effect/values/nature.js"
import { destructured, tagOwnerFor } from "../../effect/values/tags.js"
import { BY_CASES, callLookingFor, matchedBy, matchedFor } from "./either-matches.js"
import { inFile, inProject } from "./surroundings.js"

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

export const mentionsEither = inFile(/either|["'](Left|Right)["']/i)
const MENTIONS_SIDES = /["'`](Left|Right)["'`]/
const projectHasEithers = inProject(/\b(Either\b|either\b|(code|validate)(Unknown)?Either)/)

function natureFor(value: Node): Nature | undefined {
  const seen = natureOf(value.type === "ObjectPattern" ? (annotationOf(value) ?? value) : value)
  if (seen !== undefined) return seen
  if (isReachedByEither(value)) return "either"
  return mentionsEither(moduleOf(value)) ? askNature(value) : "other"
}

const unsure = {
  message: "Neither the bindings nor the types tell whether this value is an Either.",
  fix: 'If it is, use "Failure", "Success", `.failure` and `.success`.',
  api: "Either"
}

const isSideTag = (node: Node): boolean => /^(Left|Right)$/.test(String(literalOf(node)))

/** The values whose tag a file compares with "Left" or "Right". */
const testedIn = perModule(({ program, text }): Array<Node> =>
  MENTIONS_SIDES.test(text)
    ? descendantsOf(program).flatMap(
        (tag) => (tag.type === "StringLiteral" && isSideTag(tag) && tagOwnerFor(tag)) || []
      )
    : []
)

/** Such a value is reported where its tag is tested. */
const hasTagTest = (value: Node): boolean =>
  testedIn(moduleOf(value)).some(
    (owner) => statementOf(owner) === statementOf(value) && textOf(owner) === textOf(value)
  )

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

const newTag = (old: string | undefined): string => (old === "Left" ? "Failure" : "Success")

/** `value` is `undefined` where a tag is looked for, but not in what. */
function hasNewTags(value: Node | undefined, use: Context): boolean {
  const module = moduleOf(use.node)
  const nature = value && natureFor(value)
  if (nature === undefined && (importsLibrary(module) || projectHasEithers(module))) use.manual(unsure)
  return nature === "either"
}

function retag(tag: NodeOf<"StringLiteral">, use: Context): Part | undefined {
  const call = callLookingFor(tag)
  const pattern = parentOf(parentOf(tag) as Node)
  const isAlone =
    parentOf(tag) === call ||
    (pattern?.type === "ObjectExpression" && pattern.properties.length === 1 && parentOf(pattern) === call)
  const value = call ? (isAlone ? matchedBy(call) : undefined) : tagOwnerFor(tag)
  return (call ?? value) && hasNewTags(value, use) ? quoted(newTag(tag.value)) : undefined
}

/** A tag that is printed, stored or used as a key. */
function reviewTag({ object: value }: Member, use: Context): undefined {
  const module = moduleOf(value)
  if (!mentionsEither(module) || testedIn(module).includes(value)) return
  const holder = parentOf(use.node)
  if (holder?.type === "BinaryExpression" && /^[!=]==?$/.test(holder.operator)) return
  if (natureOf(value) !== "either" && (natureOf(value) !== undefined || !isReachedByEither(value))) return
  use.review({
    message: 'This tag is now "Failure" or "Success", and what becomes of it is not seen here.',
    fix: 'Update whatever expects "Left" or "Right".'
  })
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
  }),
  onSyntax(["ObjectProperty", "ObjectMethod"], {
    api: "either._tag",
    becomes: "Likewise as the keys of `Match.tags` and its kin",
    isCertain: true,
    keys: ["Left", "Right"],
    rewrite: (entry, use) => {
      const call = parentOf(parentOf(entry) as Node)
      const isCase = isCall(call) && BY_CASES.test(calleeApiOf(call) ?? "")
      return isCase && hasNewTags(matchedBy(call), use)
        ? patch(entry, [withKey(entry, newTag(keyOf(entry)))])
        : undefined
    }
  }),
  onSyntax(["MemberExpression", "OptionalMemberExpression"], {
    api: "either._tag",
    becomes: "A `review` finding where the tag is used for more than a test",
    keys: ["_tag"],
    rewrite: reviewTag
  })
]
