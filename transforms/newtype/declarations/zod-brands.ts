// Brands made by zod 3 and 4: `schema.brand<"X">()` and `schema.brand("X")`.
import { ts } from "ts-morph"
import { call as callTo, hole, quoted, reference } from "../../../src/apply/code.js"
import { declarationAround, holeOf, nodesIn } from "../compiler/syntax.js"
import { isNullish, Types } from "../compiler/types.js"
import type { View } from "../../../src/types/revisions/workspace.js"
import { replace } from "../output/fix.js"
import { flavourOf } from "../output/flavours.js"
import { libraryBrandId } from "./markers.js"
import { declaredName } from "./schema-names.js"
import type { Site } from "./site.js"

/** In zod 4, `.brand().max(9)` is still branded. A newtype's schema has no `max`, so such calls go inside it. */
function lastRefinement(types: Types, call: ts.CallExpression): ts.CallExpression {
  const next = ts.isPropertyAccessExpression(call.parent) ? call.parent.parent : undefined
  return next && ts.isCallExpression(next) && next.expression === call.parent && types.at(next) === types.at(call)
    ? lastRefinement(types, next)
    : call
}

function siteOf(types: Types, file: string, call: ts.CallExpression, schema: ts.Expression): Array<Site> {
  const flavour = flavourOf(types, types.at(schema))
  const [typeArgument, direction] = call.typeArguments ?? []
  const [argument] = call.arguments
  const written = typeArgument ?? argument
  if (!flavour || !written) return []
  const keyType = types.at(written)
  const key = keyType.isStringLiteral() ? keyType.value : undefined
  const isFactory = keyType.isTypeParameter()
  const owner = declarationAround(call)
  const id = key === undefined ? `factory ${file}:${owner?.pos}` : libraryBrandId("zod", key)
  const output = types.property(types.at(schema), "parse")?.getCallSignatures()[0]?.getReturnType()
  const problem =
    direction && direction.getText().slice(1, -1) !== "out"
      ? "It brands the schema's input too, which a newtype's schema cannot."
      : isFactory && !argument
        ? "Its key is only a type parameter, and a newtype's schema takes the key as a value."
        : output && types.possible(output).some(isNullish)
          ? "It brands a schema that may yield null or undefined."
          : undefined
  const last = lastRefinement(types, call)
  const site: Site = {
    id,
    file,
    node: call,
    name: isFactory ? owner?.name.text : declaredName(call),
    key,
    isFactory,
    obstacle:
      problem === undefined
        ? undefined
        : { message: problem, fix: "Brand only the output of a required schema, with a literal key, then run again." },
    rewrite: (keys) => {
      const chosen = isFactory ? holeOf(written) : quoted(keys.get(id) ?? "")
      const refinements = hole({ start: call.end, end: last.end })
      return [replace(file, last, callTo(reference(`${flavour}.asNewtype`), [holeOf(schema), refinements], chosen))]
    }
  }
  return [site]
}

export function zodSitesIn({ file, source, checker }: View): Array<Site> {
  const types = new Types(checker)
  return nodesIn(source).flatMap((node) =>
    ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name.text === "brand"
      ? siteOf(types, file, node, node.expression.expression)
      : []
  )
}
