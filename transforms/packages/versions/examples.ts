import { groupBy, type Transform } from "../../../src/kit/index.js"
import { inV3 } from "../../effect/versions/companion-exports.js"
import { packageOf } from "../../effect/versions/companions.js"
import { importFor } from "../../effect/versions/examples.js"

/** The imports that a rule's example needs. A name that several packages have is that of the transform's rules. */
export function importsFor(example: string, { rules, operators, types }: Transform): string {
  const ruled = Object.keys({ ...rules, ...operators, ...types }).map((api) => api.replace(/\..*/, ""))
  const ofEffect = importFor(example)
  const modules = [...new Set(example.match(/(?<![\w.])[A-Z]\w*(?=\.)/g))].flatMap((name) => {
    const isIt = (module: string): boolean => module.endsWith(`/${name}`)
    const isEffects = new RegExp(`\\b${name}\\b`).test(ofEffect)
    return ruled.find(isIt) ?? (isEffects ? undefined : Object.keys(inV3).findLast(isIt)) ?? []
  })
  const nameOf = (module: string): string => module.replace(/.*\//, "")
  const lines = [...groupBy(modules, packageOf)].map(
    ([name, group]) => `import { ${group.map(nameOf).sort().join(", ")} } from "${name}"\n`
  )
  const rest = importFor(
    modules.reduce((text, module) => text.replaceAll(new RegExp(`\\b${nameOf(module)}\\.`, "g"), ""), example)
  )
  return lines.join("") + (rest.includes("{  }") ? "" : rest)
}
