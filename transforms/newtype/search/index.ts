// Finds the brands that can be converted together, and for each of the others the uses in its way.
import { listed } from "../../../src/run/intake.js"
import type { Census } from "../declarations/index.js"
import type { Brand } from "../declarations/site.js"
import { aliasesOf, declarationFixes, sharedAliases } from "./aliases.js"
import { blameByHalving, blameSuspects, type Charges, placeOf, type Probe } from "./blame.js"
import type { Blocker, Tools } from "./tools.js"
import { type Outcome, type Plan, Trial } from "./trial.js"
import { OUTSIDE } from "./verdict.js"

export interface Result extends Pick<Outcome, "revision" | "hazards" | "unresolved"> {
  readonly converted: ReadonlyArray<Brand>
  readonly left: ReadonlyMap<Brand, ReadonlyArray<Blocker>>
}

/**
 * A trial of the whole project costs a few type checks, so all brands are tried at once. Trials of just the files that
 * failed then show which are at fault, and the rest are tried again.
 */
export class Search {
  private readonly left: Charges = new Map()
  /** Aliases that do not compile as newtypes, although their instances may. */
  private readonly keptAliases = new Set<string>()
  /** Bounds whose generic code does not compile for a newtype. Their users get `string & UserId` instead. */
  private readonly keptBounds = new Set<string>()

  constructor(
    private readonly tools: Tools,
    private readonly census: Census,
    private readonly wanted: ReadonlyArray<Brand>
  ) {}

  run(): Result {
    for (const brand of this.wanted) {
      const obstacles = this.obstaclesTo(brand)
      if (obstacles.length > 0) this.left.set(brand, obstacles)
    }
    let outcome: Outcome | undefined
    for (let brands = this.candidates(); brands.length > 0; brands = this.candidates()) {
      const plan: Plan = { brands, aliases: this.aliasesFor(brands), keptBounds: this.keptBounds, earlier: outcome }
      outcome = new Trial(this.tools, this.census, plan).run()
      if (outcome.blockers.length === 0) return { ...outcome, converted: brands, left: this.left }
      this.thinOut(outcome)
    }
    return { revision: this.tools.base, hazards: [], unresolved: [], converted: [], left: this.left }
  }

  private candidates(): Array<Brand> {
    return this.wanted.filter((brand) => !this.left.has(brand))
  }

  private obstaclesTo(brand: Brand): Array<Blocker> {
    const { isEditable, editor, base } = this.tools
    const own = brand.sites.flatMap(({ file, node, obstacle }) =>
      obstacle ? { ...obstacle, file, offset: node.getStart(), suspects: [] } : []
    )
    if (own.length > 0) return own
    return declarationFixes(brand, [brand], new Set())
      .filter(({ file }) => !isEditable(file) || !editor.graphOf(base).consult(file))
      .map(({ file, start }) => ({ ...OUTSIDE, file, offset: start, suspects: [] }))
  }

  private aliasesFor(brands: ReadonlyArray<Brand>): Set<string> {
    return new Set([...sharedAliases(this.tools, this.census, brands)].filter((id) => !this.keptAliases.has(id)))
  }

  /** Afterwards there are fewer candidates, or fewer aliases or bounds to change. */
  private thinOut({ reshaped, blockers }: Outcome): void {
    const bounds = blockers.flatMap((blocker) => blocker.bounds ?? []).filter((id) => !this.keptBounds.has(id))
    for (const id of bounds) this.keptBounds.add(id)
    if (bounds.length > 0) return
    const probe = this.probeOf(reshaped)
    if (!this.dropCulprits(probe, blockers)) {
      // The files that failed do not show it by themselves.
      this.leave(blameByHalving(this.probeOf(undefined), this.candidates(), blockers))
      return
    }
    // One error can hide another, and a look at these files is far cheaper than the next whole trial.
    let remaining = blockers
    do remaining = probe(this.candidates(), remaining)
    while (remaining.length > 0 && this.dropCulprits(probe, remaining))
  }

  /** Without `reshaped`, it checks the whole project. */
  private probeOf(reshaped: Outcome["reshaped"] | undefined): Probe {
    const { tools, census } = this
    return (brands, blockers, aliases = this.aliasesFor(brands)) => {
      if (brands.length === 0) return []
      const files = blockers.map(({ file }) => file)
      const shapers = [...tools.workspace.dependenciesOf(tools.base, files)].flatMap((file) => {
        const causes = reshaped?.get(file)
        return causes ? [file, ...causes] : []
      })
      const scope = reshaped && new Set([...files, ...shapers])
      const places = new Set(blockers.map((blocker) => placeOf(tools, blocker)))
      const found = new Trial(tools, census, { brands, aliases, keptBounds: this.keptBounds, scope }).run().blockers
      return found.filter((blocker) => places.has(placeOf(tools, blocker)))
    }
  }

  /** Whether it found any. */
  private dropCulprits(probe: Probe, blockers: ReadonlyArray<Blocker>): boolean {
    const brands = this.candidates()
    const aliases = this.aliasesFor(brands)
    // A factory's newtypes are everywhere under other names, so what fails beside it says nothing of the other brands.
    for (const factory of brands.filter(({ isFactory }) => isFactory)) {
      const own = probe([factory], blockers, new Set())
      if (own.length > 0) return this.leave(new Map([[factory, [...own]]]))
    }
    // Alone, a brand's alias may be converted or not. Its instances show whether the brand itself is at fault.
    const charges = blameSuspects(this.tools, (batch, own) => probe(batch, own, new Set()), blockers)
    if (charges.size > 0) return this.leave(charges)
    const remaining = probe(brands, blockers, new Set())
    if (remaining.length > 0)
      return this.leave(blameByHalving((some, own) => probe(some, own, new Set()), brands, remaining))
    const atFault = [...aliases].filter((id) => probe(brands, blockers, new Set([id])).length > 0)
    for (const id of atFault) this.keptAliases.add(id)
    return atFault.length > 0
  }

  private leave(charges: Charges): true {
    const explained = Array.from(
      charges,
      ([brand, blockers]) => [brand, blockers.map((each) => this.withCause(brand, each))] as const
    )
    for (const [brand, blockers] of explained) this.left.set(brand, blockers)
    return true
  }

  /** Generic code over an alias only takes the newtypes once the alias is converted, which takes all its brands. */
  private withCause(brand: Brand, blocker: Blocker): Blocker {
    const alias = aliasesOf(brand).find(
      ({ name, fixes }) =>
        blocker.message.includes(`${name}<`) && fixes.every(({ file }) => this.tools.isEditable(file))
    )
    const candidates = this.candidates()
    const others = this.census.brands.filter(
      (other) => !candidates.includes(other) && aliasesOf(other).some(({ id }) => id === alias?.id)
    )
    if (!alias || others.length === 0) return blocker
    const names = listed(others.map(({ name }) => name))
    return {
      ...blocker,
      message: `This code takes any \`${alias.name}\`, and \`${alias.name}\` stays a brand for ${names}. ${blocker.message}`,
      fix: `Convert it together with ${names}.`
    }
  }
}
