// The uses at which a note can bite, where no rule has anything to rewrite.
import {
  calleeApiOf,
  keyOf,
  moduleOf,
  onSyntax,
  type PlainRule,
  type SyntaxRule,
  targetOf
} from "../../../src/kit/index.js"
import { optionIn } from "../../effect/shapes/api-shapes.js"
import { shapeOrUnknown } from "../../effect/shapes/shapes.js"

export const noted = (note: string, rule: PlainRule): PlainRule => ({
  ...rule,
  rewrite: (use) => {
    use.note(note)
    return rule.rewrite(use)
  }
})

/** By member name, the modules of the companion packages that turn a schema into JSON Schema. */
const PUBLISHERS: Readonly<Record<string, RegExp>> = {
  fromApi: /OpenApi/,
  layer: /HttpApi(Swagger|Scalar)/,
  layerCdn: /HttpApiScalar/,
  layerHttpLayerRouter: /HttpApi(Swagger|Scalar)/,
  middlewareOpenApi: /HttpApiBuilder/,
  make: /Tool\b|OpenApiJsonSchema/,
  fromTaggedRequest: /Tool\b/,
  generateObject: /LanguageModel/
}

export const publishedAsJsonSchema: SyntaxRule = onSyntax(["MemberExpression"], {
  api: "JSON Schema",
  becomes: "A note where OpenAPI, Swagger, an AI tool or `generateObject` makes it from a schema",
  keys: Object.keys(PUBLISHERS),
  rewrite: (node, use) => {
    const target = targetOf(node)
    const name = target?.kind === "external" && target.package.startsWith("@effect/") ? target.api : undefined
    const key = keyOf(node) ?? ""
    if (name === undefined ? key === "generateObject" : PUBLISHERS[key]?.test(name)) use.note("json-schema")
    return undefined
  }
})

export const openRecord: SyntaxRule = onSyntax(["CallExpression"], {
  api: "Schema.Record",
  becomes: "A note where any text can be a key",
  when: (call) => calleeApiOf(call) === "Schema.Record",
  rewrite: ({ arguments: [first, second] }, use) => {
    const key = shapeOrUnknown(second ? first : optionIn(first, "key"))
    if (key.form === "string" && !key.hasChecks) use.note("proto-key")
    return undefined
  }
})

export const comparedByEqual: SyntaxRule = onSyntax(["CallExpression"], {
  api: "Equal.equals",
  becomes: "A note in a file that has schemas",
  when: (call) => calleeApiOf(call) === "Equal.equals" && moduleOf(call).identifiers.has("Schema"),
  rewrite: (_, use) => void use.note("equality")
})
