import { Array as Arr, Data, Equal, Function as Fn, Hash, HashSet, Order, pipe, Struct, Tuple } from "effect"

interface Opened {
  readonly _tag: "Opened"
}
interface Point {
  readonly x: number
}
const Opened = Data.tagged<Opened>("Opened")
const Point = Data.case<Point>()
const row = { id: 1, name: "a", pin: 7 }
const hidden = ["pin", "id"] as const
const at = (x: number) => Data.struct({ x })

class Key implements Equal.Equal {
  constructor(readonly id: number) {}
  [Equal.symbol](that: Equal.Equal): boolean {
    return that instanceof Key && that.id === this.id
  }
  [Hash.symbol](): number {
    return Hash.cached(this, Hash.number(this.id))
  }
}

export const made = [Opened(), Point({ x: 1 }), at(2), Data.struct(row), Data.array([1]), Data.tuple(1, "a")]
export const alike = Equal.equals(at(1), at(1))
export const hashes = Hash.hash(new Key(1)) === Hash.hash(new Key(1))
export const picked = [Struct.pick(row, "id", "name"), pipe(row, Struct.omit("pin")), Struct.omit(row, ...hidden)]
export const mapped = Arr.map([row], Struct.pick("name"))
export const firsts = Arr.map([Tuple.make(1, "a")], Tuple.getFirst)
export const swapped = pipe(Tuple.make(1, "a"), Tuple.swap, Tuple.mapSecond((n) => n + 1))
export const ordered = Order.tuple(Order.number, Order.string)([1, "b"], [1, "a"])
export const values = pipe(HashSet.make(1), HashSet.toValues)
export const applied = pipe((a: number, b: number) => a - b, Fn.apply(3, 1))
