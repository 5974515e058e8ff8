// From the uses that stopped a trial to the brands at fault, by small trials of just the files that hold them.
import { lineStart } from "../../../src/parse/text.js"
import { listed } from "../../../src/run/intake.js"
import { groupBy } from "../../../src/support/group.js"
import type { Brand } from "../declarations/site.js"
import type { Blocker, Tools } from "./tools.js"

/** What is in the way of these brands, at the places of `blockers`. */
export type Probe = (
  brands: ReadonlyArray<Brand>,
  blockers: ReadonlyArray<Blocker>,
  aliases?: ReadonlySet<string>
) => ReadonlyArray<Blocker>

export type Charges = Map<Brand, Array<Blocker>>

export const placeOf = ({ workspace, base }: Tools, { file, offset }: Blocker): string =>
  `${file} ${lineStart(workspace.textOf(base, file) ?? "", offset)}`

/** Brands that are suspects at no common place can be tried together, and still be told apart. */
function strangers(places: ReadonlyArray<ReadonlySet<Brand>>): Array<Array<Brand>> {
  const batches: Array<Array<Brand>> = []
  for (const brand of new Set(places.flatMap((suspects) => [...suspects]))) {
    const rivals = new Set(places.flatMap((suspects) => (suspects.has(brand) ? [...suspects] : [])))
    const batch = batches.find((others) => !others.some((other) => rivals.has(other)))
    if (batch) batch.push(brand)
    else batches.push([brand])
  }
  return batches
}

/** A suspect is at fault if the place fails with it, and without the other suspects. */
export function blameSuspects(tools: Tools, probe: Probe, blockers: ReadonlyArray<Blocker>): Charges {
  const suspects = new Map(
    Array.from(
      groupBy(blockers, (blocker) => placeOf(tools, blocker)),
      ([place, own]) => [place, new Set(own.flatMap((blocker) => blocker.suspects))]
    )
  )
  const charges: Charges = new Map()
  for (const batch of strangers([...suspects.values()])) {
    const suspectOf = (blocker: Blocker): Brand | undefined =>
      batch.find((brand) => suspects.get(placeOf(tools, blocker))?.has(brand))
    for (const [brand, own] of groupBy(probe(batch, blockers.filter(suspectOf)), suspectOf))
      if (brand) charges.set(brand, own)
  }
  return charges
}

function inCompany(blocker: Blocker, given: ReadonlyArray<Brand>): Blocker {
  const named = given.filter((brand) => blocker.suspects.includes(brand))
  const others = listed((named.length > 0 ? named : given).map(({ name }) => name))
  return given.length === 0
    ? blocker
    : { ...blocker, message: `It cannot be converted beside ${others}. ${blocker.message}` }
}

/** For places that fail with all of `brands`, and with none of their suspects: halves the brands until it is clear. */
export function blameByHalving(
  probe: Probe,
  brands: ReadonlyArray<Brand>,
  blockers: ReadonlyArray<Blocker>,
  given: ReadonlyArray<Brand> = []
): Charges {
  const [only] = brands
  if (!only || blockers.length === 0) return new Map()
  if (brands.length === 1) return new Map([[only, blockers.map((blocker) => inCompany(blocker, given))]])
  const [first, second] = [brands.slice(0, brands.length >> 1), brands.slice(brands.length >> 1)]
  const charges = [first, second].flatMap((half) => [
    ...blameByHalving(probe, half, probe([...given, ...half], blockers), given)
  ])
  // It takes some of each half.
  return charges.length > 0 ? new Map(charges) : blameByHalving(probe, second, blockers, [...given, ...first])
}
