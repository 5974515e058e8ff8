import {
  annotationOf,
  apiOf,
  calleeApiOf,
  code,
  constantValueOf,
  type Context,
  defineTransform,
  definitionOf,
  importsLibrary,
  isCall,
  isMember,
  keyOf,
  leftForAPerson,
  moduleOf,
  type Node,
  objectOf,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  type Property,
  quoted,
  table,
  usesOf,
  withName
} from "../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { copyingKeys, renameKeys } from "./plain/date-keys.js"
import { NEW_KEYS, roleByUse, roleOf } from "./plain/date-parts.js"
import { dualOf, expanded } from "./plain/duals.js"

const OLD_KEYS = Object.keys(NEW_KEYS.parts)
const KEYS = [...OLD_KEYS, "epochMillis"]

const withKey = (property: Property, key: string): Part =>
  property.type === "ObjectProperty" && property.shorthand
    ? code`${key}: ${property.value}`
    : patch(property, [[property.key, key]])

function isDateTime(value: Node, use: Context): boolean {
  const type = knownTypeOf(value)
  if (type)
    return type
      .apparent()
      .members()
      .some((member) => /^DateTime\.(Utc|Zoned)$/.test(apiOfType(member) ?? ""))
  const source = definitionOf(value)
  if (/^(ObjectExpression|TSTypeLiteral|TSInterfaceDeclaration)$/.test(source.type) || !importsLibrary(moduleOf(value)))
    return false
  if (!calleeApiOf(source)?.startsWith("DateTime.") && source.type !== "TSTypeReference")
    use.review({ message: "Without types, this is taken for a DateTime.", fix: "If it is not, restore `epochMillis`." })
  return true
}

function newKeyOn(value: Node, key: string, use: Context): string | undefined {
  if (key === "epochMillis") return isDateTime(value, use) ? "epochMilliseconds" : undefined
  const role = roleOf(value)
  return role && NEW_KEYS[role][key]
}

const takingParts = (to: string, api: string): PlainRule => ({
  becomes: `\`DateTime.${to}\`, with the new keys for parts`,
  rewrite: (use) => {
    const edits = copyingKeys(use, to.startsWith("set") ? use.args.at(-1) : use.args[0], "parts")
    if (edits.length > 0) return patch(use.node, [[use.callee, `DateTime.${to}`], ...edits])
    return api === `DateTime.${to}` ? undefined : withName(use, `DateTime.${to}`)
  }
})

const takingAmounts: PlainRule = {
  becomes: "The same, with `milliseconds` for `millis`",
  differs: "Across a change of daylight saving time, hours move the instant of a Zoned; v3 moved its wall clock.",
  rewrite: (use) => {
    const { self, args: [amounts] = [] } = dualOf(use, 2) ?? {}
    if (objectOf(amounts)?.properties.some((each) => OLD_KEYS.includes(keyOf(each) ?? "hours")) === false)
      return undefined
    const type = self && knownTypeOf(self)
    const kind = type && apiOfType(type)
    if (kind === "DateTime.Zoned")
      use.review({ message: takingAmounts.differs ?? "", fix: "For the wall clock, use `DateTime.mutate`." })
    else if (kind !== "DateTime.Utc") use.note("zoned-arithmetic")
    const edits = copyingKeys(use, amounts, "amounts")
    return edits.length > 0 ? patch(use.node, edits) : undefined
  }
}

/** Its members are read here, or it goes back into a DateTime, so no old key outlives the migration. */
function isConsumed(node: Node): boolean {
  const holder = parentOf(outermost(node))
  if (holder?.type === "VariableDeclarator")
    return holder.id.type === "ObjectPattern" || usesOf(holder.id).every(isConsumed)
  if (isCall(holder) && holder.arguments.at(-1) === node && !isCall(node)) return isConsumed(holder)
  return isMember(holder) || roleByUse(node) !== undefined
}

const givingParts: PlainRule = {
  becomes: "The same. Reads of its keys are renamed",
  rewrite: (use) =>
    isConsumed(use.node)
      ? undefined
      : void use.review({
          message: "These parts leave as a whole, and four of their keys have changed.",
          fix: renameKeys
        })
}

const namingPart: PlainRule = {
  becomes: "The same, with the part's new name",
  example: 'DateTime.getPartUtc(DateTime.unsafeMake(90_000), "minutes")',
  rewrite: (use) => {
    const name = use.args.at(-1)
    const value = constantValueOf(name)
    if (value === undefined) return void use.review({ message: "The part is not named here.", fix: renameKeys })
    const key = NEW_KEYS.parts[String(value)]
    return name && key ? patch(use.node, [[name, quoted(key)]]) : undefined
  }
}

const distance = (to: string): PlainRule =>
  expanded({
    becomes: `\`${to}(DateTime.distance(self, that))\``,
    arity: 2,
    build: (self, that) => code`${to}(DateTime.distance(${self}, ${that}))`
  })

export default defineTransform({
  id: "date-times",
  kind: "restructure",
  summary: "Renames the parts and fields of a DateTime, and keeps what distance gives",
  rules: {
    ...table(
      "DateTime",
      {
        make: "make",
        makeZoned: "makeZoned",
        unsafeMake: "makeUnsafe",
        unsafeMakeZoned: "makeZonedUnsafe",
        setParts: "setParts",
        setPartsUtc: "setPartsUtc"
      },
      takingParts
    ),
    ...table(
      "DateTime",
      { "add subtract": takingAmounts, "toParts toPartsUtc": givingParts, "getPart getPartUtc": namingPart },
      (rule) => rule
    ),
    ...table("DateTime", { distance: "Duration.toMillis", distanceDuration: "Duration.abs" }, distance),
    "DateTime.distanceDurationEither": leftForAPerson({
      message: "v4's `distance` is a Duration that can be negative.",
      fix: "Test `DateTime.distance` with `Duration.isPositive`, and take `Duration.abs` of it."
    })
  },
  syntax: [
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "dateTime.epochMillis",
      becomes: "`.epochMilliseconds`. On parts, `.hours` becomes `.hour`, and so on",
      example:
        "DateTime.toPartsUtc(DateTime.unsafeMake({ year: 2024, hours: 4 })).hours + DateTime.unsafeMake(1).epochMillis",
      keys: KEYS,
      when: (node) => apiOf(node) === undefined,
      rewrite: (node, use) => {
        const key = newKeyOn(node.object, keyOf(node) ?? "", use)
        return key && patch(node, [[node.property, node.computed ? quoted(key) : key]])
      }
    }),
    onSyntax(["ObjectProperty"], {
      api: "date parts",
      becomes: "The new keys, where an object is written for a DateTime or destructured from one",
      keys: KEYS,
      rewrite: (property, use) => {
        const [object, old] = [parentOf(property) as Node, keyOf(property) ?? ""]
        const holder = parentOf(object)
        const role = object.type === "ObjectExpression" ? roleByUse(object) : undefined
        const source = (holder?.type === "VariableDeclarator" && holder.init) || (annotationOf(object) ?? object)
        const key = object.type === "ObjectExpression" ? role && NEW_KEYS[role][old] : newKeyOn(source, old, use)
        return key && withKey(property, key)
      }
    })
  ]
})
