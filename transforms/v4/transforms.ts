import type { Transform } from "../../src/rules/transform.js"
import fromSelf from "./from-self.js"
import wireFormats from "./wire-formats.js"

export const transforms: ReadonlyArray<Transform> = [fromSelf, wireFormats]
