// The steps that give an operation of v4 the success that it had in v3, where anything could tell the difference.
import type { Context, Node } from "../../../src/kit/index.js"
import { type Layer, reachOf } from "./chunk-flow.js"
import { fateOf } from "./fate.js"
import type { Operation } from "./operations.js"

const MAPS = { effect: "Effect.map", stream: "Stream.map", sink: "Sink.map" }

export type ChunkLayer = Layer & keyof typeof MAPS

export const backToChunk = (node: Node, layer: ChunkLayer): Array<string> =>
  reachOf(node, layer) ? [] : [`${MAPS[layer]}(Chunk.fromIterable)`]

export function restoring(use: Context, gave: Operation["gave"], node: Node = use.node): Array<string> {
  switch (gave) {
    case "chunk":
      return backToChunk(node, "effect")
    case "array":
      return ["Effect.map((#items) => [...#items])"]
    case "all accepted":
      return fateOf(node) === "dropped" ? [] : ["Effect.map((#rest) => #rest.length === 0)"]
    case "void": {
      const fate = fateOf(node)
      if (fate === "unknown") use.note("no-longer-void")
      return fate === "read" ? ["Effect.asVoid"] : []
    }
    default:
      return []
  }
}
