// An endpoint's chain of setters becomes one call with an object of options.
import {
  type Call,
  call,
  calleeApiOf,
  code,
  constantValueOf,
  type Context,
  inTicks,
  list,
  literalOf,
  moduleOf,
  type Node,
  objectLiteral,
  type Part,
  type Range,
  rangeOf,
  receiver,
  standingFor,
  textOf,
  verbatim
} from "../../../src/kit/index.js"
import { hasFields } from "../../effect/shapes/shape.js"
import { shapeOrUnknown } from "../../effect/shapes/shapes.js"
import type { Way } from "../json/changes.js"
import { codecChangeOf, pastJsonCodec } from "../json/codec.js"
import { type Chain, endpointCallOf, type Link, SETTERS } from "./chains.js"
import { templatePath } from "./endpoint-path.js"
import { argumentsOf, noteWildcard, platformCallOf } from "./names.js"
import { spelledAt } from "./reach.js"
import { relinked } from "./relink.js"
import { copyOfName, entriesFor, type Entry, httpTraitsOf, isVoid, itemsFor, type Role, statusIn } from "./responses.js"
import { errorsForEndpoints, groupAround, middlewareOf } from "./shared-errors.js"

const isFolded = ({ name }: Link): boolean => name === "addError" || SETTERS.includes(name)

const isPlainStruct = (schema: Node): boolean => {
  const shape = shapeOrUnknown(schema)
  return shape.form === "struct" && hasFields(shape) && !shape.hasChecks
}

/** The object that `Schema.Struct` is given in place, unless the struct's own rules have more to do. */
function fieldsInPlace(schema: Node): Node | undefined {
  const [fields, ...more] = argumentsOf(schema)
  const isSimple = [...shapeOrUnknown(schema).fields.values()].every(
    ({ key, admitsUndefined, fillsMissingKey }) => !fillsMissingKey && (key !== undefined || !admitsUndefined)
  )
  const isStruct = calleeApiOf(schema) === "Schema.Struct" && more.length === 0 && isPlainStruct(schema)
  return isStruct && isSimple ? objectLiteral(fields) : undefined
}

const asFields = (schema: Node): Part => fieldsInPlace(schema) ?? code`${receiver(schema)}.fields`

function payloadInQuery(use: Context, schema: Node): Part {
  if (isPlainStruct(schema)) return asFields(schema)
  const advice = {
    message: "v4 takes only the fields of a struct as the payload of a method without a body.",
    fix: "Declare this schema as `query`, and rename `payload` to `query` in the handler and in calls."
  }
  use.manual(advice, schema)
  return schema
}

function reportPayload(use: Context, schema: Node): void {
  const { form, madeBy } = shapeOrUnknown(schema)
  if (madeBy === "brand" && /^(string|number)$/.test(form)) {
    const message = "v4's types give a handler a branded payload as an object of its methods, not as the branded value."
    use.manual(
      { message, fix: "If the handler needs the brand, declare the payload without it, and apply it there." },
      schema
    )
  }
  const traits = httpTraitsOf(schema)
  const isRaw = (node: Node): boolean =>
    /^HttpApiSchema\.(Text|Uint8Array)$/.test(platformCallOf(node)) || /kind: *.(Text|Uint8Array)/.test(textOf(node))
  if (!traits.some(isRaw)) return use.note("http-content-types", undefined, schema)
  use.review(
    {
      message: "v3 read this payload under any fitting content type. v4 answers 415 to all but the declared one.",
      fix: "List a schema for each content type that clients send, or read the body in `handleRaw`."
    },
    schema
  )
}

function reportMissingParameters(use: Context, path: Node | undefined, schema: Node): void {
  const { fields, hasUnknownFields } = shapeOrUnknown(schema)
  const named = Array.from(String(constantValueOf(path)).matchAll(/\/:(\w+)/g), ([, name = ""]) => name)
  const missing = named.filter((name) => !fields.has(name))
  if (missing.length === 0 || hasUnknownFields || !isPlainStruct(schema)) return
  const message = `v4 throws if a parameter of the path has no schema: ${missing.map(inTicks).join(", ")}.`
  use.manual({ message, fix: "Add it to `params`." }, schema)
}

