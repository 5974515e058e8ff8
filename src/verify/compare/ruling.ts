import type { Aspect } from "../common/types.js"

/** What it means that two results are not alike. `v3` and `v4` replace the usual account of them. */
export type Ruling =
  { readonly aspect: Aspect; readonly v3?: string; readonly v4?: string } | { readonly remark: string }

/** Differences that hold for the whole library: worth knowing, but no mistake of the migration. */
export const remarks = {
  nonValue: "effect 4 rejects input that effect 3 decoded to NaN or an Invalid Date",
  memberMessage: "effect 4 does not give your message for a union member whose type or tag the input lacks",
  renamedKey: "effect 4 reports an issue in a renamed key under its decoded name; effect 3 used the encoded one",
  laxGuard: "effect 4's `is` takes a value that effect 3's refused, though neither encodes it",
  ownConstructor: "effect 4's `make` does not run your constructor, so only `new` was compared",
  order: "effect 4 encodes the same data in another order",
  jsonSchema: "effect 4 leaves a title or description of yours out of the JSON Schema; see `annotateEncoded`"
} as const
