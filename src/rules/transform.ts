// What a transform is: metadata, and rules keyed by the old API they handle.
import type { Code, Part } from "../apply/code.js"
import type { Node, NodeOf } from "../parse/nodes.js"
import type { Kind } from "./kinds.js"

export interface RuleOptions {
  readonly prefer: "faithful" | "idiomatic"
  readonly either: "result" | "exit"
  /** The release that the file is written for. */
  readonly from?: string | undefined
  /** Whether to record the place of each rewrite. */
  readonly traces?: boolean | undefined
}

export interface Advice {
  /** What differs, or why the code was left. */
  readonly message: string
  /** What to write or check. */
  readonly fix: string
  /** Defaults to the API of the rule. */
  readonly api?: string
  /** One finding for this API stands for the whole top-level declaration. */
  readonly oncePerDeclaration?: boolean
  /** Left as it is, the code could open an endpoint or expose a secret. Such a finding is manual, and leads the report. */
  readonly isUrgent?: boolean
}

export interface Context {
  readonly api: string
  /** The code that the rule's result replaces. */
  readonly node: Node
  readonly options: RuleOptions
  /** Whether a transform takes part in this pass over the file. */
  runs(transform: string): boolean
  /** Returns nothing, so that `return use.manual(...)` leaves the code as it is. */
  manual(advice: Advice, at?: Node): undefined
  review(advice: Advice, at?: Node): void
  /** Asks for one of the migration's notes, and lists this use among its sites. Details are counted across the run. */
  note(id: string, detail?: string, at?: Node): void
}

export interface Use extends Context {
  /** The name itself: `Schema.Union` in `Schema.Union(A, B)`. */
  readonly callee: Node
  readonly isCalled: boolean
  /** For an operator, without its subject. For a type, its type arguments. */
  readonly args: ReadonlyArray<Node>
}

/** A step of a chain, whichever way it was written. */
export interface Link {
  readonly api: string | undefined
  readonly node: Node
  readonly callee: Node
  readonly args: ReadonlyArray<Node>
  readonly isCalled: boolean
}

export interface OperatorUse extends Use {
  /** The subject's code, unless an earlier step of the same pipe made it. */
  readonly subjectNode: Node | undefined
  /** What its pipe or call starts from, and the steps that lead from there to the subject. */
  readonly start: Node | undefined
  readonly leading: ReadonlyArray<Link>
  /** The steps before this one, nearest first, and after it. */
  readonly earlier: ReadonlyArray<Link>
  readonly later: ReadonlyArray<Link>
  /** Drops an earlier step, because this rule's result stands for it too. */
  absorb(link: Link): void
}

/** What an operator becomes: `x.name(args)`, `x.pipe(code)` or something built around `x`. */
export type Step =
  | { readonly kind: "method"; readonly name: string; readonly args: ReadonlyArray<Part> }
  | { readonly kind: "pipe"; readonly code: Part }
  | { readonly kind: "wrap"; readonly around: (subject: Code) => Part }

export const method = (name: string, ...args: ReadonlyArray<Part>): Step => ({ kind: "method", name, args })
export const piped = (code: Part): Step => ({ kind: "pipe", code })
export const wrapped = (around: (subject: Code) => Part): Step => ({ kind: "wrap", around })

/** The source of `explain` and MIGRATIONS.md. */
export interface Documented {
  readonly becomes: string
  readonly differs?: string | undefined
  /** An old expression, or a type for a type rule. The docs show what the engine makes of it, and tests run both. */
  readonly example?: string | undefined
}

export interface PlainRule extends Documented {
  /** A ready-made value, not a function. Such a rule also serves `typeof X` and `X` as a type. */
  readonly isConstant?: boolean
  readonly rewrite: (use: Use) => Part | undefined
}

/**
 * How an operator takes its subject outside a pipe: `f(a)(x)`, `f(x)`, or either of `f(a)(x)` and `f(x, a)`,
 * told apart by the count of arguments or by a test.
 */
