import { Cause, Exit, Predicate, Schema } from "effect"
import { converting } from "./containers"
import { storedValue } from "./fields"

const defectText = (defect: unknown): unknown => {
  if (typeof defect === "string") return defect
  const inherited: ReadonlyArray<unknown> = [Object.prototype.toString, Array.prototype.toString]
  if (
    Predicate.hasProperty(defect, "toString") &&
    typeof defect.toString === "function" &&
    !inherited.includes(defect.toString)
  )
    return defect.toString()
  const seen = new Set<unknown>()
  return JSON.stringify(defect, (_, value) =>
    typeof value !== "object" || value === null ? value : seen.has(value) ? undefined : seen.add(value) && value
  )
}

/** An Error stored as `{ name, message }`, and anything else as text. `Schema.Defect()` keeps JSON, and an error's cause. */
export const Defect = converting(
  Schema.Unknown,
  Schema.Unknown,
  (stored) => {
    if (!Predicate.hasProperty(stored, "message") || typeof stored.message !== "string") return defectText(stored)
    const error = new Error(stored.message)
    Object.defineProperty(error, "cause", { value: stored, writable: true, configurable: true })
    if ("name" in stored && typeof stored.name === "string") error.name = stored.name
    error.stack = "stack" in stored && typeof stored.stack === "string" ? stored.stack : ""
    return error
  },
  (defect) => (defect instanceof Error ? { name: defect.name, message: defect.message } : defectText(defect))
)

export type StoredFiberId =
  | { readonly _tag: "None" }
  | { readonly _tag: "Runtime"; readonly id: number; readonly startTimeMillis: number }
  | { readonly _tag: "Composite"; readonly left: StoredFiberId; readonly right: StoredFiberId }

const FiberId: Schema.Codec<StoredFiberId> = Schema.Union([
  Schema.TaggedStruct("None", {}),
  Schema.TaggedStruct("Runtime", { id: Schema.Int, startTimeMillis: Schema.Int }),
  Schema.TaggedStruct("Composite", { left: Schema.suspend(() => FiberId), right: Schema.suspend(() => FiberId) })
])

export type StoredCause<E, D> =
  | { readonly _tag: "Empty" }
  | { readonly _tag: "Fail"; readonly error: E }
  | { readonly _tag: "Die"; readonly defect: D }
  | { readonly _tag: "Interrupt"; readonly fiberId: StoredFiberId }
  | { readonly _tag: "Sequential" | "Parallel"; readonly left: StoredCause<E, D>; readonly right: StoredCause<E, D> }

const reasonsIn = <E>(stored: StoredCause<E, unknown>): Array<Cause.Reason<E>> => {
  switch (stored._tag) {
    case "Empty":
      return []
    case "Fail":
      return [Cause.makeFailReason(stored.error)]
    case "Die":
      return [Cause.makeDieReason(stored.defect)]
    case "Interrupt":
      return [Cause.makeInterruptReason(stored.fiberId._tag === "Runtime" ? stored.fiberId.id : undefined)]
    default:
      return [...reasonsIn(stored.left), ...reasonsIn(stored.right)]
  }
}

const storedReason = <E>(reason: Cause.Reason<E>): StoredCause<E, unknown> => {
  if (reason._tag === "Fail") return { _tag: "Fail", error: reason.error }
  if (reason._tag === "Die") return { _tag: "Die", defect: reason.defect }
  return {
    _tag: "Interrupt",
    fiberId:
      reason.fiberId === undefined ? { _tag: "None" } : { _tag: "Runtime", id: reason.fiberId, startTimeMillis: 0 }
  }
}

/** A Cause stored as v3's tree. A v4 Cause is a flat list, so Parallel nodes come back as Sequential ones. */
export const CauseFromTree = <E extends Schema.Constraint, D extends Schema.Constraint>(error: E, defect: D) => {
  type Tree = Schema.Codec<
    StoredCause<E["Type"], unknown>,
    StoredCause<E["Encoded"], D["Encoded"]>,
    (E | D)["DecodingServices"],
    (E | D)["EncodingServices"]
  >
  const branch = Schema.suspend((): Tree => tree)
  const tree: Tree = Schema.make(
    Schema.Union([
      Schema.TaggedStruct("Empty", {}),
      Schema.TaggedStruct("Fail", { error: storedValue(error) }),
      Schema.TaggedStruct("Die", { defect: storedValue(defect) }),
      Schema.TaggedStruct("Interrupt", { fiberId: FiberId }),
      Schema.Struct({ _tag: Schema.Literals(["Sequential", "Parallel"]), left: branch, right: branch })
    ]).ast
  )
  return converting(
    tree,
    Schema.Cause(Schema.toType(error), Schema.Unknown),
    (stored) => Cause.fromReasons(reasonsIn(stored)),
    ({ reasons }): Tree["Type"] =>
      reasons.length === 0
        ? { _tag: "Empty" }
        : reasons.map(storedReason).reduce((left, right) => ({ _tag: "Sequential", left, right }))
  )
}

/** An Exit stored as `{ _tag: "Success", value }` or `{ _tag: "Failure", cause }`, with the cause as v3's tree. */
export const ExitFromTagged = <A extends Schema.Constraint, E extends Schema.Constraint, D extends Schema.Constraint>(
  value: A,
  error: E,
  defect: D
) => {
  type Stored<Value, Reason> =
    { readonly _tag: "Success"; readonly value: Value } | { readonly _tag: "Failure"; readonly cause: Reason }
  const tagged = Schema.Union([
    Schema.TaggedStruct("Success", { value: storedValue(value) }),
    Schema.TaggedStruct("Failure", { cause: CauseFromTree(error, defect) })
  ])
  return converting(
    Schema.make<
      Schema.Codec<
        Stored<A["Type"], Cause.Cause<E["Type"]>>,
        Stored<A["Encoded"], StoredCause<E["Encoded"], D["Encoded"]>>,
        (A | E | D)["DecodingServices"],
        (A | E | D)["EncodingServices"]
      >
    >(tagged.ast),
    Schema.Exit(Schema.toType(value), Schema.toType(error), Schema.Unknown),
    (stored) => (stored._tag === "Success" ? Exit.succeed(stored.value) : Exit.failCause(stored.cause)),
    (exit) =>
      Exit.isSuccess(exit)
        ? { _tag: "Success" as const, value: exit.value }
        : { _tag: "Failure" as const, cause: exit.cause }
  )
}
