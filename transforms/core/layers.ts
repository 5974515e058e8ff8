import { defineTransform, renamed, table } from "../../src/kit/index.js"

export default defineTransform({
  id: "layers",
  kind: "rename",
  summary: "Moves Layer's and Scope's constructors, recovery and types",
  rules: {
    ...table(
      "Layer",
      {
        scoped: "effect",
        scopedDiscard: "effectDiscard",
        scopedContext: "effectContext",
        "unwrapEffect unwrapScoped": "unwrap",
        catchAll: "catch",
        catchAllCause: "catchCause",
        tapErrorCause: "tapCause"
      },
      (to) => renamed(`Layer.${to}`)
    ),
    "Scope.extend": renamed("Scope.provide"),
    "Layer.setConfigProvider": renamed("ConfigProvider.layer")
  },
  types: {
    ...table("Layer.Layer", { Success: "Success", Error: "Error", Context: "Services", Any: "Any" }, (to) =>
      renamed(`Layer.${to}`)
    ),
    "Scope.CloseableScope": renamed("Scope.Closeable")
  }
})
