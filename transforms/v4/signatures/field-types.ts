// The types of property signatures.
import { code, keyOf, literalOf, type Node, type Part, typeArguments } from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { inferIt } from "./removed-types.js"
import { rebuilt, STRING } from "./type-rules.js"

export const optionalWithType = rebuilt(
  "The type of the field that the same options give",
  `Schema.optionalWith<${STRING}, { exact: true }>`,
  ([schema, options], use) => {
    const keys = options?.type === "TSTypeLiteral" ? options.members.map(keyOf) : [undefined]
    if (!schema || keys.includes(undefined))
      return use.manual({
        message: "What this becomes depends on its options, which are not written out.",
        fix: "Use `typeof` the field, or let the type be inferred."
      })
    const optional = keys.includes("exact") ? "Schema.optionalKey" : "Schema.optional"
    const wire = [optional, "<", keys.includes("nullable") ? code`Schema.NullOr<${schema}>` : schema, ">"]
    const decoded = code`Schema.toType<${schema}>`
    if (keys.includes("default")) {
      const helper = helperIfFaithful(
        use,
        "Defaulted",
        "This type does not say that `make` and `new` fill the field in."
      )
      return helper ? code`${helper}<${schema}, ${wire}>` : code`Schema.decodeTo<${decoded}, ${wire}>`
    }
    if (keys.includes("as")) return code`Schema.decodeTo<Schema.Option<${decoded}>, ${wire}>`
    return keys.includes("nullable") ? code`Schema.decodeTo<${optional}<${decoded}>, ${wire}>` : wire
  }
)

/** Its parameters are the type side's token and type, the wire key, the wire's token and type, a default flag, and services. */
export const propertySignatureType = rebuilt(
  "Schema.Codec<A, I, R, R>, inside Schema.optionalKey if the key is optional",
  'Schema.PropertySignature<"?:", string, never, "?:", string>',
  ([token, type, key, wireToken, encoded, , needs], use) => {
    if (!token || !type || !key || !wireToken || !encoded) return undefined
    const isOptional = (node: Node): boolean => node.type === "TSLiteralType" && literalOf(node.literal) === "?:"
    if (key.type === "TSLiteralType")
      return use.manual({
        message: "In v4 a field does not carry its key on the wire.",
        fix: "Type the field as a `Schema.Codec`, and apply `Schema.encodeKeys` to its struct."
      })
    const codecOf = (a: Node, i: Node): Part => [
      "Schema.Codec",
      typeArguments([a, i, ...(needs ? [needs, needs] : [])])
    ]
    if (isOptional(token)) return code`Schema.optionalKey<${codecOf(type, encoded)}>`
    if (!isOptional(wireToken)) return codecOf(type, encoded)
    use.review({ message: "v4 types a field by how it is built, so this type may not fit it.", fix: inferIt })
    return code`Schema.decodeTo<Schema.Codec<${type}>, Schema.optionalKey<${codecOf(encoded, encoded)}>>`
  }
)
