// The data types that compare by content: how to take one apart in each version, and how to put it together again.
import type { Libraries, V3, V4 } from "./library.js"

export interface DataType {
  readonly name: string
  /** The value's parts, or undefined if it is of another type. */
  readonly parts: (value: object) => ReadonlyArray<unknown> | undefined
  /** Absent where the other version has no counterpart to build. */
  readonly build?: (...parts: Array<never>) => unknown
  /** The order of its parts means nothing. */
  readonly unordered?: boolean
}

type Entry = readonly [unknown, unknown]

function row<A>(
  name: string,
  is: (value: unknown) => value is A,
  parts: (value: A) => Iterable<unknown>,
  rest: Pick<DataType, "build" | "unordered"> = {}
): DataType {
  return { name, parts: (value) => (is(value) ? [...parts(value)] : undefined), ...rest }
}

const instanceOf =
  <A>(type: new (...args: Array<never>) => A) =>
  (value: unknown): value is A =>
    value instanceof type

export function formData(...entries: Array<readonly [string, string | File]>): FormData {
  const form = new FormData()
  for (const [name, value] of entries) form.append(name, value)
  return form
}

const builtIn: ReadonlyArray<DataType> = [
  row("Date", instanceOf(Date), (date) => [date.toJSON() ?? NaN], { build: (text: string) => new Date(text) }),
  row("URL", instanceOf(URL), (url) => [url.href], { build: (href: string) => new URL(href) }),
  row("URLSearchParams", instanceOf(URLSearchParams), (params) => [String(params)], {
    build: (query: string) => new URLSearchParams(query)
  }),
  row("FormData", instanceOf(FormData), (form) => [...form].sort(([a], [b]) => Number(a > b) - Number(a < b)), {
    build: formData
  }),
  row("File", instanceOf(File), ({ name, type, size }) => [name, type, size], {
    build: (name: string, type: string, size: number) => new File(["a".repeat(size)], name, { type })
  }),
  row("RegExp", instanceOf(RegExp), (regex) => [regex.source, regex.flags], { build: RegExp }),
  row("Uint8Array", instanceOf(Uint8Array), (bytes) => bytes, { build: (...bytes) => Uint8Array.from(bytes) }),
  row("Set", instanceOf(Set), (set) => set, { build: (...items) => new Set(items), unordered: true }),
  row("Map", instanceOf(Map), (map) => map, { build: (...items: Array<Entry>) => new Map(items), unordered: true })
]

/** The types whose API is the same in both versions. */
function shared(library: V3 | V4): Array<DataType> {
  const { BigDecimal, Chunk, HashMap, HashSet, Option, Redacted } = library as V4
  return [
    row("Option", Option.isOption, Option.toArray, { build: (...items) => Option.fromIterable(items) }),
    row("Chunk", Chunk.isChunk, (chunk) => chunk, { build: (...items) => Chunk.fromIterable(items) }),
    row("HashSet", HashSet.isHashSet, (set) => set, { build: HashSet.make, unordered: true }),
    row("HashMap", HashMap.isHashMap, (map) => map, { build: HashMap.make, unordered: true }),
    row("Redacted", Redacted.isRedacted, (secret) => [Redacted.value(secret)], { build: Redacted.make }),
    row("BigDecimal", BigDecimal.isBigDecimal, (n) => [BigDecimal.normalize(n)].flatMap((n) => [n.value, n.scale]), {
      build: BigDecimal.make
    })
  ]
}

/** In milliseconds where that is exact, as programs make it: the unit shows when it is encoded. */
export const durationOf = (Duration: (V3 | V4)["Duration"], nanos: bigint): unknown =>
  nanos % 1_000_000n === 0n ? Duration.millis(Number(nanos / 1_000_000n)) : Duration.nanos(nanos)

