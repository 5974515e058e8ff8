// Prints what the modules named on the command line export. A schema is shown by what it makes of many inputs.
import path from "node:path"
import { pathToFileURL } from "node:url"

const texts = [
  "",
  " ",
  "a",
  " A ",
  "1",
  "-1",
  "1.50",
  "1e3",
  "0x10",
  "NaN",
  "true",
  "a,b",
  "[1]",
  "AQI=",
  "AQI",
  "0aff"
]
const ids = ["2020-01-02", "2020-01-02T03:04:05.000Z", "Europe/Paris", "123e4567-e89b-12d3-a456-426614174000"]
const numbers = [0, 1, -1, 1.5, 1n, -1n]
const structures = [[], [1, 2], [1, 300], ["a"], ["a", 1], [["a", "1"]], {}, { a: 1 }, { a: "1" }, { a: undefined }]
const others = [true, null, undefined, new Date(0), new Uint8Array([1]), { _tag: "Right", right: "1" }, { name: "a" }]
const inputs = [...texts, ...ids, ...numbers, ...structures, ...others]

function plain(value) {
  if (typeof value === "function") return "function"
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value
  if (typeof value !== "object") return `${typeof value} ${String(value)}`
  if (value instanceof Date) return `date ${value.getTime()}`
  if (value instanceof Error) return `error ${value.message}`
  if (value._tag === "None") return "none"
  if (value._tag === "Some") return { some: plain(value.value) }
  if (value instanceof Map || value instanceof Set || value instanceof Uint8Array || Array.isArray(value))
    return [value.constructor.name, ...[...value].map(plain)]
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, plain(field)]))
}

/** The insides of effect's data types changed, so only the encoded form speaks for them. */
const isOpaque = (value) => typeof value?.pipe === "function"

const behaviourOf = (schema, { decode, encode }) =>
  inputs.map((input) => {
    try {
      const value = decode(schema)(input)
      return JSON.stringify([plain(input), isOpaque(value) ? "opaque" : plain(value), plain(encode(schema)(value))])
    } catch {
      return "rejected"
    }
  })

const results = []
for (const file of process.argv.slice(1)) {
  const { codec, ...exported } = await import(pathToFileURL(path.resolve(file)))
  const shown = (value) => (codec && value?.ast ? behaviourOf(value, codec) : plain(value))
  results.push(Object.fromEntries(Object.entries(exported).map(([name, value]) => [name, shown(value)])))
}
console.log(JSON.stringify(results))
