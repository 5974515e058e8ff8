// Brands made by valibot: `v.brand("X")`.
import { ts } from "ts-morph"
import { code, type Part, quoted, reference } from "../../../src/apply/code.js"
import type { View } from "../../../src/types/revisions/workspace.js"
import { declarationAround, holeOf, libraryNameOf, nodesIn } from "../compiler/syntax.js"
import { isNullish, Types } from "../compiler/types.js"
import { replace } from "../output/fix.js"
import { libraryBrandId } from "./markers.js"
import { declaredName } from "./schema-names.js"
import type { Site } from "./site.js"

function valibotSite(types: Types, file: string, call: ts.CallExpression, argument: ts.Expression): Site {
  const keyType = types.at(argument)
  const key = keyType.isStringLiteral() ? keyType.value : undefined
  const isFactory = keyType.isTypeParameter()
  const owner = declarationAround(call)
  const id = key === undefined ? `factory ${file}:${owner?.pos}` : libraryBrandId("valibot", key)
  const [input] = types.typeArgumentsOf(types.at(call))
  const obstacle = {
    message: "It brands a schema that may yield null or undefined.",
    fix: "Brand the required schema, and make that optional, then run again."
  }
  return {
    id,
    file,
    node: call,
    name: key === undefined ? owner?.name.text : declaredName(call),
    key,
    isFactory,
    obstacle: input && types.possible(input).some(isNullish) ? obstacle : undefined,
    rewrite: (keys) => {
      const chosen: Part = isFactory || keys.get(id) === key ? holeOf(argument) : quoted(keys.get(id) ?? "")
      return [replace(file, call, code`${reference("ValibotNewtype.asNewtype")}(${chosen})`)]
    }
  }
}

export function valibotSitesIn({ file, source, checker }: View): Array<Site> {
  const types = new Types(checker)
  return nodesIn(source).flatMap((node) => {
    const [argument, ...more] = ts.isCallExpression(node) ? node.arguments : []
    if (!argument || more.length > 0 || !ts.isCallExpression(node)) return []
    // A method of some value would have the compiler work that value out.
    const root = ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : node.expression
    const mayBeBrand =
      ts.isIdentifier(root) && (root === node.expression || node.expression.getText().endsWith(".brand"))
    return mayBeBrand && libraryNameOf(checker, node.expression) === "valibot brand"
      ? valibotSite(types, file, node, argument)
      : []
  })
}
