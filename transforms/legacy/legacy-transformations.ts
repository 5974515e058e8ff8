import {
  bindingOf,
  call,
  code,
  definitionOf,
  isFunction,
  isLaidOutInLines,
  keyOf,
  list,
  type Node,
  objectLiteral,
  objectOf,
  onSyntax,
  type Part,
  patch,
  type PlainRule,
  type Replacement,
  rootOf,
  sequence,
  table,
  textOf,
  typeArgumentsOf,
  unwrap,
  type Use,
  valueOf
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hiddenArguments } from "./old-api/define.js"
import { inOldPackage } from "./old-api/names.js"
import { adapted } from "./reading/callbacks.js"
import { codecOptions } from "./reading/codec-options.js"
import { failingWithIssues, isOwnCallback, sharedCallback } from "./reading/failing-callbacks.js"
import { pipeAround } from "./reading/steps.js"
import { isBefore, mayBeBefore } from "./releases/release.js"

const UNARY_GLOBAL =
  /^(String|Number|Boolean|BigInt|(Number\.)?parseFloat|JSON\.parse|(de|en)codeURI(Component)?|atob|btoa)$/

/** `transform` now passes a second argument, which `parseInt` would take for a radix. */
function unary(use: Use, callback: Node): Part {
  const definition = definitionOf(callback)
  if (isFunction(definition)) {
    const required = definition.params.filter((each) => each.type !== "AssignmentPattern" && !isOptional(each))
    if (required.length > 1 && definition.params.every(({ type }) => type !== "RestElement")) {
      use.manual(
        {
          message: "The callbacks of `transform` no longer get the parse options and the AST.",
          fix: "Use `Schema.transformOrFail`, and return `ParseResult.succeed(...)`."
        },
        callback
      )
      return callback
    }
    if (definition.params.length < 2 || definition === unwrap(callback)) return callback
  } else {
    const root = rootOf(definition)
    if (root.type !== "Identifier" || bindingOf(root) || UNARY_GLOBAL.test(textOf(definition))) return callback
  }
  return adapted(callback, ["value"], (result) => result)
}

const isOptional = (parameter: Node): boolean => "optional" in parameter && parameter.optional === true

/** For the releases that took `{ decode, encode }`, but passed one argument. */
function withUnaryCallbacks(use: Use): Part | undefined {
  const properties = mayBeBefore(use, "0.69") ? (objectLiteral(use.args.at(-1))?.properties ?? []) : []
  const replacements = properties.flatMap((property): Array<Replacement> => {
    const key = keyOf(property) ?? ""
    if (property.type !== "ObjectProperty" || !/^(de|en)code$/.test(key)) return []
    const callback = unary(use, valueOf(property))
    return callback === property.value ? [] : [[property, code`${key}: ${callback}`]]
  })
  return replacements.length > 0 ? patch(use.node, replacements) : undefined
}

const isSettings = (node: Node | undefined): boolean => objectOf(node) !== undefined

function transformation(use: Use, to: string): Part | undefined {
  const { args } = use
  const isNewName = use.api.endsWith(`.${to}`)
  if (!use.isCalled || args.some(({ type }) => type === "SpreadElement"))
    return !isNewName || isBefore(use, "0.65")
      ? hiddenArguments(use, `Schema.${to}(from, to, { decode, encode })`)
      : undefined
  const isPositional =
    args.length > 3 ||
    (args.length === 3 && !isSettings(args[2]) && (!isNewName || pipeAround(use.node) || isBefore(use, "0.65")))
  if (!isPositional) return to === "transform" ? withUnaryCallbacks(use) : undefined

  const last = args.length === 5 || (args.length === 4 && isSettings(args[3])) ? args.at(-1) : undefined
  const positional = last ? args.slice(0, -1) : args
  const callbacks = positional.slice(-2) as [Node, Node]
  // From 0.35 to 0.44 the results were not type-checked, and a last argument held annotations.
  const isLoose = mayBeBefore(use, "0.45") && !isBefore(use, "0.35") && isBefore(use, "0.45")
  const settings = isLoose ? ["strict: false"] : last ? (objectLiteral(last)?.properties ?? [code`...${last}`]) : []
  const adapt = (callback: Node): Part => {
    if (to === "transform") return unary(use, callback)
    const shared = mayBeBefore(use, "0.61") ? sharedCallback(callback) : callback
    return shared !== callback && isBefore(use, "0.61") ? shared : callback
  }
  if (typeArgumentsOf(use.node).length > 0) use.note("type-arguments")
  const parts = [...positional.slice(0, -2), codecOptions(callbacks, adapt, settings)]
  const result = sequence(`Schema.${to}`, list("(", parts, ")", isLaidOutInLines(args[0])))
  return isLoose && last ? sequence(result, call(".annotations", last)) : result
}

