// v4 compiles unknown annotation keys and then ignores them, so each v3 key that does something needs a new home.
import {
  asValue,
  call,
  calleeApiOf,
  code,
  constantApiOf,
  copied,
  definitionOf,
  indentationAt,
  isFunction,
  keyOf,
  moduleOf,
  type Node,
  type NodeOf,
  objectLiteral,
  parentOf,
  type Part,
  piped,
  type Property,
  rangeOf,
  soleResultOf,
  type Step,
  textOf,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { optionIn } from "../../effect/shapes/api-shapes.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { shapeOf } from "../../effect/shapes/shapes.js"
import { message } from "./messages.js"
import { callable, type Outcome, type Place, readsParameters } from "./outcome.js"

const PLAIN_KEYWORDS = new Set([
  "format",
  "contentEncoding",
  "contentMediaType",
  "readOnly",
  "writeOnly",
  "title",
  "description"
])

function jsonSchema(property: Property, { use, target, subject }: Place): Outcome {
  use.note("json-schema")
  const value = valueOf(property)
  const literal = objectLiteral(value)
  if (target === "filter" || subject?.madeBy === "filter")
    return { entries: [code`toJsonSchema: () => ${literal ? code`(${value})` : value}`] }
  const siblings = (parentOf(property) as NodeOf<"ObjectExpression">).properties.map(keyOf)
  const isPlain = (entry: Node): boolean => PLAIN_KEYWORDS.has(keyOf(entry) ?? "") && !siblings.includes(keyOf(entry))
  if (literal && literal.properties.length > 0 && literal.properties.every(isPlain))
    return { entries: literal.properties }
  use.review(
    {
      message: "v4 ignores the `jsonSchema` annotation, so this override is missing from generated JSON Schema.",
      fix: "Use keys that v4 knows, such as `format`, or add a check with a `toJsonSchema` annotation."
    },
    property
  )
  return undefined
}

const derived =
  (name: "Formatter" | "Equivalence") =>
  (property: Property, { use, target }: Place): Outcome => {
    const value = valueOf(property)
    const fn = definitionOf(value)
    if (isFunction(fn) && fn.params.length > 0) {
      return use.manual(
        {
          message: "v4 ignores this key, and hands a declaration's type parameters over as one array.",
          fix: `Rename it to \`to${name}\`, and take \`([a, b])\` instead of \`(a, b)\`.`
        },
        property
      )
    }
    return target === "declaration"
      ? { entries: [code`to${name}: ${asValue(value)}`] }
      : { step: piped(call(`Schema.overrideTo${name}`, asValue(value))) }
  }

function decodingFallback(property: Property, { use }: Place): Outcome {
  const value = unwrap(valueOf(property))
  const body = soleResultOf(value)
  const [fallback] =
    body && /^(Effect|ParseResult)\.succeed$|^(Either\.right|Result\.succeed)$/.test(calleeApiOf(body) ?? "")
      ? (unwrap(body) as NodeOf<"CallExpression">).arguments
      : []
  use.review(
    {
      message: "v3 also applied the fallback in `is`, `validate*` and `make`; v4 applies it only when decoding.",
      fix: "Check callers that pass invalid values to those."
    },
    property
  )
  const fn = definitionOf(value)
  if (readsParameters(fn)) {
    use.manual(
      {
        message: "The fallback now receives a v4 issue, which has other tags and no `actual`.",
        fix: "Adapt what it reads from the issue; `SchemaIssue.makeFormatterDefault()(issue)` gives its text."
      },
      property
    )
  }
  const [parameter] = isFunction(fn) ? fn.params : [fn]
  const result = fallback ? code`Effect.succeedSome(${fallback})` : body && code`Effect.asSome(${body})`
  const recover = result
    ? code`(${parameter && readsParameters(fn) ? parameter : ""}) => ${result}`
    : code`(${parameter ? "issue" : ""}) => Effect.asSome(${callable(value)}(${parameter ? "issue" : ""}))`
  return { step: piped(call("Schema.catchDecoding", recover)) }
}

/** v3 made such a schema a transformation, and dropped its parse options on the type side. */
const convertsAsAWhole = ({ form, fields, hasRenamedKeys, hasChecks }: Shape): boolean =>
  !hasChecks &&
  (form === "transformation" ||
    (form === "struct" && (hasRenamedKeys === true || [...fields.values()].some(({ key }) => key === "transformed"))))

export function parsingWith(options: Part, written: Node, subject: Shape | undefined): Step {
  const isDropped =
    subject !== undefined && convertsAsAWhole(subject) && optionIn(written, "onExcessProperty") !== undefined
  return piped(call("SchemaCompat.parseWith", options, ...(isDropped ? ["{ typeSide: false }"] : [])))
}

function parseOptions(property: Property, { use, target, subject }: Place): Outcome {
  if (
    parentOf(parentOf(property) as Node) === use.node &&
    shapeOf(use.node)?.form === "class" &&
    target === "declaration"
  ) {
    use.review(
      {
        message:
          "v3 applied a class's own parse options in `new` and `make`, not when decoding. v4 applies them nowhere, so they were dropped.",
        fix: "If the constructor must go by them, pass it `{ parseOptions }` as its second argument."
      },
      property
    )
    return { entries: [] }
  }
  const helper = helperOr(use, "parseWith", {
    differs: "v4 ignores the `parseOptions` annotation; the options must be passed at each call."
  })
  return helper === undefined ? undefined : { step: parsingWith(valueOf(property), valueOf(property), subject) }
}

const ignored =
  (what: string, fix: string) =>
  (property: Property, { use }: Place): Outcome => {
    use.review({ message: `v4 ignores this annotation, so ${what}.`, fix }, property)
    return undefined
  }

export const specialKeys: Readonly<Record<string, (property: Property, place: Place) => Outcome>> = {
  message: (property, place) => message("message", { value: valueOf(property), at: property }, place),
  missingMessage: (property, place) => message("messageMissingKey", { value: valueOf(property), at: property }, place),
  jsonSchema,
  pretty: derived("Formatter"),
  equivalence: derived("Equivalence"),
  decodingFallback,
  parseOptions,
  arbitrary: (property, { use }) => {
    use.review(
      {
        message:
          "The `arbitrary` annotation was commented out: v4 ignores it and does not use fast-check. Generated test values no longer follow it.",
        fix: "Constrain the schema with checks, or give a declaration `toCodecArbitrary`."
      },
      property
    )
    const indentation = indentationAt(moduleOf(property).text, rangeOf(property).start)
    const text = textOf(property).replaceAll("\r\n", "\n").replaceAll(`\n${indentation}`, "\n").replaceAll("*/", "*\\/")
    return { comment: copied(property, `/* ${text} */`) }
  },
  parseIssueTitle: ignored(
    "errors no longer carry the title",
    "Delete it, or add the context where the error is handled."
  ),
  concurrency: ignored("parts are parsed one after another", "Pass `concurrency` as a parse option."),
  batching: ignored("it no longer controls request batching", "Delete it.")
}

/** The name of an entry that does something, whether it is written by name or as the library's symbol. */
export function specialKeyOf(entry: Node): string | undefined {
  const symbol = "computed" in entry && entry.computed && "key" in entry ? constantApiOf(entry.key) : undefined
  const id = /^SchemaAST\.(\w+)AnnotationId$/.exec(symbol ?? "")?.[1]?.toLowerCase()
  return Object.keys(specialKeys).find((key) => key === keyOf(entry) || key.toLowerCase() === id)
}
