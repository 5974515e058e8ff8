import { Array as Arr, BigDecimal, Equivalence, Match, Option, Order, Predicate, Record, Redacted, Result, Struct } from "effect"
import { Base64, Base64Url, Hex } from "effect/encoding"

const byLength = Order.flip(Order.mapInput(Order.Number, (word: string) => word.length))
const samples: Array<unknown> = [{}, [], () => 1, null]

export const sorted = Arr.sort(["bb", "a", "ccc"], byLength)
export const objects = [samples.map(Predicate.isObjectKeyword), samples.map(Predicate.isObject), samples.map(Predicate.isNullish)]
export const options = [Option.fromNullishOr(null), Option.getSuccess(Result.succeed(1)), Arr.replace([1], 3, 0)]
export const lookup = Record.modify({ a: 1 }, "a", (n) => n + 1)
export const same = Struct.makeEquivalence({ id: Equivalence.Number })({ id: 1 }, { id: 1 })
export const entries = Record.toEntries({ a: 1, b: "c" })
export const decimal = BigDecimal.format(BigDecimal.fromNumberUnsafe(1.5))
export const encoded = [Base64Url.encode("?>?"), Hex.decodeString("6869"), Base64.decode("aGk=")]
export const isBad = Result.match(Base64.decode("*"), { onFailure: (error) => error._tag === "EncodingError", onSuccess: () => false })
export const secret: string = Redacted.value(Redacted.make("hush"))
export const matched = Match.value<1 | 2>(1).pipe(Match.when(2, () => "two"), Match.result)
