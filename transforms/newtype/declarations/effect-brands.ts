// Brands made by Effect: `Schema.brand`, `Schema.fromBrand` and the constructors of the `Brand` module.
import { ts } from "ts-morph"
import { apiOf } from "../../../src/resolve/bindings.js"
import type { Module } from "../../../src/resolve/module.js"
import { code, hole, type Part, quoted, verbatim } from "../../../src/apply/code.js"
import type { Advice } from "../../../src/rules/transform.js"
import { declarationAround, engineNodeAround, holeOf, nodesIn, spanOf } from "../compiler/syntax.js"
import { Types } from "../compiler/types.js"
import type { View } from "../../../src/types/revisions/workspace.js"
import { type Fix, replace } from "../output/fix.js"
import { libraryBrandId, markerOf, markersIn } from "./markers.js"
import { declaredName } from "./schema-names.js"
import type { Site } from "./site.js"

/** The last two were proposed for effect 4 and never released. */
const schemaOperators: Readonly<Record<string, string>> = {
  "Schema.brand": "SchemaCompat.asNewtype",
  "Schema.fromBrand": "SchemaCompat.fromNewtype",
  "Schema.opaqueBrand": "SchemaCompat.asNewtype",
  "Schema.newtype": "SchemaCompat.asNewtype"
}
const PROPOSED = /^Schema\.(opaqueBrand|newtype)$/

const constructors: Readonly<Record<string, string>> = {
  "Brand.nominal": "SchemaCompat.nominalNewtype",
  "Brand.make": "SchemaCompat.makeNewtype",
  "Brand.check": "SchemaCompat.checkNewtype"
}

const COMBINED: Advice = {
  message: "`Brand.all` intersects it with another brand, and a value cannot be two newtypes at once.",
  fix: "Give the combination a brand of its own, with the checks of both, then run again."
}

export function effectSitesIn({ file, source, checker }: View, module: Module): Array<Site> {
  const types = new Types(checker)
  const apiAt = (name: ts.Node): string => apiOf(engineNodeAround(module, spanOf(name))) ?? ""
  const literalAt = (node: ts.Node | undefined): string | undefined => {
    const type = node && types.at(node)
    return type?.isStringLiteral() ? type.value : undefined
  }

  /** Checks in a pipe are written for the carrier, so the newtype goes after them. */
  function afterLaterChecks(call: ts.CallExpression, replacement: Part): Array<Fix> {
    const steps: ReadonlyArray<ts.Node> = ts.isCallExpression(call.parent) ? call.parent.arguments : []
    const later = steps.includes(call) ? steps.slice(steps.indexOf(call) + 1) : []
    const other = later.findIndex(
      (step) => !ts.isCallExpression(step) || !/^Schema\.(check|annotate)$/.test(apiAt(step.expression))
    )
    const last = later
      .slice(0, other < 0 ? undefined : other)
      .findLast((step) => ts.isCallExpression(step) && apiAt(step.expression) === "Schema.check")
    const [next] = later
    if (!next || !last) return [replace(file, call, replacement)]
    const separator = /\n/.test(source.text.slice(call.end, next.getStart())) ? "\n" : " "
    // A comment at the end of the last check's line stays with that check.
    const [tail = "", comma = "", comment = ""] = /^(,?)([ \t]*\/\/.*)/.exec(source.text.slice(last.end)) ?? []
    const end = last.end + tail.length
    const moved = [hole({ start: next.getStart(), end: last.end }), ",", hole({ start: end - comment.length, end })]
    return [{ file, start: call.getStart(), end, code: [moved, comment ? "\n" : separator, replacement, comma] }]
  }

  function operatorSite(call: ts.CallExpression, api: string, helper: string): Site {
    const [argument] = call.arguments
    const [typeArgument] = call.typeArguments ?? []
    const declared = argument ? undefined : typeArgument && types.asNewtype(types.at(typeArgument))?.key
    const key = literalAt(argument ?? typeArgument) ?? declared
    const owner = declarationAround(call)
    const id = key === undefined ? `factory ${file}:${owner?.pos}` : libraryBrandId("effect", key)
    const rest = hole({ start: call.expression.end, end: call.end })
    return {
      id,
      file,
      node: call,
      name: key === undefined ? owner?.name.text : declaredName(call),
      key,
      isFactory: key === undefined,
      isProposed: PROPOSED.test(api),
      rewrite: (keys) => {
        const chosen = keys.get(id) ?? ""
        const isAsWritten = argument && (key === undefined || key === chosen)
        const others = call.arguments.slice(1).map((each) => [", ", holeOf(each)])
        return afterLaterChecks(call, isAsWritten ? [helper, rest] : code`${helper}(${quoted(chosen)}${others})`)
      }
    }
  }

  /** `makeIso().set` would lack `.option`, `.result` and `.is`, and a schema would throw other errors. */
  function constructorSites(call: ts.CallExpression, helper: string): Array<Site> {
    const made = types.at(call).getCallSignatures()[0]?.getReturnType()
    return (made ? markersIn(types, made) : []).map(({ id, key }) => follower(id, key, call.expression, () => helper))
  }

  const follower = (id: string, key: string | undefined, node: ts.Node, text: (key: string) => Part): Site => ({
    id,
    file,
    node,
    name: undefined,
    key,
    isFollower: true,
    rewrite: (keys) => [replace(file, node, text(keys.get(id) ?? ""))]
  })

  /** `Schema.brand<S, "X">`, the type of a branded schema. */
  function annotationSites(node: ts.TypeReferenceNode): Array<Site> {
    const key = literalAt(node.typeArguments?.[1])
    const isBrandType = /^Schema\.(brand|opaqueBrand|newtype)$/.test(apiAt(node.typeName))
    return key !== undefined && isBrandType
      ? [follower(libraryBrandId("effect", key), key, node.typeName, () => "SchemaCompat.asNewtype")]
      : []
  }

  /** Under the proposal, a bare `Brand<"X">` was the opaque type. Its carrier is that of the schema beside it. */
  function bareBrandSites(proposed: ReadonlyArray<Site>): Array<Site> {
    return nodesIn(source).flatMap((node) => {
      const marker = ts.isTypeAliasDeclaration(node) ? markerOf(types, types.at(node.type)) : undefined
      const { parent } = proposed.find(({ id }) => id === marker?.id)?.node ?? {}
      const isPipe = parent && ts.isCallExpression(parent) && ts.isPropertyAccessExpression(parent.expression)
      const decoded = isPipe ? types.property(types.at(parent.expression.expression), "Type") : undefined
      const carrier = decoded && types.plainText(types.possible(decoded))
      return marker && carrier && ts.isTypeAliasDeclaration(node)
        ? follower(
            marker.id,
            marker.key,
            node.type,
            (key) => code`Newtype.Newtype<${quoted(key)}, ${verbatim(carrier)}>`
          )
        : []
    })
  }

  const sites = nodesIn(source).flatMap((node): Array<Site> => {
    if (ts.isTypeReferenceNode(node)) return node.typeArguments?.length === 2 ? annotationSites(node) : []
    if (!ts.isCallExpression(node)) return []
    const api = apiAt(node.expression)
    if (api === "Brand.all") return constructorSites(node, "").map((site) => ({ ...site, obstacle: COMBINED }))
    const [operator, constructor] = [schemaOperators[api], constructors[api]]
    return operator ? [operatorSite(node, api, operator)] : constructor ? constructorSites(node, constructor) : []
  })
  const proposed = sites.filter(({ isProposed }) => isProposed)
  return proposed.length > 0 ? [...sites, ...bareBrandSites(proposed)] : sites
}
