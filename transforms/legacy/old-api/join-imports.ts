// `import { Schema } from "@effect/schema"` joins the file's import from "effect", so that there are not two.
import { type Draft, importEdits, importsOf, type Module, Speller, styleOf } from "../../../src/kit/index.js"
import { MOVED_MODULES, OLD_PACKAGE, withoutPackage } from "./names.js"

export function joinImports(draft: Draft, module: Module): void {
  const named = importsOf(module).filter(({ entry }) => entry?.type === "ImportSpecifier")
  const speller = new Speller(module)
  for (const { specifier, api, binding, isTypeOnly } of named) {
    const name = specifier === OLD_PACKAGE ? MOVED_MODULES.get(withoutPackage(api) ?? "") : undefined
    const from = named.find((each) => each.specifier === "effect" && (isTypeOnly || !each.isTypeOnly))
    if (name === undefined || !from) continue
    speller.superseded.add(binding.id)
    speller.added.set(binding.name, { api: name, local: binding.name, isTypeOnly, from })
  }
  if (speller.added.size === 0) return
  const plan = { speller, isGone: () => false, helperSpecifier: () => "" }
  draft.apply(module, importEdits(module, styleOf(module), plan), [])
}
