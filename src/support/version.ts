import { createRequire } from "node:module"

export const { version } = createRequire(import.meta.url)("schema-codemod/package.json") as { version: string }
