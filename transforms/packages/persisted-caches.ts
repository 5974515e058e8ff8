import {
  apiOf,
  asValue,
  calleeApiOf,
  code,
  type Context,
  defineTransform,
  isCall,
  isFunction,
  isLaidOutInLines,
  keyOf,
  leftForAPerson,
  list,
  moduleOf,
  newLine,
  type Node,
  type NodeOf,
  object,
  objectLiteral,
  onSyntax,
  parentOf,
  type Part,
  patch,
  propertyOf,
  rangeOf,
  receiver,
  renamed,
  type Replacement,
  soleResultOf,
  standingFor,
  styleOf,
  table,
  typeArguments,
  typeArgumentsOf,
  unwrap,
  type Use,
  usesOf,
  valueOf,
  verbatim
} from "../../src/kit/index.js"
import { projectMentions } from "./errors/family.js"
import { pastJsonCodec } from "./json/codec.js"

const [OLD, NEW] = ["@effect/experimental/Persistence", "effect/persistence/Persistence"]
const SYMBOL = "effect/persistence/Persistable.symbol"
const V3_CAPACITY = 64

const persists = (node: Node): boolean => projectMentions(node, /PersistedCache|ResultPersistence/)

/** v4 passes the exit first, and the key second. */
function withExitFirst(value: Node): Part {
  const fn = unwrap(value)
  if (!isFunction(fn)) return code`(exit, key) => ${receiver(value)}(key, exit)`
  const [key, exit] = fn.params
  if (!key) return asValue(value)
  if (fn.type === "ObjectMethod" || !exit) {
    const parameters = exit ? code`${exit}, ${key}` : code`_exit, ${key}`
    const body = fn.body.type === "ObjectExpression" ? code`(${fn.body})` : fn.body
    return code`(${parameters}) => ${body}`
  }
  const isUnused = key.type === "Identifier" && usesOf(key).length === 0
  return patch(value, [
    [{ start: rangeOf(key).start, end: rangeOf(exit).end }, isUnused ? exit : code`${exit}, ${key}`]
  ])
}

function makeCache(use: Use): Part | undefined {
  const options = objectLiteral(use.args[0])
  const lookup = options && propertyOf(options, "lookup")
  if (!lookup || !options.properties.every(keyOf))
    return use.manual({
      message: "v4 takes `lookup` as an argument of its own, and these options are not written out.",
      fix: "Write `PersistedCache.make(lookup, { storeId, timeToLive: (exit, key) => ... })`."
    })
  use.note("persisted-entries")
  const entries = options.properties.flatMap((property): Array<Part> => {
    if (property === lookup || property.type === "SpreadElement") return []
    const [key, value] = [keyOf(property), valueOf(property)]
    if (key === "timeToLive") return [standingFor(property, code`timeToLive: ${withExitFirst(value)}`)]
    return [key === "inMemoryTTL" ? standingFor(property, code`inMemoryTTL: () => ${value}`) : property]
  })
  const capacity = propertyOf(options, "inMemoryCapacity") ? [] : [`inMemoryCapacity: ${V3_CAPACITY}`]
  const isBroken = isLaidOutInLines(options.properties[0])
  const args = [standingFor(lookup, asValue(valueOf(lookup))), object([...entries, ...capacity], isBroken)]
  const types = typeArgumentsOf(use.node)
  return [use.callee, types.length > 0 ? typeArguments(types) : "", list("(", args, ")", isBroken)]
}

/** `get [Schema.symbolWithResult]() { return { success, failure } }` */
function resultGetter(getter: NodeOf<"ClassMethod">, use: Context): Part | undefined {
  const schemas = objectLiteral(soleResultOf(getter))
  if (!schemas?.properties.every(keyOf)) return undefined
  const changes = schemas.properties.flatMap((property): Array<Replacement> => {
    if (property.type !== "ObjectProperty") return []
    const key = keyOf(property) === "failure" ? "error" : "success"
    return [[property, code`${key}: ${pastJsonCodec(use, property.value, "both")}`]]
  })
  return patch(getter, [[getter.key, SYMBOL], ...changes])
}

const isComputed = (member: Node, api: string): boolean =>
  member.type === "ClassMethod" && member.computed && apiOf(member.key) === api

/** The options of the tagged request that a class with a primary key extends. */
function requestBehind(primaryKey: Node): { readonly name: string; readonly options: Node } | undefined {
  const owner = parentOf(parentOf(primaryKey) ?? primaryKey)
  if (owner?.type !== "ClassDeclaration" || !owner.id || !isCall(owner.superClass ?? undefined)) return undefined
  const { callee, arguments: args } = owner.superClass as NodeOf<"CallExpression">
  return args[1] && /^Schema(Compat)?\.TaggedRequest$/.test(calleeApiOf(callee) ?? "")
    ? { name: owner.id.name, options: args[1] }
    : undefined
}

function withResultGetter(primaryKey: Node, use: Context): Part | undefined {
  const request = requestBehind(primaryKey)
  if (!request) return undefined
  const options = objectLiteral(request.options)
  const schemaFor = (key: string): Part => {
    const property = options && propertyOf(options, key)
    return pastJsonCodec(
      use,
      property ? valueOf(property) : request.options,
      "both",
      verbatim(`${request.name}.${key}`)
    )
  }
  const schemas = code`{ success: ${schemaFor("success")}, error: ${schemaFor("failure")} }`
  return [
    primaryKey,
    newLine(0),
    code`get [${SYMBOL}]() {${newLine(1)}return ${schemas}${styleOf(moduleOf(primaryKey)).semicolon()}${newLine(0)}}`
  ]
}

const redis = leftForAPerson({
  message:
    "v4 reaches Redis through its `Redis` service, whose layer for Node takes the options of `redis`, not of `ioredis`.",
  fix: "Write `Persistence.layerRedis.pipe(Layer.provide(NodeRedis.layer({ socket: { host, port } })), Layer.orDie)`."
})

export default defineTransform({
  id: "persisted-caches",
  kind: "restructure",
  summary: "A PersistedCache takes its lookup first, and its keys name their schemas under Persistable.symbol",
  rules: {
    "@effect/experimental/PersistedCache.make": {
      becomes: "`PersistedCache.make(lookup, options)`, whose `timeToLive` takes the exit first",
      differs: "`get` may also fail with a `SchemaError`.",
      rewrite: makeCache
    },
    ...table(
      OLD,
      {
        layerResult: "layer",
        layerResultMemory: "layerMemory",
        layerResultKeyValueStore: "layerKvs",
        layerMemory: "layerBackingMemory",
        layerKeyValueStore: "layerBackingKvs"
      },
      (name) => renamed(`${NEW}.${name}`)
    ),
    ...table(`${OLD}.Redis`, { "layerResult layerResultConfig": redis }, (rule) => rule)
  },
  syntax: [
    onSyntax(["ClassMethod"], {
      api: "the key of a persisted cache",
      becomes: "A getter for `Persistable.symbol`, which gives its `success` and `error`",
      isCertain: true,
      when: (node) =>
        (isComputed(node, "Schema.symbolWithResult") || isComputed(node, "PrimaryKey.symbol")) && persists(node),
      rewrite: (node, use) => {
        if (isComputed(node, "Schema.symbolWithResult")) return resultGetter(node, use)
        const siblings = (parentOf(node) as NodeOf<"ClassBody">).body
        return siblings.some((member) => isComputed(member, SYMBOL)) ? undefined : withResultGetter(node, use)
      }
    })
  ]
})
