import { Array as Arr, BigDecimal, Either, Encoding, Equivalence, Match, Option, Order, Predicate, Record, Secret, Struct } from "effect"

const byLength = Order.reverse(Order.mapInput(Order.number, (word: string) => word.length))
const samples: Array<unknown> = [{}, [], () => 1, null]

export const sorted = Arr.sort(["bb", "a", "ccc"], byLength)
export const objects = [samples.map(Predicate.isObject), samples.map(Predicate.isRecord), samples.map(Predicate.isNullable)]
export const options = [Option.fromNullable(null), Option.getRight(Either.right(1)), Arr.replaceOption([1], 3, 0)]
export const lookup = Record.modifyOption({ a: 1 }, "a", (n) => n + 1)
export const same = Struct.getEquivalence({ id: Equivalence.number })({ id: 1 }, { id: 1 })
export const entries = Struct.entries({ a: 1, b: "c" })
export const decimal = BigDecimal.format(BigDecimal.fromNumber(1.5))
export const encoded = [Encoding.encodeBase64Url("?>?"), Encoding.decodeHexString("6869"), Encoding.decodeBase64("aGk=")]
export const isBad = Either.match(Encoding.decodeBase64("*"), { onLeft: (error) => error._tag === "DecodeException", onRight: () => false })
export const secret: string = Secret.value(Secret.fromString("hush"))
export const matched = Match.value<1 | 2>(1).pipe(Match.when(2, () => "two"), Match.either)