/** v3 encoded errors for the whole API at once, so the first status given for a schema served every endpoint. */
function reportRivalStatus(use: Context, { args: [schema, options], call: own }: Link): void {
  const statusOf = (bag: Node | undefined): unknown => objectLiteral(bag) && literalOf(statusIn(bag) as Node)
  if (!schema || statusOf(options) === undefined) return
  const pattern = /addError\(\s*([\w$.]+),\s*\{\s*status:\s*(\d+)/g
  const earlier = [...moduleOf(own).text.slice(0, rangeOf(schema).start).matchAll(pattern)]
  const rival = earlier.find(([, name]) => name === textOf(schema))?.[2]
  if (rival === undefined || rival === String(statusOf(options))) return
  const message = `This error also has the status ${rival}. v3 sent one of them from every endpoint, and v4 sends each endpoint's own.`
  use.review({ message, fix: "Check what clients expect here." }, schema)
}

const listed = (entries: ReadonlyArray<Entry>): Part => {
  const [only] = entries
  return only && entries.length === 1 ? only.code : list("[", itemsFor(entries), "]", "wide")
}

interface Option {
  readonly key: string
  readonly value: Part
  readonly source?: Range | undefined
}

function optionsOf(use: Context, { links }: Chain, head: Call, shared: ReadonlyArray<Link>): Array<Option> {
  const named = (name: string): Array<Link> => links.filter((link) => link.name === name && link.args[0])
  const [path, query, headers, payload] = SETTERS.map((name) => named(name).at(-1)?.args[0])
  const method = String(constantValueOf(argumentsOf(head.callee)[0]) ?? calleeApiOf(head))
  const hasBody = !/(get|head|options)$/i.test(method)
  const responses = [...named("addSuccess"), ...named("addError"), ...shared].flatMap(({ args }) => args[0] ?? [])
  const changes = [...(payload && hasBody ? [payload] : []), ...responses].some(
    (each) => !isVoid(each) && codecChangeOf(use, each, "both")
  )
  // Without codecs, v4's types take a query only as fields.
  const disablesCodecs = changes && (!query || isPlainStruct(query))

  const entriesOf = (role: Role, { args: [schema, options] }: Link, isShared = false): Array<Entry> => {
    if (!schema) return []
    const status = statusIn(options)
    const entries = isShared
      ? entriesFor(use, role, schema, status && verbatim(textOf(status as Node)), copyOfName(schema))
      : entriesFor(use, role, schema, role === "payload" ? undefined : status)
    return changes && !disablesCodecs ? entries.map((entry) => withoutCodec(use, schema, entry)) : entries
  }
  const option = (key: string, name: string, value: Part | undefined): Array<Option> => {
    const link = named(name)[0]
    return value === undefined ? [] : [{ key, value, source: link && rangeOf(link.args[0] as Node) }]
  }
  const list = (entries: ReadonlyArray<Entry>): Part | undefined => (entries.length > 0 ? listed(entries) : undefined)

  if (path) reportMissingParameters(use, head.arguments[1], path)
  if (payload && hasBody) reportPayload(use, payload)
  if (payload && (query ?? headers)) use.note("http-first-issue", undefined, payload)
  for (const link of named("addError")) reportRivalStatus(use, link)
  const successes = named("addSuccess").flatMap((link) => entriesOf("success", link))
  const errors = [
    ...named("addError").flatMap((link) => entriesOf("error", link)),
    ...shared.flatMap((link) => entriesOf("error", link, true))
  ]
  const bodies = named("setPayload")
    .slice(-1)
    .flatMap((link) => (hasBody ? entriesOf("payload", link) : []))
  return [
    ...option("params", "setPath", path && (fieldsInPlace(path) ?? path)),
    ...option("query", "setUrlParams", query && (disablesCodecs ? asFields(query) : (fieldsInPlace(query) ?? query))),
    ...option("headers", "setHeaders", headers && (fieldsInPlace(headers) ?? headers)),
    ...option("payload", "setPayload", payload && !hasBody ? payloadInQuery(use, payload) : list(bodies)),
    ...option("success", "addSuccess", list(successes)),
    ...option("error", "addError", list(errors)),
    ...(disablesCodecs ? [{ key: "disableCodecs", value: "true" }] : [])
  ]
}

export function withoutCodec(use: Context, schema: Node, entry: Entry, way: Way = "both"): Entry {
  if (!entry.isSpread) return { code: pastJsonCodec(use, schema, way, entry.code) }
  const each = pastJsonCodec(use, schema, way, "member")
  return each === "member" ? entry : { code: code`${entry.code}.map((member) => ${each})`, isSpread: true }
}

function calleeFor(head: Call): Part {
  return platformCallOf(head) === "HttpApiEndpoint.del" ? "effect/http-api/HttpApiEndpoint.delete" : head.callee
}

/** v3 ran an endpoint's middleware before its group's. Naming the group's first keeps that: a repeat changes nothing. */
function groupMiddlewareFor(whole: Node, { links }: Chain): Array<{ readonly call: Part }> {
  const group = middlewareOf(links).length > 0 ? groupAround(whole) : undefined
  return middlewareOf(group?.links ?? []).flatMap((tag) => {
    const name = spelledAt(tag, whole)
    return name === undefined ? [] : { call: call("middleware", name) }
  })
}

export function rewriteEndpoint(whole: Node, chain: Chain, use: Context): Part | undefined {
  const { root, links } = chain
  const head = endpointCallOf(root) as Call
  const [name, path] = head.arguments
  const template = root.type === "TaggedTemplateExpression" ? templatePath(root.quasi) : undefined
  if (!name || !(template ?? path))
    return use.manual({
      message: "v4 has no template paths, and the source does not show this path and the names of its parameters.",
      fix: 'Write `HttpApiEndpoint.get(name, "/things/:id", { params: { id }, success, error })`.'
    })
  noteWildcard(use, path)
  const group = groupAround(whole)
  const own = optionsOf(use, chain, head, group ? errorsForEndpoints(group) : [])
  const params = template?.params && own[0]?.key !== "params" ? [{ key: "params", value: template.params }] : []
  const options = [...params, ...own].map(({ key, value, source }: Option) => {
    const isShorthand = typeof value === "object" && "type" in value && textOf(value) === key
    const entry = isShorthand ? value : code`${key}: ${value}`
    return source ? standingFor(source, entry) : entry
  })
  const isBroken = options.length > 1 || textOf(whole).includes("\n")
  const args = [
    name,
    template?.path ?? (path as Node),
    ...(options.length > 0 ? [list("{", options, "}", isBroken)] : [])
  ]
  const rest = links.filter((link) => !isFolded(link))
  return relinked(whole, call(calleeFor(head), ...args), [...groupMiddlewareFor(whole, chain), ...rest])
}
