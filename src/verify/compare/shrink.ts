import { isPlain } from "./content.js"

const mostAttempts = 3000
const longestKeptString = 48

/** The smallest value reached by steps that each keep `holds` true. */
export async function shrink(value: unknown, holds: (value: unknown) => Promise<boolean>): Promise<unknown> {
  let attempts = 0
  search: for (;;) {
    for (const candidate of smaller(value)) {
      if (attempts++ === mostAttempts) return value
      if (!(await holds(candidate))) continue
      value = candidate
      continue search
    }
    return value
  }
}

/** Boldest step first. */
function* smaller(value: unknown): Generator<unknown> {
  if (typeof value === "string") {
    // A short string is emptied or kept: "2020-01-02" tells a reader more than "2", which is also a date.
    if (value.length > longestKeptString)
      yield* cuts(value.length, (from, to) => value.slice(0, from) + value.slice(to))
    else if (value !== "") yield ""
  } else if (typeof value === "number") {
    const steps = [0, Math.trunc(value / 2), Math.trunc(value), value - Math.sign(value)]
    yield* steps.filter((step) => Math.abs(step) < Math.abs(value) && Number.isInteger(step)).map((step) => step + 0)
  } else if (Array.isArray(value)) {
    yield* cuts(value.length, (from, to) => value.toSpliced(from, to - from))
    for (const [index, item] of value.entries()) for (const step of smaller(item)) yield value.with(index, step)
  } else if (isPlain(value)) {
    const entries = Object.entries(value)
    yield* cuts(entries.length, (from, to) => Object.fromEntries(entries.toSpliced(from, to - from)))
    for (const [key, item] of entries) for (const step of smaller(item)) yield { ...value, [key]: step }
  }
}

/** Removes everything, then halves, quarters and so on; of a long value, only near its end. */
function* cuts(length: number, without: (from: number, to: number) => unknown): Generator<unknown> {
  for (let size = length; size >= 1; size = Math.floor(size / 2)) {
    for (let to = length; to >= size && length - to < size * 64; to -= size) yield without(to - size, to)
  }
}
