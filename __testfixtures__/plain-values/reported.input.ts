import { HashSet, Order, SortedSet, Struct } from "effect"

export const toggled = HashSet.toggle(HashSet.make(1), 1)
export const justId = Struct.pick("id")
export const sorted = SortedSet.empty(Order.number)
