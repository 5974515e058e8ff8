import { HashSet, List, Struct } from "effect"

export const toggled = HashSet.toggle(HashSet.make(1), 1)
export const justId = Struct.pick("id")
export const list = List.make(1)
