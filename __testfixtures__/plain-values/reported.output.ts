import { HashSet, List, Struct } from "effect"

// TODO(schema-codemod): HashSet.toggle: Write `HashSet.has(self, a) ? HashSet.remove(self, a) : HashSet.add(self, a)`.
export const toggled = HashSet.toggle(HashSet.make(1), 1)
// TODO(schema-codemod): Struct.pick: Write a function of the struct, with the keys in an array.
export const justId = Struct.pick("id")
// TODO(schema-codemod): List.make: Use a readonly array with the `Array` module, or a Chunk for cheap prepends.
export const list = List.make(1)
