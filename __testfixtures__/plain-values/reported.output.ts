import { HashSet, Order, SortedSet, Struct } from "effect"

// TODO(schema-codemod): HashSet.toggle: Write `HashSet.has(self, a) ? HashSet.remove(self, a) : HashSet.add(self, a)`.
export const toggled = HashSet.toggle(HashSet.make(1), 1)
// TODO(schema-codemod): Struct.pick: Write a function of the struct, with the keys in an array.
export const justId = Struct.pick("id")
// TODO(schema-codemod): SortedSet.empty: Keep the entries in a HashMap or HashSet, and sort them with `Array.sort` where order matters.
export const sorted = SortedSet.empty(Order.Number)
