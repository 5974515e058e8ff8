import { defineTransform, inTicks, onSyntax, type PlainRule, table } from "../../src/kit/index.js"
import { chainOf, endOfChain, endpointCallOf, kindBuiltBy, METHODS } from "./http/chains.js"
import { rewriteEndpoint } from "./http/endpoints.js"
import { rewriteBuilder } from "./http/groups.js"
import { PLATFORM } from "./http/names.js"

const MAKERS = ["get", "post", "put", "patch", "del", "head", "options"]

/** A chain that starts with a call of it is rewritten as a whole. This is for the name alone. */
const maker = (name: string): PlainRule => ({
  becomes: `${inTicks(`HttpApiEndpoint.${name}(name, path, options)`)}, with the chain's schemas as options, and \`disableCodecs: true\` where v4's JSON codec would change a body`,
  example: `HttpApiEndpoint.${name === "delete" ? "del" : name}("find", "/:id").setPath(Schema.Struct({ id: Schema.String })).addSuccess(Schema.String).method`,
  rewrite: (use) =>
    !use.isCalled && endpointCallOf(use.callee) === undefined && name === "delete"
      ? "effect/http-api/HttpApiEndpoint.delete"
      : undefined
})

export default defineTransform({
  id: "api-endpoints",
  kind: "restructure",
  summary:
    "An endpoint's schemas become options, and a group's or an API's middleware and errors still cover all of it",
  rules: table(`${PLATFORM}HttpApiEndpoint`, Object.fromEntries(MAKERS.map((name) => [name, name])), (name) =>
    maker(name === "del" ? "delete" : name)
  ),
  syntax: [
    onSyntax(["CallExpression", "TaggedTemplateExpression"], {
      api: "HttpApiEndpoint chain",
      becomes: "One call, with `params`, `query`, `headers`, `payload`, `success` and `error`",
      differs: "A union whose members have statuses becomes the list of its members.",
      isCertain: true,
      when: (node) => endpointCallOf(chainOf(node).root) !== undefined && endOfChain(node) === node,
      rewrite: (node, use) => rewriteEndpoint(node, chainOf(node), use)
    }),
    onSyntax(["CallExpression"], {
      api: "HttpApiGroup chain",
      becomes:
        "`.middleware` moves after the last `.add`. `addError` goes into each endpoint, or becomes `SchemaCompat.addError`. An API ends in `SchemaCompat.withErrorResponses`, which keeps the body of a 400",
      differs: "An API's middleware no longer runs for unknown paths.",
      isCertain: true,
      keys: METHODS,
      when: (node) => !endpointCallOf(chainOf(node).root) && chainOf(node).links.length > 0,
      rewrite: (node, use) => {
        const kind = kindBuiltBy(node)
        return kind && rewriteBuilder(node, chainOf(node), kind, use)
      }
    })
  ]
})
