// What becomes of effect and of each package that is released with it.
import { isDropped, isStranded, successors } from "../../effect/versions/companions.js"

/** The release that effect and every companion that `moves` have in common. */
export const RELEASE = "4.2.1"

export type Fate =
  | {
      readonly kind: "moves"
      /** Its new name. */
      readonly to?: string
      readonly peers?: Readonly<Record<string, string>>
      readonly optionalPeers?: Readonly<Record<string, string>>
    }
  | { readonly kind: "merged" }
  | {
      readonly kind: "stranded"
      /** Projects list it because @effect/cli asked for it, so it goes unless they import it. */
      readonly isFormerPeer?: boolean
    }

const each = (names: string, fate: Fate): Array<[string, Fate]> =>
  names.split(/\s+/).map((name) => [`@effect/${name}`, fate])

const FATES = new Map<string, Fate>([
  ["effect", { kind: "moves" }],
  ...each(
    `platform-node-shared platform-bun platform-browser ai-openrouter
    sql-pg sql-mysql2 sql-libsql sql-d1 sql-sqlite-node sql-sqlite-bun sql-sqlite-do`,
    { kind: "moves" }
  ),
  ["@effect/platform-node", { kind: "moves", peers: { redis: ">=5.1.0 <7.0.0" } }],
  ["@effect/sql-sqlite-wasm", { kind: "moves", peers: { "@effect/wa-sqlite": "^0.1.2" } }],
  ["@effect/vitest", { kind: "moves", peers: { vitest: "^5.0.0" } }],
  [
    "@effect/opentelemetry",
    {
      kind: "moves",
      peers: { "@opentelemetry/semantic-conventions": "^1.33.0" },
      optionalPeers: {
        "@opentelemetry/api": "^1.10.0",
        "@opentelemetry/resources": "^3.0.0",
        "@opentelemetry/sdk-logs": "^3.0.0",
        "@opentelemetry/sdk-metrics": "^3.0.0",
        "@opentelemetry/sdk-trace": "^3.0.0"
      }
    }
  ],
  [
    "@effect-atom/atom-react",
    { kind: "moves", to: "@effect/atom-react", peers: { react: "^19.0.0", scheduler: ">=0.25.0 <0.29.0" } }
  ],
  ["@effect-atom/atom-vue", { kind: "moves", to: "@effect/atom-vue", peers: { vue: "^3.5.39" } }],
  ["@effect-atom/atom-solid", { kind: "moves", to: "@effect/atom-solid", peers: { "solid-js": "^2.0.0" } }],
  ...each("schema", { kind: "merged" }),
  ...each("typeclass printer printer-ansi", { kind: "stranded", isFormerPeer: true }),
  ...each("data io", { kind: "stranded" })
])

const renamed = new Map(
  [...FATES.values()].flatMap((fate) => (fate.kind === "moves" && fate.to ? [[fate.to, fate] as const] : []))
)

/** By its old name or its new one. `undefined` for any other package. */
export const fateOf = (name: string): Fate | undefined =>
  FATES.get(name) ??
  renamed.get(name) ??
  (isDropped(name) ? { kind: "merged" } : isStranded(name) ? { kind: "stranded" } : undefined)

export const namesWith = (kind: Fate["kind"]): Array<string> =>
  [...new Set([...FATES.keys(), ...Object.keys(successors)])].filter((name) => fateOf(name)?.kind === kind)

/** For a sentence that starts with the package's name. */
export function whereaboutsOf(name: string): string {
  if (isDropped(name)) return `is now ${successors[name]}`
  return fateOf(name)?.kind === "moves" ? `has a release ${RELEASE}` : "has no stable release for effect 4"
}
