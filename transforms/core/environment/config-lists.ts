// v3 made a list or a table of any Config. v4 makes them of a schema.
import {
  apiOf,
  call,
  calleeApiOf,
  code,
  constantOf,
  constantValueOf,
  type Context,
  isCall,
  keyOf,
  moduleOf,
  type Node,
  object,
  objectOf,
  onSyntax,
  type Part,
  type PlainRule,
  propertyName,
  valueOf
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { pipeAround } from "../plain/duals.js"
import { inspectRead, shows } from "./config-values.js"
import { lastApiOf } from "./kinds.js"
import { stagesOf } from "../streaming/pipes.js"

const SCHEMAS: Readonly<Record<string, string>> = {
  "Config.string": "Schema.String",
  "Config.nonEmptyString": "Schema.NonEmptyString",
  "Config.number": "Schema.Finite",
  "Config.integer": "Schema.Int",
  "Config.port": "Schema.Int.check(Schema.isBetween({ minimum: 1, maximum: 65535 }))",
  "Config.boolean": "Schema.BooleanLiterals",
  "Config.url": "Schema.URL",
  "Config.date": "Schema.Date",
  "Config.duration": "Schema.DurationFromString",
  "Config.redacted": "Schema.Redacted(Schema.String)"
}

interface Primitive {
  readonly api: string
  readonly schema: string
  readonly name: Node | undefined
}

function primitiveOf(config: Node): Primitive | undefined {
  const source = constantOf(config)
  const api = calleeApiOf(source) ?? ""
  const schema = SCHEMAS[api]
  return isCall(source) && schema ? { api, schema, name: source.arguments[0] } : undefined
}

/** A `Config.all` of primitives that are each read under their own key. */
function structOf(config: Node): Part | undefined {
  const source = constantOf(config)
  const fields = isCall(source) && calleeApiOf(source) === "Config.all" ? objectOf(source.arguments[0]) : undefined
  const entries = fields?.properties.map((field) => {
    const primitive = field.type === "ObjectProperty" ? primitiveOf(valueOf(field)) : undefined
    const key = keyOf(field) ?? ""
    return primitive && constantValueOf(primitive.name) === key
      ? code`${propertyName(key)}: ${primitive.schema}`
      : undefined
  })
  return entries?.every((entry) => entry !== undefined) ? code`Schema.Struct(${object(entries)})` : undefined
}

const byHand = (use: Context, name: string): undefined =>
  use.manual({
    message: "v4 reads a collection with a schema of its items, not with a Config.",
    fix: `Write \`${name}\` with that schema.`
  })

const LISTS = { differs: "v4 does not trim the items of a list, and reads them with a schema." }

const after = (name: Node | undefined): Part => (name ? [", ", name] : "")

/** Whether a Config reads the value at the place where it is used, and no named one below. */
const readsOneText = (config: Node): boolean => {
  const source = constantOf(config)
  if (!isCall(source)) return false
  if (keyOf(source.callee) === "pipe" && "object" in source.callee) return readsOneText(source.callee.object as Node)
  const [first] = source.arguments
  return (
    !first ||
    (/^(pipe|Config\.(map\w*|validate|branded|redacted))$/.test(calleeApiOf(source) ?? "") && readsOneText(first))
  )
}

function listFor(use: Context, item: Node, given?: Node, convert?: string): Part | undefined {
  inspectRead(use)
  const { text } = moduleOf(use.node)
  if (
    text.includes("fromJson") &&
    !/from(Map|Env)/.test(text) &&
    shows(use, (value) => /^[^,{]+(, ?[^, ]+)+$/.test(value))
  )
    use.review({
      message: "v4 splits a text at its commas. Under v3's `fromJson`, a text was a list of one.",
      fix: "Write the list as an array in the JSON."
    })
  const mapped = (list: Part, isMutable = false): Part =>
    isMutable && !convert ? list : code`Config.map(${list}, ${convert ?? "(items) => [...items]"})`
  const primitive = primitiveOf(item)
  const isInPlace = constantOf(item) === item
  const name = given ?? (isInPlace ? primitive?.name : undefined)
  const isUnnamed = primitive && (!primitive.name || primitive.name === name)
  if (isUnnamed && primitive.api === "Config.string" && !shows(use, (text) => text === ""))
    return mapped(code`Config.Array(Schema.Trim${after(name)})`)
  const struct = structOf(item)
  if (struct) return mapped(code`Config.schema(Schema.Array(${struct})${after(name)})`)
  const isRecord = given !== undefined && lastApiOf(item) === "Config.all"
  if (!isUnnamed && !isRecord && !readsOneText(item)) return byHand(use, "Config.Array(item, name)")
  const helper = helperOr(use, "configArray", LISTS)
  const reader = primitive?.name ? `Config.schema(${primitive.schema})` : item
  return helper && mapped(code`${helper}(${reader}${after(name)})`, true)
}

export const listOf = (convert: string | undefined): PlainRule => ({
  becomes: "`Config.Array(Schema.Trim, name)` for strings, and `SchemaCompat.configArray` for other items",
  rewrite: (use) => {
    const [item, given] = use.args
    const piped = pipeAround(use.node)?.previous
    if (!item && piped && !convert && readsOneText(piped)) return helperOr(use, "configArray", LISTS)
    if (!item) return byHand(use, "Config.Array(item, name)")
    return listFor(use, item, given, convert)
  }
})

/** In `Config.string("HOSTS").pipe(Config.array)` the name moves from the item to the list. */
export const pipedList = onSyntax(["CallExpression"], {
  api: "Config.array in a pipe",
  becomes: "As `Config.array(item)`, where the item has the name",
  example: 'Effect.runSync(Config.string("UNSET_LIST").pipe(Config.array, Config.withDefault(["a"])))',
  isCertain: true,
  keys: ["pipe"],
  when: (node) => /^Config\.(array|repeat)$/.test(apiOf(node.arguments[0]) ?? ""),
  rewrite(node, use) {
    const [item, , ...later] = stagesOf(node) ?? []
    // A description is dropped by a rule for the pipe as it stands.
    const isDescribed = later.some((step) => calleeApiOf(step) === "Config.withDescription")
    const list = item && isCall(item) && primitiveOf(item)?.name && !isDescribed ? listFor(use, item) : undefined
    return list && later.length > 0 ? call([list, ".pipe"], ...later) : list
  }
})

export const hashMap: PlainRule = {
  becomes: "`Config.Record(Schema.String, item, name)`, as a HashMap that is empty if nothing is set",
  rewrite: (use) => {
    const [item, name] = use.args
    const primitive = item && primitiveOf(item)
    const schema = primitive && !primitive.name ? primitive.schema : item && structOf(item)
    if (!schema) return byHand(use, "Config.Record(Schema.String, item, name)")
    return code`Config.Record(Schema.String, ${schema}${after(name)}).pipe(Config.withDefault({}), Config.map((record) => HashMap.fromIterable(Object.entries(record))))`
  }
}
