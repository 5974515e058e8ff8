// A brand, and the places that declare it.
import type { ts } from "ts-morph"
import type { Advice } from "../../../src/rules/transform.js"
import type { Fix } from "../output/fix.js"

/** The newtype's key for each brand that is being converted, by the brand's id. */
export type Keys = ReadonlyMap<string, string>

/** A generic alias such as `Branded<T, K>`, which can be converted in place of all its instances. */
export interface SharedAlias {
  readonly id: string
  readonly name: string
  readonly fixes: ReadonlyArray<Fix>
}

export interface Site {
  /** Sites that declare the same type have the same id. */
  readonly id: string
  readonly file: string
  readonly node: ts.Node
  /** The name that it declares. */
  readonly name: string | undefined
  /** The brand's own string, if it has one. */
  readonly key: string | undefined
  /** The key is only known at run time or is a type parameter: the site makes brands for others. */
  readonly isFactory?: boolean
  /** Only a brand that some site declares is offered. The others, such as constructors, follow it. */
  readonly isFollower?: boolean
  /** Written against an API that does not exist, so its type was unknown until now. */
  readonly isProposed?: boolean
  readonly alias?: SharedAlias | undefined
  /** Why it can be no newtype. */
  readonly obstacle?: Advice | undefined
  readonly rewrite: (keys: Keys) => ReadonlyArray<Fix>
}

export interface Brand {
  readonly id: string
  readonly name: string
  /** All that `--brand` may call it. */
  readonly names: ReadonlySet<string>
  readonly key: string
  readonly isFactory: boolean
  readonly sites: readonly [Site, ...Array<Site>]
}
