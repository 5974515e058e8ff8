import type { Library } from "../../src/kit/index.js"
import { newExports, oldExports } from "./versions/companions.js"
import { exportsName } from "./versions/versions.js"

export const library: Library = {
  name: "effect",
  formerNames: ["@effect/schema"],
  // @effect/* and @effect-atom/*.
  scope: "@effect",
  title: "Effect",
  mainModule: "Schema",
  exportsName: (api) => (api.includes("/") ? oldExports.knows(api) || newExports.knows(api) : exportsName(api)),
  synonyms: new Map(["pipe", "flow"].map((name) => [`Function.${name}`, name])),
  pipes: ["pipe"],
  joinedMethods: ["check"]
}
