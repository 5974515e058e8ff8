import {
  code,
  constantOf,
  constantValueOf,
  defineTransform,
  isCall,
  isLaidOutInLines,
  isNamed,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  object,
  objectOf,
  type Part,
  type PlainRule,
  propertyName,
  propertyOf,
  renamed,
  standingFor,
  table,
  type Use,
  valueOf,
  withName
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { resultOfThunk, step, withArguments, within, written } from "./environment/forms.js"
import { dualOf, outOfSight } from "./plain/duals.js"
import { shownIn } from "./environment/config-values.js"

const KEEP_EMPTY = "{ preserveEmptyStrings: true }"

/** Whether a value is written out in full, and holds no empty string. */
function holdsNoEmptyString(value: Node | null): boolean {
  const source = value && constantOf(value)
  if (source?.type === "ArrayExpression") return source.elements.every(holdsNoEmptyString)
  if (source?.type === "ObjectExpression")
    return source.properties.every((each) => each.type === "ObjectProperty" && holdsNoEmptyString(each.value))
  const literal = literalOf(source ?? undefined)
  return literal !== undefined && literal !== ""
}

const keepingEmpty = (value: Node): string => (holdsNoEmptyString(value) ? "" : `, ${KEEP_EMPTY}`)

function delimiterIn(options: Node | undefined, key: string, usual: string): unknown {
  const bag = objectOf(options)
  const property = bag && propertyOf(bag, key)
  return options && !bag ? undefined : property ? constantValueOf(valueOf(property)) : usual
}

function inspectSeparator(options: Node | undefined, use: Use): void {
  if (delimiterIn(options, "seqDelim", ",") === ",") return
  use.review({
    message: "In v4 the separator of a list belongs to the Config, not to the provider.",
    fix: "Pass `{ separator }` to each `Config.Array` that this provider serves."
  })
}

/** What `new Map(...)` is given, if it is written in place. */
const entriesIn = (map: Node): Node | undefined =>
  map.type === "NewExpression" && isNamed(map.callee, "Map") ? map.arguments[0] : undefined

/** A map that is written out, as an object, if no key of it stands for a nested one. */
function flatObjectOf(map: Node, isPath: (key: string) => boolean): Part | undefined {
  const entries = entriesIn(map)
  if (map.type === "NewExpression" && map.arguments.length === 0) return "{}"
  const isFlat = (key: unknown): key is string => typeof key === "string" && !isPath(key)
  if (isCall(entries) && keyOf(entries.callee) === "entries") {
    const [source] = entries.arguments
    return source && objectOf(source)?.properties.every((each) => isFlat(keyOf(each)))
      ? [source, keepingEmpty(source)]
      : undefined
  }
  if (entries?.type !== "ArrayExpression") return undefined
  const properties = entries.elements.map((pair) => {
    const [key, text] = pair?.type === "ArrayExpression" ? pair.elements : []
    const name = literalOf(key ?? undefined)
    return pair && text && isFlat(name) ? standingFor(pair, code`${propertyName(name)}: ${text}`) : undefined
  })
  if (!properties.every((each) => each !== undefined)) return undefined
  return [object(properties, isLaidOutInLines(entries.elements[0] ?? undefined)), keepingEmpty(entries)]
}

const fromMap: PlainRule = {
  becomes:
    "`ConfigProvider.fromUnknown` of an object if the keys are in sight and none is a path, or else `SchemaCompat.configProviderFromMap`",
  rewrite: (use) => {
    const [map, options] = use.args
    inspectSeparator(options, use)
    const delimiter = delimiterIn(options, "pathDelim", ".")
    const flat =
      map && typeof delimiter === "string" && flatObjectOf(map, (key) => key.includes(delimiter) || key.includes("["))
    if (flat) return code`ConfigProvider.fromUnknown(${flat})`
    if (map && delimiter === "_")
      return code`ConfigProvider.fromEnvRecord(Object.fromEntries(${entriesIn(map) ?? map}), ${KEEP_EMPTY})`
    const helper = helperOr(use, "configProviderFromMap", {
      differs: 'v4 has no provider that finds a nested value under a key such as "A.B".'
    })
    return helper && withName(use, helper)
  }
}

const fromEnv: PlainRule = {
  becomes: `\`ConfigProvider.fromEnv(${KEEP_EMPTY})\``,
  differs: "It reads the environment once, when it is first asked.",
  rewrite: (use) => {
    const [options] = use.args
    if (objectOf(options)?.properties.some((each) => !keyOf(each)?.endsWith("Delim"))) return undefined
    inspectSeparator(options, use)
    const { setsEnvironment } = shownIn(moduleOf(use.node))
    if (use.isCalled && !setsEnvironment && delimiterIn(options, "pathDelim", "_") === "_")
      return `ConfigProvider.fromEnv(${KEEP_EMPTY})`
    const helper = helperOr(use, "configProviderFromEnv", {
      differs: 'v4 reads the environment once, and always joins the parts of a name with "_".'
    })
    return helper && withName(use, helper)
  }
}

const mapping = (parameters: string, name: string): PlainRule =>
  step(
    parameters,
    `ConfigProvider.mapInput((%path) => %path.map((%part) => (typeof %part === "string" ? ${name} : %part)))`
  )

export default defineTransform({
  id: "config-providers",
  kind: "restructure",
  summary: "Moves ConfigProvider, and keeps empty values and nested keys",
  rules: {
    "Effect.withConfigProvider": step("provider", "Effect.provideService(ConfigProvider.ConfigProvider, $provider)"),
    "Effect.configProviderWith": written("f", "ConfigProvider.ConfigProvider.use($f)"),
    "Layer.setConfigProvider": renamed("ConfigProvider.layer"),
    ...within("ConfigProvider", {
      fromMap,
      fromEnv,
      fromJson: {
        becomes: `\`ConfigProvider.fromUnknown\`, with \`${KEEP_EMPTY}\` unless the value shows that none is empty`,
        rewrite: (use) => {
          const [json] = use.args
          if (!json) return written("json", `ConfigProvider.fromUnknown($json, ${KEEP_EMPTY})`).rewrite(use)
          return withArguments(use, "ConfigProvider.fromUnknown", [json], [json, keepingEmpty(json)])
        }
      },
      orElse: {
        becomes: "`ConfigProvider.orElse(that)`, with the provider itself",
        rewrite: (use) => {
          const [that] = dualOf(use, 2)?.args ?? []
          if (!that) return outOfSight(use, "`ConfigProvider.orElse(provider)`")
          return isCall(that) ? undefined : withArguments(use, use.callee, [that], resultOfThunk(that))
        }
      },
      mapInputPath: mapping("f", "$f(%part)")
    }),
    ...table(
      "ConfigProvider",
      {
        upperCase: "%part.toUpperCase()",
        lowerCase: "%part.toLowerCase()",
        snakeCase: "String.configCase(%part).toLowerCase()",
        kebabCase: 'String.configCase(%part).toLowerCase().replace(/_/g, "-")'
      },
      (name) => mapping("", name)
    )
  }
})
