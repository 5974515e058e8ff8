import { defineTransform } from "../../src/kit/index.js"
import { transform } from "./project/files.js"

/** It has no rules of the engine's kind: whether a manifest moves depends on every file of its package. */
export default defineTransform({
  ...transform,
  summary: "Moves effect and its companions to their 4.x releases in package.json, catalogs and deno.json"
})
