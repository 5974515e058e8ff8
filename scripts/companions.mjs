// The real companion packages, on each version of effect.
import fs from "node:fs"
import path from "node:path"
import { installed } from "./installed.mjs"

/** The node_modules of "v3", "v4" or "v4.0". */
export const companionsFor = (version) => path.join(installed("companions"), version, "node_modules")

export const dependenciesOf = (version) =>
  JSON.parse(fs.readFileSync(new URL(`../__tests__/companions/${version}/package.json`, import.meta.url), "utf8"))
    .dependencies
