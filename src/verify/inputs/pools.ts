// The values tried for plain types. None is NaN, -0, an Invalid Date or half a surrogate pair: no data brings those.

/** Tried in every position: a field, an element, the whole. */
export const wrongTypes: ReadonlyArray<unknown> = [null, undefined, "x", "1", 1, true, [], {}]

export const strings: ReadonlyArray<string> = ["a", "", " Ab ", "b".repeat(300)]
export const numbers: ReadonlyArray<number> = [1, 0, -1, 1.5, 2, 2 ** 53, Infinity]
export const bigints: ReadonlyArray<bigint> = [1n, 0n, -1n, 2n, 2n ** 64n]
export const anything: ReadonlyArray<unknown> = ["a", 0, 1.5, false, null, ["a"], { a: 1 }, { message: "m" }]

/** Text in the forms that schemas parse, and text that nearly is. Tried where a string is filtered or transformed. */
export const formattedStrings: ReadonlyArray<string> = [
  ["abc", "ABC", "Abc", "aBC", "a b", " a", "a ", " ", "a\n", "é", "a,b", "a.b.c", "a-b", "a_b", "a:b", "a/b", "a1"],
  ["1", "0", "-1", "2", "42", "1.5", "1.50", "+1", " 1 ", "01", "1e3", "0x10", "1a", "Infinity", "9007199254740993"],
  ["true", "false", "null", "{}", "[]", '"a"', '{"a":1}', "[1]", "{"],
  ["2020-01-02T03:04:05.678Z", "2020-01-02", "2020-01-02T03:04:05+02:00", "2020-01-02T03:04:05", "03:04:05"],
  ["2020-01-02T03:04:05.000+01:00[Europe/Rome]", "Europe/Rome", "+02:00", "5 seconds"],
  ["YWJj", "YQ==", "YQ", "-_-_", "+/+/", "6162", "a%20b", "%"],
  ["https://example.com/a?b=1", "http://example.com", "/a/b", "a@example.com", "127.0.0.1", "#a1b2c3", "1.2.3"],
  ["123e4567-e89b-42d3-a456-426614174000", "123e4567-e89b-02d3-0456-426614174000", "01ARZ3NDEKTSV4RRFFQ69G5FAV"]
].flat()

/** Rungs between which the bound of a hand-written filter is searched for. */
export const numberLadder: ReadonlyArray<number> = [
  1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 1e5, 1e6, 1e9, 2e12
]
  .flatMap((rung) => [rung, -rung])
  .concat(0)
  .sort((a, b) => a - b)
export const lengthLadder: ReadonlyArray<number> = [0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 64, 128, 512, 5000]

/** Strings one slip away from `text`. */
export function slips(text: string): Array<string> {
  const [first, last] = [text.slice(0, 1), text.slice(-1)]
  const padded = ["a", "A", "0", "_", "-", " ", "!"].flatMap((extra) => [
    extra + text,
    text + extra,
    text.slice(0, -1) + extra
  ])
  return [
    text.slice(1),
    text.slice(0, -1),
    first + text,
    text + last,
    text.toUpperCase(),
    text.toLowerCase(),
    ...padded
  ]
}
