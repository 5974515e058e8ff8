// `import { Schema } from "@effect/schema"` joins the file's import from "effect", so that there are not two.
import { importEdits } from "../../../src/apply/imports.js"
import { Speller } from "../../../src/apply/spelling.js"
import { styleOf } from "../../../src/apply/style.js"
import { importsOf } from "../../../src/resolve/imports.js"
import type { Module } from "../../../src/resolve/module.js"
import type { Draft } from "../../../src/run/draft.js"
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
