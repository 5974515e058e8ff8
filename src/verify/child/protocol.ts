import type { Candidates } from "../modules/discovery.js"
import type { InnerSchema } from "../modules/inner-schemas.js"
import type { Side } from "../modules/side.js"
import type { Verdict } from "../common/types.js"

export interface Setup {
  readonly before: Side
  readonly after: Side
  readonly cwd: string
  readonly seed: number
  readonly inputs: number
}

/** One module in both trees, as absolute paths. */
export interface ModulePair extends Candidates {
  readonly before: string
  readonly after: string
  readonly inner: ReadonlyArray<InnerSchema>
}

/** One schema of a module. */
export interface Target {
  /** Where it is found, if not among the exports. */
  readonly inner?: InnerSchema
  /** The names that lead from there to the schema. */
  readonly path: ReadonlyArray<string>
}

/** It could not be paired with its new version, or run by itself. That is no sign of a mistake. */
export interface Passed {
  readonly status: "not-compared"
  readonly cause: string
}

export interface Listing {
  /** With those that should be schemas but failed to load. */
  readonly schemas: ReadonlyArray<Target>
  readonly notes: ReadonlyArray<string>
}

/** What a child process can be asked. */
export interface Service {
  readonly start: (setup: Setup) => null
  readonly list: (module: ModulePair) => Listing
  readonly compare: (job: { module: ModulePair; target: Target; samples: ReadonlyArray<unknown> }) => Verdict | Passed
}

export type Argument<Method extends keyof Service> = Parameters<Service[Method]>[0]

export interface Request {
  readonly method: keyof Service
  readonly argument: unknown
}

/** The marker tells it from whatever project code may send to its parent. `isBusy` restarts the time limit. */
export type Response = { readonly verifyResponse: true } & (
  { readonly result: unknown } | { readonly error: string } | { readonly isBusy: true }
)
