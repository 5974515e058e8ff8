import { defineTransform } from "../../src/kit/index.js"
import { gone, goneTypes } from "./environment/gone.js"

export default defineTransform({
  id: "services-by-hand",
  kind: "manual",
  summary: "Reports what v4 has no form for among layers, fibers, runtimes, configs, loggers and metrics",
  rules: gone,
  types: goneTypes
})
