// The limits of a multipart body were Options in v3, and are plain values in v4.
import {
  calleeApiOf,
  code,
  type Context,
  keyOf,
  type Node,
  objectLiteral,
  type Part,
  patch,
  type Replacement,
  verbatim
} from "../../../src/kit/index.js"
import { argumentsOf } from "./names.js"

export function plainLimit(option: Node): Part {
  const api = calleeApiOf(option)
  if (api === "Option.none") return "undefined"
  return (api === "Option.some" && argumentsOf(option)[0]) || code`Option.getOrUndefined(${option})`
}

export function limitsFor(options: Node, use: Context): Part {
  const literal = objectLiteral(options)
  if (!literal?.properties.every(keyOf)) {
    const message =
      "In v4 `maxParts`, `maxFileSize` and `maxTotalSize` are plain values, and these are not written here."
    use.manual({ message, fix: "Where they are written, take each out of its Option." }, options)
    return options
  }
  const changes = literal.properties.flatMap((property): Array<Replacement> => {
    const key = keyOf(property) ?? ""
    return property.type === "ObjectProperty" && /^max(Parts|FileSize|TotalSize)$/.test(key)
      ? [[property, code`${verbatim(key)}: ${plainLimit(property.value)}`]]
      : []
  })
  return patch(options, changes)
}
