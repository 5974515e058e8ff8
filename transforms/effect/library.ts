import type { Library } from "../../src/kit/index.js"
import { exportsName } from "./versions/versions.js"

export const library: Library = {
  name: "effect",
  formerNames: ["@effect/schema"],
  scope: "@effect/",
  title: "Effect",
  mainModule: "Schema",
  exportsName,
  pipes: ["pipe", "Function.pipe"],
  joinedMethods: ["check"]
}