const transformationRule = (to: string): PlainRule => ({
  becomes: `\`Schema.${to}(from, to, { decode, encode })\``,
  rewrite: (use) => transformation(use, to)
})

const betweenOptionals = (_: unknown, api: string): PlainRule => ({
  becomes: `\`${api}(from, to, { decode, encode })\``,
  rewrite: (use) => {
    const [from, to, decode, encode, annotations] = use.args
    if (!from || !to || !decode || !encode)
      return use.args.length < 3 && isBefore(use, "0.65")
        ? hiddenArguments(use, `${api}(from, to, { decode, encode })`)
        : undefined
    const parts = [from, to, codecOptions([decode, encode], (callback) => callback)]
    const result = sequence(use.callee, list("(", parts, ")", isLaidOutInLines(from)))
    return annotations ? sequence(result, call(".annotations", annotations)) : result
  }
})

function declaration(use: Use): Part | undefined {
  const [parameters, decode, encode, ...annotations] = use.args
  if (!parameters || !decode || !encode || isSettings(decode)) return undefined
  if (isBefore(use, "0.61"))
    return use.manual({
      message: "`declare` no longer takes a stand-in type, and has a parser for each direction.",
      fix: "Write `Schema.declare(guard, annotations)`, or `Schema.declare(typeParameters, { decode, encode }, annotations)` with parsers that fail with an issue."
    })
  if (isSettings(encode) || !isBefore(use, "0.65")) return undefined
  const parts = [parameters, codecOptions([decode, encode], (callback) => callback), ...annotations]
  return sequence(use.callee, list("(", parts, ")", isLaidOutInLines(parameters)))
}

export default defineLegacy({
  id: "legacy-transformations",
  summary: "Passes a transformation's callbacks as { decode, encode }, failing with an issue",
  rules: {
    "Schema.transform": {
      ...transformationRule("transform"),
      example: writtenFor("0.64.20", "Schema.transform(Schema.string, Schema.number, parseInt, String)")
    },
    ...table(
      "Schema",
      { "transformOrFail transformResult transformEffect transformEither": "transformOrFail" },
      transformationRule
    ),
    ...table("Schema", { "optionalToRequired optionalToOptional": "" }, betweenOptionals),
    "Schema.declare": {
      becomes: "`Schema.declare(typeParameters, { decode, encode })`; before 0.61, a `manual` finding",
      rewrite: declaration
    }
  },
  syntax: [
    onSyntax(["ArrowFunctionExpression", "FunctionExpression", "FunctionDeclaration"], {
      api: inOldPackage("Schema.transformOrFail.callback"),
      becomes: "Before 0.61, a callback that failed with a ParseError fails with the issue in it",
      example: writtenFor(
        "0.60.7",
        "Schema.transformOrFail(Schema.string, Schema.number, (text) => Schema.parse(Schema.NumberFromString)(text), (n) => ParseResult.succeed(String(n)))"
      ),
      rewrite: (fn, context) => {
        const result = mayBeBefore(context, "0.61") && isOwnCallback(fn) ? failingWithIssues(fn) : undefined
        return result && isBefore(context, "0.61") ? result : undefined
      }
    })
  ]
})
