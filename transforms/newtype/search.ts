// Finds the brands that can be converted together, and for each of the others the uses in its way.
import type { Census } from "./declarations/index.js"
import type { Brand } from "./declarations/site.js"
import type { Revision } from "../../src/run/revision.js"
import { type Blocker, type Outcome, type Tools, Trial } from "./trial.js"

export interface Result {
  readonly revision: Revision
  readonly converted: ReadonlyArray<Brand>
  /** Their sites and blockers refer to `revision`. */
  readonly left: ReadonlyMap<Brand, ReadonlyArray<Blocker>>
}

const obstaclesTo = ({ sites }: Brand): Array<Blocker> =>
  sites.flatMap(({ file, node, obstacle }) =>
    obstacle ? { ...obstacle, file, offset: node.getStart(), clue: "" } : []
  )

/** For each blocker, the brands that it names. One that names none is laid at the factories' door. */
function suspectsAmong(brands: ReadonlyArray<Brand>, blockers: ReadonlyArray<Blocker>): Set<Brand> {
  return new Set(
    blockers.flatMap(({ clue }) => {
      const words = new Set(clue.split(/[^\w$]+/))
      const named = brands.filter(({ names }) => [...names].some((name) => words.has(name)))
      return named.length > 0 ? named : brands.filter(({ isFactory }) => isFactory)
    })
  )
}

/**
 * A trial costs several type checks, so all brands are tried at once, and the suspects dropped until the rest pass.
 * What remains is tried one by one. That is repeated until nothing passes: a second run then has nothing to do.
 */
export class Search {
  private readonly converted: Array<Brand> = []
  private left = new Map<Brand, ReadonlyArray<Blocker>>()
  private census: Census

  constructor(
    private readonly tools: Tools,
    private revision: Revision,
    private readonly censusOf: (revision: Revision) => Census,
    private readonly isWanted: (brand: Brand) => boolean
  ) {
    this.census = censusOf(revision)
  }

  run(): Result {
    for (let before = -1; before < this.converted.length;) {
      before = this.converted.length
      this.together(this.candidates())
      // A factory is the dearest to try, and a later success would mean trying it again.
      for (const { key } of this.candidates().toSorted((a, b) => Number(a.isFactory) - Number(b.isFactory))) {
        const brand = this.candidates().find((each) => each.key === key)
        if (brand) this.alone(brand)
      }
    }
    const left = this.wanted().map((brand) => [brand, this.left.get(brand) ?? obstaclesTo(brand)] as const)
    return { revision: this.revision, converted: this.converted, left: new Map(left) }
  }

  private wanted(): Array<Brand> {
    const isDone = (brand: Brand): boolean =>
      this.converted.some(({ id, name }) => id === brand.id && name === brand.name)
    return this.census.brands.filter((brand) => this.isWanted(brand) && !isDone(brand))
  }

  private candidates(): Array<Brand> {
    return this.wanted().filter((brand) => obstaclesTo(brand).length === 0)
  }

  private attempt(brands: ReadonlyArray<Brand>): Outcome {
    const trial = new Trial(this.tools, this.revision, this.census, brands)
    const aliases = trial.sharedAliases()
    const first = trial.run(aliases)
    const outcome = "blockers" in first && aliases.size > 0 && brands.length === 1 ? trial.run(new Map()) : first
    if ("revision" in outcome) {
      this.converted.push(...brands)
      this.revision = outcome.revision
      this.census = this.censusOf(outcome.revision)
      this.left = new Map()
    }
    return outcome
  }

  private alone(brand: Brand): void {
    if (this.left.has(brand)) return
    const outcome = this.attempt([brand])
    if ("blockers" in outcome) this.left.set(brand, outcome.blockers)
  }

  private together(brands: ReadonlyArray<Brand>): void {
    const [first, second] = brands
    if (!second) return first && this.alone(first)
    const outcome = this.attempt(brands)
    const suspects = suspectsAmong(brands, "blockers" in outcome ? outcome.blockers : [])
    if (suspects.size > 0) this.together(brands.filter((brand) => !suspects.has(brand)))
  }
}
