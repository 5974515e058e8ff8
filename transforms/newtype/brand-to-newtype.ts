import { Refusal } from "../../src/refusal.js"
import type { Transform } from "../../src/rules/transform.js"

export const NEEDS_PROJECT = "brand-to-newtype needs the whole project. Run `schema-codemod --only brand-to-newtype`."

/** It has no rules of the engine's kind, and jscodeshift cannot run it: what a use needs depends on every other file. */
const brandToNewtype: Transform = Object.assign(() => Promise.reject(new Refusal(NEEDS_PROJECT)), {
  id: "brand-to-newtype",
  kind: "newtype",
  summary: "Turns brands into opaque newtypes, use sites included; runs only when named"
} as const)

export default brandToNewtype
