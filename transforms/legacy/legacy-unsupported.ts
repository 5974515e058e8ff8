import {
  callOf,
  type Context,
  isMember,
  keyOf,
  leftForAPerson,
  type Node,
  outermost,
  ownerOf,
  parentOf,
  table,
  typeArgumentsOf
} from "../../src/kit/index.js"
import { defineLegacy } from "./old-api/define.js"
import { isGone, withoutPackage } from "./old-api/names.js"
import { mayBeBefore } from "./releases/release.js"

const gone = (fix: string): ReturnType<typeof leftForAPerson> =>
  leftForAPerson({ message: "effect 3 has no such function or schema.", fix })

const fixes = {
  json: "Use `Schema.Unknown`, or declare a recursive union with `Schema.suspend`.",
  hash: "Use `Hash.string(JSON.stringify(schema.ast))`.",
  reverse: "Write the opposite `Schema.transform`.",
  getPropertySignatures: "Use the struct's `fields`.",
  optionsFromOptionals: 'Declare each field with `Schema.optionalWith(schema, { exact: true, as: "Option" })`.',
  negateBigDecimal: "Use `Schema.transform` with `BigDecimal.negate` in both directions.",
  secret: "Use `Schema.Redacted(schema)`, and read the value with `Redacted.value`.",
  durationFromHrTime: "Use `Schema.compose(schema, Schema.Duration)`; it encodes to `{ _tag, ... }`, not to a pair.",
  asBrandSchema: "Use `Schema.asSchema`, or the branded schema as it is."
}

/** A module that is not followed by the name of a member, nor given another name. */
function isUsedWhole(node: Node): boolean {
  const whole = outermost(node)
  const holder = parentOf(whole)
  if (!holder) return false
  if (ownerOf(holder) === whole) return isMember(holder) && keyOf(holder) === undefined
  if (holder.type === "VariableDeclarator")
    return holder.id.type === "ObjectPattern" && holder.id.properties.some((property) => keyOf(property) === undefined)
  return !/^(ExportDefaultDeclaration|TSImportEqualsDeclaration|AssignmentExpression|TSTypeQuery)$/.test(holder.type)
}

function inspect(name: string, isType: boolean, use: Context): undefined {
  const depth = name.split(".").length
  if (depth === 1 && !isType)
    return isUsedWhole(use.node) && (isGone(name, false) || mayBeBefore(use, "0.69"))
      ? use.manual({
          message: "The module is used as a whole here, so the members that are taken from it cannot be seen.",
          fix: "Check those members against effect 3: many were renamed, or take other arguments."
        })
      : undefined
  if (depth > 2 && !isType) return undefined
  if (isGone(name, isType))
    return use.manual({
      message: "effect 3 does not export this name.",
      fix: "Replace it with your own code, or with the nearest export of effect 3."
    })
  if (name.startsWith("AST.") && mayBeBefore(use, "0.68")) use.note("ast-shape")
  const typed = callOf(use.node)
  if (typed && typeArgumentsOf(typed).length > 0 && /^Schema\.[a-z]/.test(name)) use.note("type-arguments")
  return undefined
}

export default defineLegacy({
  id: "legacy-unsupported",
  summary: "Reports each old name that has no counterpart in effect 3",
  rules: table("Schema", fixes, gone),
  fallback(api, isType) {
    const name = withoutPackage(api)
    return name === undefined ? undefined : (use) => inspect(name, isType, use)
  }
})
