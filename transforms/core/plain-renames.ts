import { defineTransform, onSyntax, patch, quoted, renamed, importsLibrary, moduleOf } from "../../src/kit/index.js"
import { renames, typeRenames } from "./plain/renames.js"

export default defineTransform({
  id: "plain-renames",
  kind: "rename",
  summary: "New names in Array, Option, Order, Predicate, Encoding and the other plain modules",
  // These write names that `collections` reads as old.
  pullsIn: ["collections"],
  rules: Object.fromEntries(renames.map(([from, to]) => [from, renamed(to)])),
  types: Object.fromEntries(typeRenames.map(([from, to]) => [from, renamed(to)])),
  syntax: [
    onSyntax(["StringLiteral", "ObjectProperty"], {
      api: '"DecodeException"',
      becomes: '`"EncodingError"`, as a tag and as a key of `catchTags`',
      keys: ["DecodeException"],
      when: (node) => importsLibrary(moduleOf(node)),
      rewrite: (node) =>
        node.type === "StringLiteral"
          ? quoted("EncodingError")
          : node.shorthand
            ? undefined
            : patch(node, [[node.key, "EncodingError"]])
    })
  ]
})
