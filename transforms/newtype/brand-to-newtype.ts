import type { Transform } from "../../src/rules/transform.js"
import { transform } from "./output/transform.js"

export const NEEDS_PROJECT = "brand-to-newtype needs the whole project. Run `schema-codemod --only brand-to-newtype`."

/** It has no rules of the engine's kind, and jscodeshift cannot run it: what a use needs depends on every other file. */
const brandToNewtype: Transform = {
  ...transform,
  summary: "Turns brands into opaque newtypes, use sites included; runs only when named"
}

export default brandToNewtype
