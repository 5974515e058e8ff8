import { McpServer, Tool } from "@effect/ai"
import { NodeSink, NodeStream } from "@effect/platform-node"
import { Effect, Schema } from "effect"

const Find = Tool.make("Find", { parameters: { limit: Schema.optional(Schema.Int) }, success: Schema.String })
export const Ping = Tool.make("Ping")
export const shown = Tool.getJsonSchema(Find)

export const Review = McpServer.prompt({
  name: "review",
  parameters: Schema.Struct({ file: Schema.String }),
  content: ({ file }) => Effect.succeed(`Review ${file}`)
})
export const Server = McpServer.layerStdio({ name: "Files", version: "1", stdin: NodeStream.stdin, stdout: NodeSink.stdout })
