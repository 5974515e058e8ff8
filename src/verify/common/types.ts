export interface VerifyOptions {
  /** The git ref that holds the effect 3 code. */
  readonly base: string
  /** Files, folders or globs. Default: all of `cwd`. */
  readonly paths?: ReadonlyArray<string> | undefined
  readonly cwd?: string | undefined
  /** A file or folder of real payloads, named after their schemas. */
  readonly samples?: string | undefined
  /** An installed effect 3: the package's folder, or a project that has it. */
  readonly v3?: string | undefined
  readonly v4?: string | undefined
  readonly seed?: number | undefined
  /** Most derived inputs per schema. */
  readonly inputs?: number | undefined
  /** Seconds allowed for loading one module, or running one schema on 1,000 inputs. */
  readonly timeout?: number | undefined
  readonly log?: ((line: string) => void) | undefined
  /** `total` is an estimate until every module has been loaded. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined
}

export type Aspect =
  | "now-rejected"
  | "now-accepted"
  | "throws"
  | "decoded"
  | "encoded"
  | "guard"
  | "constructed"
  | "message"
  | "path"
  | "annotation"

/** Values are written as JavaScript, because JSON cannot show `undefined`, a bigint or a Date. */
export interface Difference {
  readonly aspect: Aspect
  /** The smallest input found that shows it. For an annotation, the part of the schema. */
  readonly input: string
  readonly v3: string
  readonly v4: string
}

export type Status = "agree" | "differ" | "not-loaded" | "no-valid-input"

export interface Verdict {
  readonly status: Status
  /** How many inputs both versions ran, samples included. */
  readonly inputs: number
  /** How many of them effect 3 accepted. */
  readonly accepted: number
  /** At most one per aspect. */
  readonly differences: ReadonlyArray<Difference>
  /** Why it was not loaded, or no valid input was found. */
  readonly cause?: string
  /** What the comparison left out. */
  readonly caveats: ReadonlyArray<string>
}

export interface SchemaResult extends Verdict {
  /** Relative to the working directory, with forward slashes. */
  readonly file: string
  readonly line: number
  /** Its name; dotted inside a namespace, object or function. */
  readonly schema: string
}

/** A schema that the source shows, but that cannot be run by itself. */
export interface NotCompared extends Pick<SchemaResult, "file" | "line" | "schema"> {
  readonly cause: string
}

export interface VerifySummary {
  readonly schemas: number
  readonly agree: number
  readonly differ: number
  readonly notLoaded: number
  readonly noValidInput: number
  /** These are not among `schemas`. */
  readonly notCompared: number
  /** From 0 to 1: those that agree or differ, of all that were found. */
  readonly covered: number
  readonly inputs: number
}

export interface VerifyReport {
  readonly version: 1
  readonly base: string
  readonly effect: { readonly v3: string; readonly v4: string }
  readonly seed: number
  readonly summary: VerifySummary
  readonly schemas: ReadonlyArray<SchemaResult>
  readonly notCompared: ReadonlyArray<NotCompared>
  readonly notes: ReadonlyArray<string>
}

export type Fields = Record<PropertyKey, unknown>
