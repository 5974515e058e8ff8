import { versionOf } from "./versions.js"

/** The import of the modules that a rule's example names. */
export function importFor(example: string): string {
  const names = new Set(example.match(/(?<![\w.])([A-Z]\w*(?=\.)|pipe(?=\())/g))
  const modules = [...names].filter((name) => name === "pipe" || /^(v3|both)$/.test(versionOf(name) ?? ""))
  return `import { ${modules.sort().join(", ")} } from "effect"\n`
}