export type Calling = "curried" | "unary" | { readonly dataFirst: number | ((args: ReadonlyArray<Node>) => boolean) }

export interface OperatorRule extends Documented {
  readonly calling: Calling
  /** The type that the subject must decode to, for an operator that is stored instead of applied. */
  readonly carrier?: string | ((args: ReadonlyArray<Node>) => Part | undefined)
  readonly rewrite: (use: OperatorUse) => ReadonlyArray<Step> | undefined
}

export interface MethodRule extends Documented {
  /** Whether `x.name(...args)` could be the library's method at all, so that nobody asks what `x` is in vain. */
  readonly accepts?: (args: ReadonlyArray<Node>) => boolean
  readonly rewrite: OperatorRule["rewrite"]
}

/** For code that names no API, such as `result.left`. A hole for the node itself wraps what other rules make of it. */
export interface SyntaxRule extends Documented {
  readonly api: string
  readonly on: ReadonlyArray<Node["type"]>
  /** Only where the name of the member, property or called method, or the string itself, is one of these. */
  readonly keys?: ReadonlyArray<string>
  /** Only directly inside a node of one of these types. */
  readonly within?: ReadonlyArray<Node["type"]>
  /** What it rewrites cannot be code for the new version, so a half-migrated file needs no guess. */
  readonly isCertain?: boolean
  /** Any further test. `keys` and `within` are indexed, so they are the first choice for nodes that are everywhere. */
  readonly when?: (node: never) => boolean
  readonly rewrite: (node: never, context: Context) => Part | undefined
}

export const onSyntax = <Type extends Node["type"]>(
  on: ReadonlyArray<Type>,
  rule: Omit<SyntaxRule, "on" | "when" | "rewrite"> & {
    readonly when?: (node: NodeOf<Type>) => boolean
    readonly rewrite: (node: NodeOf<Type>, context: Context) => Part | undefined
  }
): SyntaxRule => ({ ...rule, on })

/** A rule that only reports. */
export type Inspection = (context: Context) => undefined

export type Rules<Entry> = Readonly<Record<string, Entry>>

export interface Transform {
  readonly id: string
  readonly kind: Kind
  readonly summary: string
  /** Transforms that must run in the same pass, because they read a name that this one emits or a fact it erases. */
  readonly pullsIn?: ReadonlyArray<string>
  /** By API, as `Schema.Union`. */
  readonly rules?: Rules<PlainRule>
  /** By API, for functions that take a subject, in any calling style. */
  readonly operators?: Rules<OperatorRule>
  /** By API in a type position, as `Schema.Schema.Type`. */
  readonly types?: Rules<PlainRule>
  /** By the name of a method of the library's values. The rule must see for itself that the receiver is one. */
  readonly methods?: Rules<MethodRule>
  readonly syntax?: ReadonlyArray<SyntaxRule>
  /**
   * Modules that move, as `{ "@old/package/A": "new/barrel/B" }`. Their imports are pointed there, and a member that
   * has no rule keeps its name. A single member may move too.
   */
  readonly modules?: Readonly<Record<string, string>>
  /** What to do at each use of a library name that no transform has a rule for. It is asked once per name. */
  readonly fallback?: (api: string, isType: boolean) => Inspection | undefined
  /** What to do at the import of a library name that is still in use once the rules have run. */
  readonly keptImport?: (api: string) => Inspection | undefined
}

export const defineTransform = (transform: Transform): Transform => transform

/** What a migration knows of the two versions. */
export interface Dialect {
  /** The new version lacks this name. */
  readonly isGone: (api: string, isType: boolean) => boolean
  /** The name is in both versions, but only the old one takes it the way `node` uses it. */
  readonly isOldForm: (api: string, node: Node, isType: boolean) => boolean
  /** The type of the subject of an operator that is stored, given the rule's `carrier`. */
  readonly subjectType?: (carrier: Part | undefined) => Part
}
