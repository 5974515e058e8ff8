// The edits to declarations. A generic alias is converted in place of its instances if they all go together.
import type { Census } from "../declarations/index.js"
import type { Brand, SharedAlias } from "../declarations/site.js"
import { distinct, type Fix } from "../output/fix.js"
import type { Tools } from "./tools.js"

export const aliasesOf = ({ sites }: Brand): Array<SharedAlias> => sites.flatMap(({ alias }) => alias ?? [])

/** The ids of the aliases all of whose instances are among the brands, under their own keys. */
export function sharedAliases({ isEditable }: Tools, census: Census, brands: ReadonlyArray<Brand>): Set<string> {
  const ids = new Set(brands.flatMap(aliasesOf).map(({ id }) => id))
  for (const brand of census.brands) {
    for (const { alias, key } of brand.sites) {
      const follows = brands.includes(brand) && key === brand.key && alias?.fixes.every(({ file }) => isEditable(file))
      if (alias && !follows) ids.delete(alias.id)
    }
  }
  return ids
}

export function declarationFixes(brand: Brand, all: ReadonlyArray<Brand>, aliases: ReadonlySet<string>): Array<Fix> {
  const keys = new Map(all.map(({ id, key }) => [id, key]))
  return distinct(
    brand.sites.flatMap(({ alias, rewrite }) => (alias && aliases.has(alias.id) ? alias.fixes : rewrite(keys)))
  )
}
