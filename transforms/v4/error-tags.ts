import {
  apiOf,
  calleeApiOf,
  closest,
  code,
  type Context,
  defineTransform,
  descendantsOf,
  type Module,
  isCall,
  isFunction,
  isMember,
  literalOf,
  moduleOf,
  type Node,
  onSyntax,
  originOf,
  ownerOf,
  parentOf,
  type Part,
  patch,
  quoted,
  statementOf,
  textOf
} from "../../src/kit/index.js"
import { askNature, natureOf } from "../effect/values/nature.js"
import { tagReadFor } from "../effect/values/tags.js"

const TAG = "ParseError"
const DECLARES_TAG =
  /(Tagged\w*(<[^(]*>)?\((\s*("[^"]*")?\s*\)\()?|tagged(<[^(]*>)?\(|_tag\s*[:=]\s*(\w+\.(Literal|tag)\()?)\s*["'`]ParseError["'`]/
const RAISES_SCHEMA_ERROR =
  /^(Schema\.((decode|encode|validate)\w*|SchemaError)|ParseResult\.(ParseError|parseError))$|^@effect\/.*\.schema[A-Z]/

const declaring = new WeakMap<Module["graph"], boolean>()

function projectDeclaresTag({ graph }: Module): boolean {
  const declares = declaring.get(graph) ?? [...graph.host.texts.values()].some((text) => DECLARES_TAG.test(text))
  declaring.set(graph, declares)
  return declares
}

/** Which errors of this tag the code around `start` can raise, following names to their definitions. */
function sourcesAround(start: Node): { schema: boolean; own: boolean } {
  const sources = { schema: false, own: false }
  const reached = new Set([start])
  for (const root of reached) {
    sources.own ||= DECLARES_TAG.test(textOf(root))
    for (const node of reached.size < 200 ? descendantsOf(root) : []) {
      if (node.type !== "Identifier" && node.type !== "TSTypeReference" && !ownerOf(node)) continue
      sources.schema ||= RAISES_SCHEMA_ERROR.test(apiOf(node) ?? "")
      const origin = originOf(node)
      for (const next of [origin?.node, origin?.widenedTo]) if (next) reached.add(next)
    }
  }
  return sources
}

/** `error` is an expression that holds the error, if the code has one. */
function retag(place: Node, error: Node | undefined, use: Context, replacement: Part): Part | undefined {
  const nature = error && natureOf(error)
  if (nature === "schema error") return replacement
  const scope =
    closest(
      place,
      (node) => /Statement$|^VariableDeclarator$/.test(node.type) && node.type !== "BlockStatement" && !error
    ) ?? statementOf(place)
  const { schema, own } = sourcesAround(scope)
  if (own && !schema) return undefined
  if (!own && (schema || !projectDeclaresTag(moduleOf(place)))) {
    const isOfEffect = schema || !error || (nature ?? askNature(error)) === "schema error"
    if (isOfEffect) return replacement
    if (nature ?? askNature(error)) return undefined
  }
  if (!own && error && askNature(error) === "schema error") return replacement
  return use.manual({
    message:
      'Schema\'s error is now tagged "SchemaError", and it is not clear whether this tag means it or another error.',
    fix: 'If Schema\'s error can arrive here, handle "SchemaError".'
  })
}

const BY_TAG = /\.(catchTag|tapErrorTag|isTagged|tag|catchTags|tags|tagsExhaustive|valueTags|typeTags)$/
const handlerParameter = (handler: Node | undefined): Node | undefined =>
  isFunction(handler) ? handler.params[0] : undefined

export default defineTransform({
  id: "error-tags",
  kind: "rename",
  summary: 'The tag "ParseError" becomes "SchemaError" where it means Schema\'s error',
  syntax: [
    onSyntax(["StringLiteral"], {
      api: '"ParseError"',
      becomes:
        '`"SchemaError"` in `catchTag`, `Match.tag` and comparisons with `_tag`. A project\'s own error of that tag is left alone',
      example:
        'Effect.runSync(Schema.decodeUnknown(User)(1).pipe(Effect.catchTag("ParseError", () => Effect.succeed(0))))',
      isCertain: true,
      keys: [TAG],
      rewrite: (node, use) => {
        const holder = parentOf(node)
        const call = holder?.type === "ArrayExpression" ? parentOf(holder) : holder
        if (isCall(call) && BY_TAG.test(calleeApiOf(call) ?? "") && !calleeApiOf(call)?.startsWith("Schema.")) {
          return retag(
            node,
            projectDeclaresTag(moduleOf(node)) ? handlerParameter(call.arguments.at(-1)) : undefined,
            use,
            quoted("SchemaError")
          )
        }
        const read = tagReadFor(node, /^(_tag|name)$/)
        return isMember(read) ? retag(node, read.object, use, quoted("SchemaError")) : undefined
      }
    }),
    onSyntax(["ObjectProperty", "ObjectMethod"], {
      api: '"ParseError"',
      becomes: "`SchemaError` as a key of `catchTags` and `Match.tags`",
      example:
        "Effect.runSync(Effect.catchTags(Schema.decodeUnknown(User)(1), { ParseError: () => Effect.succeed(0) }))",
      isCertain: true,
      keys: [TAG],
      when: (property) => BY_TAG.test(calleeApiOf(parentOf(parentOf(property) as Node)) ?? ""),
      rewrite: (property, use) => {
        const handler = property.type === "ObjectMethod" ? property : property.value
        const key = literalOf(property.key) === undefined ? "SchemaError" : quoted("SchemaError")
        const renamed =
          property.type === "ObjectProperty" && property.shorthand
            ? code`${key}: ${handler}`
            : patch(property, [[property.key, key]])
        return retag(
          property,
          projectDeclaresTag(moduleOf(property)) ? handlerParameter(handler) : undefined,
          use,
          renamed
        )
      }
    })
  ]
})
