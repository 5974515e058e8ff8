// Values on both sides of each bound of a chain of filters.
import type { SchemaAST } from "effect-v3"
import { isPlain } from "../compare/content.js"
import { durationOf } from "../compare/data-types.js"
import type { V3 } from "../compare/library.js"
import type { Fields } from "../common/types.js"
import type { Hints } from "./hints.js"
import { formattedStrings, lengthLadder, numberLadder, slips } from "./pools.js"
import type { AST, Probe } from "./probe.js"

const longestString = 1 << 21
const longestArray = 10_000
const boundKeys = /^(min|max|exclusiveM|multipleOf)/

/** The schema under a chain of filters. */
export const unrefined = (ast: AST): AST => (ast._tag === "Refinement" ? unrefined(ast.from) : ast)

const chainOf = (ast: AST): Array<SchemaAST.Refinement> =>
  ast._tag === "Refinement" ? [ast, ...chainOf(ast.from)] : []

interface Limits {
  readonly bounds: ReadonlyArray<unknown>
  readonly patterns: ReadonlyArray<RegExp>
  readonly prefix: string
  readonly infix: string
  readonly suffix: string
  /** Some filter is hand-written, so its bounds have to be searched for. */
  readonly opaque: boolean
}

/** Built-in filters describe themselves in their annotations. */
function limitsOf(ast: AST): Limits {
  const chain = chainOf(ast)
  const facts = chain
    .flatMap(({ annotations }) => Object.getOwnPropertySymbols(annotations).map((key) => annotations[key]))
    .filter(isPlain)
    .flatMap((fact) => Object.entries(fact))
  const all = (key: string): Array<unknown> => facts.filter(([name]) => name === key).map(([, value]) => value)
  const isBuiltIn = ({ annotations }: AST): boolean =>
    /^Symbol\(effect\/SchemaId\/(?!Brand)/.test(String(annotations[Symbol.for("effect/annotation/SchemaId")]))
  return {
    bounds: facts.filter(([name]) => boundKeys.test(name)).map(([, value]) => value),
    patterns: all("regex").filter((regex) => regex instanceof RegExp),
    prefix: all("startsWith").join(""),
    infix: all("includes").join(""),
    suffix: all("endsWith").join(""),
    opaque: !chain.every(isBuiltIn)
  }
}

/** Inputs for `ast`, given some valid inputs for the schema under its filters. */
export function nearBounds(probe: Probe, hints: Hints, ast: AST, valid: ReadonlyArray<unknown>): Array<unknown> {
  const base = unrefined(ast)
  const limits = limitsOf(ast)
  // Filters see decoded values, so the candidates are made on that side and then encoded.
  const decoded = valid.slice(0, 8).flatMap((value) => probe.decode(base, value))
  const passes = (value: unknown): boolean => probe.encode(base, value).some((input) => probe.accepts(ast, input))
  const sizes = (ladder: ReadonlyArray<number>, make: (size: number) => unknown): Array<number> => [
    ...limits.bounds.filter((bound): bound is number => Number.isFinite(bound)),
    ...(limits.opaque ? edges([...ladder, ...hints.numbers], (size) => passes(make(size))) : [])
  ]
  const candidates: Array<unknown> = limits.bounds.flatMap((bound) => aroundValue(probe.v3, bound, decoded[0]))

  if (decoded.some((value) => typeof value === "number")) {
    const found = sizes(numberLadder, (size) => size)
    const middles = found.slice(1).map((bound, index) => (bound + (found[index] ?? 0)) / 2)
    const extra = limits.opaque ? [...numberLadder, ...hints.numbers.flatMap(aroundNumber)] : []
    candidates.push(...found.flatMap(aroundNumber), ...middles, ...found.map((bound) => bound * 2), ...extra)
  }
  if (limits.opaque && typeof decoded[0] === "bigint") {
    const found = edges(numberLadder, (size) => passes(BigInt(size)))
    candidates.push(...found.flatMap((edge) => aroundValue(probe.v3, BigInt(edge), 0n)))
  }
  if (limits.opaque && decoded[0] instanceof Date) {
    const found = edges([...numberLadder, 4e12], (size) => passes(new Date(size)))
    candidates.push(new Date(4e12), ...found.flatMap((edge) => aroundValue(probe.v3, new Date(edge), decoded[0])))
  }
  if (decoded.some((value) => typeof value === "string")) {
    const texts = textsFor(probe, limits, hints)
    const models = [...texts.filter(passes).slice(0, 1), ...texts.slice(0, 3)]
    const lengths = sizes(lengthLadder, (size) => stretch(models[0] ?? "", size, limits.suffix)).flatMap(aroundLength)
    const stretched = models.flatMap((text) => lengths.map((length) => stretch(text, length, limits.suffix)))
    const model = [...texts, ...stretched].find(passes)
    const shaped = limits.opaque || limits.patterns.length > 0 || limits.prefix + limits.infix + limits.suffix !== ""
    candidates.push(
      ...stretched,
      ...(shaped ? [...texts, ...slips(model ?? "a"), ...formattedStrings] : ["A", "Ab", "aB"])
    )
  }
  const items = probe.distinct(decoded.filter(Array.isArray).flat())
  if (items.length > 0) {
    const fill = (length: number): Array<unknown> =>
      Array.from({ length: Math.min(length, longestArray) }, (_, index) => items[index % items.length])
    candidates.push(...sizes(lengthLadder.slice(0, -1), fill).flatMap(aroundLength).map(fill), [items[0], items[0]])
  }
  return probe.distinct(candidates).flatMap((value) => probe.encode(base, value))
}

function textsFor(probe: Probe, { patterns, prefix, infix, suffix, opaque }: Limits, hints: Hints): Array<string> {
  const matches = [...patterns, ...(opaque ? hints.patterns : [])].flatMap((pattern) => probe.matching(pattern))
  const mentioned = opaque ? hints.strings.flatMap((text) => [text, `${text}a`, `a${text}`, `a${text}a`]) : []
  const affixed = prefix + infix + suffix === "" ? [] : [`${prefix}a${infix}${suffix}`, prefix + infix + suffix]
  const rest = opaque || patterns.length > 0 ? [...mentioned, "Aa1!", "Aa1!Aa1!Aa1!", ...formattedStrings] : []
  return [...affixed, ...matches, "a", ...rest]
}

/** `text` cut or padded to `length`, keeping its suffix. */
export function stretch(text: string, length: number, suffix = ""): string {
  const stem = text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text
  const room = Math.max(0, Math.min(length, longestString) - suffix.length)
  return stem.slice(0, room).padEnd(room, stem.slice(-1) || "a") + suffix
}

/** The last whole number before each change in what `passes` says. */
function edges(ladder: ReadonlyArray<number>, passes: (size: number) => boolean): Array<number> {
  const rungs = [...new Set(ladder.filter(Number.isSafeInteger))].sort((a, b) => a - b)
  const results = rungs.map(passes)
  return rungs.slice(1).flatMap((high, index) => {
    if (results[index] === results[index + 1]) return []
    let low = rungs[index] ?? high
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2)
      if (passes(middle) === results[index]) low = middle
      else high = middle
    }
    return [low]
  })
}

