import {
  annotationOf,
  apiOf,
  array,
  calleeApiOf,
  closest,
  code,
  type Context,
  defineTransform,
  descendantsOf,
  expectedTypeOf,
  isCall,
  isFunction,
  literalOf,
  moduleOf,
  type Node,
  onSyntax,
  originOf,
  outermost,
  ownerOf,
  parentOf,
  type Part,
  patch,
  type Property,
  quoted,
  statementOf,
  textOf,
  typeOf,
  usesOf,
  valueOf
} from "../../src/kit/index.js"
import { askNature, natureOf } from "../effect/values/nature.js"
import { tagOwnerFor } from "../effect/values/tags.js"
import { apiOfType } from "../effect/values/types.js"
import { functionsRunBy } from "./structure/callees.js"
import { inProject } from "./structure/surroundings.js"
import { callByTag, callTaking, isHandler, isPattern } from "./structure/tag-places.js"

const TAG = "ParseError"
const DECLARES_TAG =
  /(Tagged\w*(<[^(]*>)?\((\s*("[^"]*")?\s*\)\()?|tagged(<[^(]*>)?\(|(?<!(when\w*|not|toMatchObject)\(\s*\{\s*|Ex(tract|clude)<[^;{]*\{\s*(readonly )?)_tag\s*[:=]\s*(\w+\.(Literal|tag)\()?)\s*["'`]ParseError["'`]/
const RAISES_SCHEMA_ERROR =
  /^(Schema\.((decode|encode|validate)\w*|SchemaError)|ParseResult\.(ParseError|parseError))$|^@effect\/.*\.schema[A-Z]/

const projectDeclaresTag = inProject(DECLARES_TAG)
const declaresNoSuchElement = inProject(/Tagged\w*(<[^(]*>)?\((\)\()?\s*["'`]NoSuchElementException/)

/** Which errors of this tag the code around `start` can raise, following names to their definitions. */
function sourcesAround(start: Node): { schema: boolean; own: boolean; option: boolean } {
  const sources = { schema: false, own: false, option: false }
  const reached = new Set([start])
  for (const root of reached) {
    sources.own ||= DECLARES_TAG.test(textOf(root))
    for (const node of reached.size < 200 ? descendantsOf(root) : []) {
      // A callback, which no name leads to.
      for (const fn of functionsRunBy(node)) if (isCall(parentOf(fn))) reached.add(fn)
      if (node.type !== "Identifier" && node.type !== "TSTypeReference" && !ownerOf(node)) continue
      sources.schema ||= RAISES_SCHEMA_ERROR.test(apiOf(node) ?? "")
      sources.option ||= /Option|NoSuchElement/.test(apiOf(node) ?? "")
      const origin = originOf(node)
      // A written Effect type lists the errors, whatever the code behind it raises and handles.
      const written = origin && (origin.widenedTo ?? (isFunction(origin.node) ? annotationOf(origin.node) : undefined))
      const listsErrors = written?.type === "TSTypeReference" && apiOf(written.typeName) === "Effect.Effect"
      for (const next of [listsErrors ? undefined : origin?.node, written]) if (next) reached.add(next)
    }
  }
  return sources
}

const scopeOf = (place: Node, isWhole: boolean): Node =>
  (isWhole
    ? undefined
    : closest(place, ({ type }) => /Statement$|^VariableDeclarator$/.test(type) && type !== "BlockStatement")) ??
  statementOf(place)

/** Of the errors with this tag that the type checker sees arrive, whether each is Schema's. */
function askWhose(error: Node | undefined, handler: Node | undefined): Array<boolean> {
  const type = error ? typeOf(error) : handler && expectedTypeOf(handler)?.signatures()[0]?.parameters()[0]
  const tagged = type
    ?.apparent()
    .members()
    .filter((member) => member.property("_tag")?.literal() === TAG)
  return tagged?.map((member) => apiOfType(member) === "ParseResult.ParseError") ?? []
}

interface Handling {
  /** An expression that holds the error, or the function that is given it. */
  readonly error?: Node | undefined
  readonly handler?: Node | undefined
  readonly replacement: Part
  /** What takes Schema's error beside the project's own. */
  readonly forBoth?: Part | undefined
}

function retag(place: Node, { handler, replacement, forBoth, ...given }: Handling, use: Context): Part | undefined {
  const hasRival = projectDeclaresTag(moduleOf(place))
  const error = given.error ?? (hasRival && isFunction(handler) ? handler.params[0] : undefined)
  const nature = error && natureOf(error)
  if (nature === "schema error") return replacement
  const { schema, own } = sourcesAround(scopeOf(place, error !== undefined))
  if (own && !schema) return undefined
  if (!own && (schema || !hasRival)) {
    const isOfEffect = schema || !error || (nature ?? askNature(error)) === "schema error"
    if (isOfEffect) return replacement
    // What is only known as an Error may be Schema's.
    if ((nature ?? askNature(error)) && typeOf(error)?.text() !== "Error") return undefined
  }
  const whose = askWhose(error, handler)
  if (whose.length > 0 && !whose.includes(true)) return undefined
  if (whose.length > 0 && (forBoth || !whose.includes(false))) return whose.includes(false) ? forBoth : replacement
  return use.manual({
    message:
      'Schema\'s error is now tagged "SchemaError", and it is not clear whether this tag means it or another error.',
    fix: 'If Schema\'s error can arrive here, handle "SchemaError".'
  })
}

function withTagKey(property: Property, name: string): Part {
  const key = literalOf(property.key) === undefined ? name : quoted(name)
  return property.type === "ObjectProperty" && property.shorthand
    ? code`${key}: ${property.value}`
    : patch(property, [[property.key, key]])
}

/** How a string, or a name for it, is used as a tag. */
function handlingOf(tag: Node): Omit<Handling, "replacement"> | undefined {
  const call = callByTag(tag)
  if (call) return { handler: call.arguments.at(-1) }
  const error = tagOwnerFor(tag, /^(_tag|name)$/)
  return error ? { error } : isPattern(tag) ? {} : undefined
}

function retagString(tag: Node, use: Context): Part | undefined {
  const replacement = quoted("SchemaError")
  const holder = parentOf(outermost(tag))
  if (holder?.type === "ArrayExpression" && holder.elements.some((each) => each && literalOf(each) === "SchemaError"))
    return undefined
  const place = holder?.type === "VariableDeclarator" ? usesOf(holder.id).find(handlingOf) : tag
  const handling = place && handlingOf(place)
  if (!place || !handling) return undefined
  const isAlone =
    calleeApiOf(holder) === "Effect.catchTag" && isCall(holder) && holder.arguments.filter(literalOf).length === 1
  return retag(
    place,
    { ...handling, replacement, forBoth: isAlone ? array([quoted(TAG), replacement]) : undefined },
    use
  )
}

export default defineTransform({
  id: "error-tags",
  kind: "rename",
  summary: 'The tag "ParseError" becomes "SchemaError" where it means Schema\'s error',
  syntax: [
    onSyntax(["StringLiteral"], {
      api: '"ParseError"',
      becomes:
        '`"SchemaError"` in `catchTag`, `Match` and comparisons with `_tag`. A project\'s own error of that tag is left alone',
      example:
        'Effect.runSync(Schema.decodeUnknown(User)(1).pipe(Effect.catchTag("ParseError", () => Effect.succeed(0))))',
      isCertain: true,
      keys: [TAG],
      rewrite: retagString
    }),
    onSyntax(["ObjectProperty", "ObjectMethod"], {
      api: '"ParseError"',
      becomes: "`SchemaError` as a key of `catchTags` and `Match.tags`",
      example:
        "Effect.runSync(Effect.catchTags(Schema.decodeUnknown(User)(1), { ParseError: () => Effect.succeed(0) }))",
      isCertain: true,
      keys: [TAG],
      when: isHandler,
      rewrite: (property, use) =>
        retag(
          callTaking(parentOf(property) as Node) ?? property,
          { handler: valueOf(property), replacement: withTagKey(property, "SchemaError") },
          use
        )
    }),
    onSyntax(["StringLiteral", "ObjectProperty", "ObjectMethod"], {
      api: '"NoSuchElementException"',
      becomes: '`"NoSuchElementError"` where the failure of an Option is caught by its tag',
      isCertain: true,
      keys: ["NoSuchElementException"],
      when: (node) =>
        node.type === "StringLiteral" ? (callByTag(node) ?? tagOwnerFor(node)) !== undefined : isHandler(node),
      rewrite: (node) => {
        if (declaresNoSuchElement(moduleOf(node)) || !sourcesAround(statementOf(node)).option) return undefined
        return node.type === "StringLiteral" ? quoted("NoSuchElementError") : withTagKey(node, "NoSuchElementError")
      }
    })
  ]
})
