import { Array, HashSet, Order } from "effect"

export const parsed = (texts: Array<string>) => Array.sort(texts.map(Number), Order.Number)
export const counted = (counts: Array<number>) => Array.sort(counts, Order.Number)

export const fractions = [...HashSet.make(2.5, 0.5)]
export const integers = [...HashSet.make(2, 1)]
