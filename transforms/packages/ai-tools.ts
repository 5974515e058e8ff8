import {
  apiOf,
  call,
  code,
  type Context,
  defineTransform,
  keyOf,
  list,
  type Node,
  objectLiteral,
  type Part,
  parentOf,
  patch,
  propertyOf,
  statementOf,
  textOf,
  type PlainRule,
  receiver,
  table,
  isCall,
  calleeApiOf,
  object,
  isLaidOutInLines,
  objectOf
} from "../../src/kit/index.js"
import { codecChangeOf, pastJsonCodec } from "./json/codec.js"
import { editedOptions, type OptionEdit, withOptions } from "./platform/forms.js"
import { onMethods, renamedMembers } from "./services/members.js"
import { advised, renames, reviewed } from "./services/rows.js"
import { asSchema } from "./services/schemas.js"

const TOOL = "@effect/ai/Tool"
const MCP = "@effect/ai/McpServer"
const hint = /@effect\/ai/
const tool = { name: "Tool", hint, has: "parametersSchema" }

/** A model is shown their JSON Schema, so they cannot be hidden from the codec. */
function parametersFor(use: Context, node: Node, written: Part): Part {
  const change = codecChangeOf(use, node, "in")
  if (change)
    use.review(
      {
        message: `These parameters now pass through the JSON codec, and a model is told so. ${change.mayExposeSecret ? "Their schema may accept more than it did." : change.differs}`,
        fix: "To keep the old schema, use `Schema.optionalKey` and `Schema.Finite`."
      },
      node
    )
  return written
}

const result =
  (key: string): OptionEdit =>
  (schema, use) =>
    code`${key}: ${pastJsonCodec(use, schema, "out")}`

const toolOptions: Readonly<Record<string, OptionEdit>> = {
  parameters: (fields, use) =>
    code`parameters: ${apiOf(fields) === `${TOOL}.EmptyParams` ? fields : parametersFor(use, fields, call("Schema.Struct", fields))}`,
  success: result("success"),
  failure: result("failure")
}

