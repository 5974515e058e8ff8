// The build cuts library/*.ts into catalog.json, a helper per entry. CommonJS, so that it is read on first use.
import type { Catalog } from "../../../src/kit/index.js" with { "resolution-mode": "import" }

const header = `// Schemas that keep their Effect 3 behaviour on Effect 4, written by schema-codemod.
// This file is yours: edit it, or delete what you no longer use. Later runs only add to it.
`

export = (): Catalog => ({ header, package: "effect", ...require("./catalog.json") })