export const aroundNumber = (bound: number): Array<number> =>
  [0, 1, -1, 0.5, -0.5, 2 ** -10, -(2 ** -10)].map((step) => bound + step)

export const aroundLength = (bound: number): Array<number> =>
  [bound, bound + 1, bound - 1].filter((length) => Number.isInteger(length) && length >= 0 && length <= longestString)

/** For bounds that are not plain numbers. `like` is a value of the type being bounded. */
function aroundValue({ BigDecimal, Duration }: V3, bound: unknown, like: unknown): Array<unknown> {
  const steps = [0n, 1n, -1n]
  if (Duration.isDuration(like)) {
    const nanos = Duration.toNanos(bound as never)
    return nanos._tag === "Some" ? steps.map((step) => durationOf(Duration, nanos.value + step * 1_000_000n)) : []
  }
  if (typeof bound === "bigint") return steps.map((step) => bound + step)
  if (bound instanceof Date) return steps.map((step) => new Date(bound.getTime() + Number(step)))
  if (BigDecimal.isBigDecimal(bound)) return steps.map((step) => BigDecimal.sum(bound, BigDecimal.make(step, 3)))
  return []
}

/** A filter on a struct usually relates its fields to each other, or to a constant. */
export function relatedFields(value: Fields, hints: Hints): Array<Fields> {
  const options = [...Object.values(value), ...hints.strings, ...hints.numbers.flatMap((n) => [n, n + 1, n - 1])]
  return Object.entries(value).flatMap(([key, field]) =>
    options.filter((option) => typeof option === typeof field).map((option) => ({ ...value, [key]: option }))
  )
}