function timeTypes(library: V3 | V4, makeDateTime: (millis: number, zone?: string) => unknown): Array<DataType> {
  const { DateTime, Duration, Option } = library as V4
  const zone = (time: object): Array<string> =>
    DateTime.isDateTime(time) && DateTime.isZoned(time) ? [DateTime.zoneToString(time.zone)] : []
  return [
    row("Duration", Duration.isDuration, (span) => [Option.getOrElse(Duration.toNanos(span), () => Infinity)], {
      build: (nanos: bigint | number) => (typeof nanos === "bigint" ? durationOf(Duration, nanos) : Duration.infinity)
    }),
    row("DateTime", DateTime.isDateTime, (time) => [DateTime.formatIso(time), ...zone(time)], {
      build: (text: string, name?: string) => makeDateTime(Date.parse(text), name)
    }),
    row("TimeZone", DateTime.isTimeZone, (value) => [DateTime.zoneToString(value)], {
      build: (name: string) => Option.getOrThrow(DateTime.zoneFromString(name))
    })
  ]
}

function v3Types(v3: V3): Array<DataType> {
  const { Cause, DateTime, Either, Exit, List, SortedSet } = v3
  const reasons = (cause: Parameters<typeof Cause.size>[0]): Array<Entry> => [
    ...[...Cause.failures(cause)].map((error): Entry => ["fail", error]),
    ...[...Cause.defects(cause)].map((defect): Entry => ["die", defect]),
    ...(Cause.isInterrupted(cause) ? [["interrupt", null] as const] : [])
  ]
  return [
    row("Result", Either.isEither, (one) => (Either.isRight(one) ? ["success", one.right] : ["failure", one.left]), {
      build: (side: string, value: unknown) => (side === "success" ? Either.right(value) : Either.left(value))
    }),
    row("Exit", Exit.isExit, (exit) => (Exit.isSuccess(exit) ? ["success", exit.value] : ["failure", exit.cause]), {
      build: (side: string, value: never) => (side === "success" ? Exit.succeed(value) : Exit.failCause(value))
    }),
    row("Cause", Cause.isCause, reasons, { unordered: true }),
    row("List", List.isList, (list) => list),
    row("SortedSet", SortedSet.isSortedSet, (set) => set),
    ...timeTypes(v3, (millis, timeZone) =>
      timeZone ? DateTime.unsafeMakeZoned(millis, { timeZone }) : DateTime.unsafeMake(millis)
    )
  ]
}

function v4Types(v4: V4): Array<DataType> {
  const { Cause, DateTime, Exit, Result } = v4
  const reasons = (cause: Parameters<typeof Cause.squash>[0]): Array<Entry> => [
    ...cause.reasons.filter(Cause.isFailReason).map(({ error }): Entry => ["fail", error]),
    ...cause.reasons.filter(Cause.isDieReason).map(({ defect }): Entry => ["die", defect]),
    ...(cause.reasons.some(Cause.isInterruptReason) ? [["interrupt", null] as const] : [])
  ]
  return [
    row(
      "Result",
      Result.isResult,
      (one) => (Result.isSuccess(one) ? ["success", one.success] : ["failure", one.failure]),
      {
        build: (side: string, value: unknown) => (side === "success" ? Result.succeed(value) : Result.fail(value))
      }
    ),
    row("Exit", Exit.isExit, (exit) => (Exit.isSuccess(exit) ? ["success", exit.value] : ["failure", exit.cause]), {
      build: (side: string, value: never) => (side === "success" ? Exit.succeed(value) : Exit.failCause(value))
    }),
    row("Cause", Cause.isCause, reasons, { unordered: true }),
    ...timeTypes(v4, (millis, timeZone) =>
      timeZone ? DateTime.makeZonedUnsafe(millis, { timeZone }) : DateTime.makeUnsafe(millis)
    )
  ]
}

export function dataTypes({ v3, v4 }: Libraries): Record<keyof Libraries, ReadonlyArray<DataType>> {
  return { v3: [...builtIn, ...shared(v3), ...v3Types(v3)], v4: [...builtIn, ...shared(v4), ...v4Types(v4)] }
}
