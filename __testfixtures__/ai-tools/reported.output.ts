import { NodeStdio } from "@effect/platform-node"
import { Effect, Layer, Schema } from "effect"
import { McpProtocol, McpServer, Tool } from "effect/ai"

const Find = Tool.make("Find", {
  parameters: Schema.Struct({ limit: Schema.optional(Schema.Int) }),
  success: Schema.String
})
export const Ping = Tool.make("Ping")
export const shown = Tool.getJsonSchema(Find)

export const Review = McpServer.prompt({
  name: "review",
  parameters: { file: Schema.String },
  content: ({ file }) => Effect.succeed(`Review ${file}`)
})
export const Server = McpServer.layerStdio({
  name: "Files",
  version: "1",
  protocols: [McpProtocol.v2025_06_18, McpProtocol.v2025_03_26, McpProtocol.v2024_11_05]
}).pipe(Layer.provide(NodeStdio.layer))
