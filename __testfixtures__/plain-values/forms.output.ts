import { Array as Arr, Data, Equal, Hash, HashSet, Order, pipe, Struct, Tuple } from "effect"

interface Opened {
  readonly _tag: "Opened"
}
interface Point {
  readonly x: number
}
const Opened = Data.taggedEnum<Opened>().Opened
const Point = (args: Point): Point => ({ ...args })
const row = { id: 1, name: "a", pin: 7 }
const hidden = ["pin", "id"] as const
const at = (x: number) => ({ x })

class Key implements Equal.Equal {
  constructor(readonly id: number) {}
  [Equal.symbol](that: Equal.Equal): boolean {
    return that instanceof Key && that.id === this.id
  }
  [Hash.symbol](): number {
    return Hash.number(this.id)
  }
}

export const made = [Opened(), Point({ x: 1 }), at(2), { ...row }, [1], Tuple.make(1, "a")]
export const alike = Equal.equals(at(1), at(1))
export const hashes = Hash.hash(new Key(1)) === Hash.hash(new Key(1))
export const picked = [Struct.pick(row, ["id", "name"]), pipe(row, Struct.omit(["pin"])), Struct.omit(row, hidden)]
export const mapped = Arr.map([row], Struct.pick(["name"]))
export const firsts = Arr.map([Tuple.make(1, "a")], (self) => self[0])
export const swapped = pipe(Tuple.make(1, "a"), (self) => Tuple.make(self[1], self[0]), (self) => Tuple.make(self[0], ((n) => n + 1)(self[1])))
export const ordered = Order.Tuple([Order.Number, Order.String])([1, "b"], [1, "a"])
export const values = pipe(HashSet.make(1), (self) => [...self])
export const applied = pipe((a: number, b: number) => a - b, (f) => f(3, 1))