const made: PlainRule = {
  becomes: "The same, with `Schema.Struct` around the parameters, and results as they were encoded",
  differs: "The JSON Schema allows additional properties, and a tool without `success` gives `null`.",
  rewrite: (use) => {
    use.note("ai-schemas")
    const [, bag] = use.args
    if (bag && !objectOf(bag))
      return use.manual({
        message:
          "v4 takes the parameters as a schema, and its JSON codec writes the secret in a `Redacted` result in clear.",
        fix: "Write `parameters: Schema.Struct(fields)`, and wrap such a result as `Schema.Any.pipe(Schema.decodeTo(schema))`.",
        isUrgent: true
      })
    const options = objectOf(bag)
    const isGivenLater =
      keyOf(parentOf(use.node) ?? use.node) !== undefined && /\.setSuccess\(/.test(textOf(statementOf(use.node)))
    if (!(options && propertyOf(options, "success")) && !isGivenLater)
      use.review({
        message: "A tool without `success` now answers `null`, where v3 gave `undefined`.",
        fix: "Check what reads its `encodedResult`, or give it a `success`."
      })
    const edited = editedOptions(use, bag, toolOptions)
    return (
      bag &&
      edited &&
      patch(use.node, [
        [use.callee, "effect/ai/Tool.make"],
        [bag, edited]
      ])
    )
  }
}

const PROTOCOLS = ["2025_06_18", "2025_03_26", "2024_11_05"].map((version) => `effect/ai/McpProtocol.v${version}`)
const STREAM = /^@effect\/platform-(node|bun)\/\w+\.std(in|out)$/

const server = (to: string): PlainRule => ({
  becomes: `\`McpServer.${to}\`, with the protocol versions that v3 spoke, and a finding`,
  rewrite: (use) => {
    const options = objectLiteral(use.args[0])?.properties
    const streams = options?.filter((each) => /^std(in|out)$/.test(keyOf(each) ?? "")) ?? []
    const isStandard = streams.every((each) => "value" in each && STREAM.test(apiOf(each.value) ?? ""))
    if (!options || !isStandard || options.some((each) => keyOf(each) === "routerTag"))
      return use.manual({
        message: "v4 asks for `protocols`, takes its streams from the service Stdio, and has one router.",
        fix: "Pass `protocols: [McpProtocol.v2025_06_18]` in place of `stdin`, `stdout` and `routerTag`."
      })
    use.review({
      message:
        "v4 has rewritten the MCP server: it checks sessions and origins, and describes tools with another JSON Schema.",
      fix: "Try it with your clients. Over HTTP, list the origins of browsers in `allowedOrigins`."
    })
    const kept = [...options.filter((each) => !streams.includes(each)), code`protocols: ${list("[", PROTOCOLS, "]")}`]
    const layer = call(`effect/ai/McpServer.${to}`, object(kept, isLaidOutInLines(options[0])))
    const [first] = streams
    const runtime = first && "value" in first && apiOf(first.value)?.includes("bun") ? "bun/Bun" : "node/Node"
    return first ? code`${layer}.pipe(Layer.provide(${`@effect/platform-${runtime}Stdio.layer`}))` : layer
  }
})

const fieldsOf: OptionEdit = (schema) => {
  const fields = isCall(schema) && calleeApiOf(schema) === "Schema.Struct" ? schema.arguments[0] : undefined
  return code`parameters: ${fields ?? code`${receiver(schema)}.fields`}`
}

export default defineTransform({
  id: "ai-tools",
  kind: "restructure",
  summary: "Keeps the parameters and results of tools, and the protocols of an MCP server",
  rules: {
    [`${TOOL}.make`]: made,
    [`${TOOL}.getJsonSchema`]: reviewed({
      message:
        "v4's JSON Schema allows additional properties, `null` for an optional field, and three strings for a number.",
      fix: "Check what reads it. `Schema.optionalKey` and `Schema.Finite` keep the old fields."
    }),
    ...advised(TOOL, {
      fromTaggedRequest: {
        message: "v4 cannot make a tool from a request's class.",
        fix: "Write `Tool.make(tag, { parameters: Request, success: Request.success, failure: Request.failure })`."
      },
      providerDefined: {
        message: "v4 takes schemas for `args` and `parameters`, and calls `toolkitName` `customName`.",
        fix: "Wrap those fields in `Schema.Struct`, and rename the option."
      },
      "getJsonSchemaFromSchemaAst getDescriptionFromSchemaAst": {
        message: "v4 takes a schema or a tool, not an AST.",
        fix: "Use `Tool.getJsonSchemaFromSchema` or `Tool.getDescription`."
      }
    }),
    ...table(MCP, { "run layer layerStdio layerHttp": null }, (_, api) => server(api.replace(/.*\./, ""))),
    [`${MCP}.layerHttpRouter`]: server("layerHttp"),
    ...table(MCP, { "prompt registerPrompt": null }, () =>
      withOptions("The same, with the fields of `parameters`", { parameters: fieldsOf })
    )
  },
  types: renames(TOOL, "effect/ai/Tool", { Requirements: "HandlerServices" }),
  syntax: [
    renamedMembers({ name: "Toolkit", hint, has: "tools" }, { toContext: "toHandlers" }),
    renamedMembers(tool, { annotateContext: "annotateMerge" }),
    onMethods(tool, "setParameters setSuccess setFailure", {
      becomes: "The same, with the schema as in `Tool.make`",
      rewrite: (node, use) => {
        const [schema] = node.arguments
        if (!schema) return undefined
        const isInput = keyOf(node.callee) === "setParameters"
        const written = isInput ? parametersFor(use, schema, asSchema(schema)) : pastJsonCodec(use, schema, "out")
        return written === schema ? undefined : patch(node, [[schema, written]])
      }
    }),
    onMethods({ name: "Toolkit", hint, has: "tools" }, "handle", {
      becomes: "The last of the results that it now streams",
      differs: "The parameters are typed as JSON.",
      rewrite: (node) => {
        const last = "Effect.map(Option.getOrThrow)"
        const kept = "Effect.map(({ encodedResult, isFailure, result }) => ({ encodedResult, isFailure, result }))"
        return code`${node}.pipe${list("(", ["Effect.flatMap(Stream.runLast)", last, kept], ")", true)}`
      }
    })
  ]
})
