// Every small mechanical change to a source file, by kind. It knows syntax only, and nothing of how verify works.
import { parse } from "@babel/parser"
import * as t from "@babel/types"
import { Schema } from "effect-v4"

const operators = { "<": "<=", "<=": "<", ">": ">=", ">=": ">", "===": "!==", "!==": "===", "&&": "||", "||": "&&" }
const arithmetic = { "+": "-", "-": "+", "*": "/", "/": "*", "??": "||" }
const builtIns = [
  ["round", "trunc", "floor", "ceil"],
  ["min", "max"],
  ["toLowerCase", "toUpperCase"],
  ["trim", "trimStart", "trimEnd"],
  ["startsWith", "includes", "endsWith"],
  ["some", "every"]
]

const trigrams = (name) => new Set([...name].slice(2).map((_, at) => name.slice(at, at + 3).toLowerCase()))
function likeness(name, other) {
  const [first, second] = [trigrams(name), trigrams(other)]
  const shared = [...first].filter((part) => second.has(part)).length
  return shared / (first.size + second.size - shared)
}

/** The three exports of Schema that are spelt most like it. */
const lookalikes = (name) =>
  Object.keys(Schema)
    .filter((other) => other !== name && Schema.isSchema(Schema[other]) === Schema.isSchema(Schema[name]))
    .map((other) => [other, likeness(name, other)])
    .filter(([, score]) => score > 0)
    .sort((a, b) => b[1] - a[1])
    .slice(0, 3)
    .map(([other]) => other)

const listOf = (node) => node.arguments ?? node.elements ?? []

/** Each takes a node, and gives the texts that may replace it. */
const kinds = {
  "number off by one": (node) => (t.isNumericLiteral(node) ? [`${node.value + 1}`, `${node.value - 1}`] : []),
  "text changed": (node, { text }) =>
    t.isStringLiteral(node) || t.isTemplateLiteral(node) ? [text(node).replace(/.$/, "x$&")] : [],
  "pattern loosened": (node) =>
    t.isRegExpLiteral(node)
      ? [/^\^/, /\$$/, /\{\d+(,\d*)?\}|\+/].map((part) => `/${node.pattern.replace(part, "")}/${node.flags}`)
      : [],
  "operator or boolean changed": (node, { text }) => {
    if (t.isBooleanLiteral(node)) return [`${!node.value}`]
    if (t.isUnaryExpression(node, { operator: "!" })) return [text(node.argument)]
    const other = t.isBinary(node) && (operators[node.operator] ?? arithmetic[node.operator])
    return other ? [`(${text(node.left)}) ${other} (${text(node.right)})`] : []
  },
  "name mistaken for a similar one": (node, { text }) => {
    if (!t.isMemberExpression(node, { computed: false })) return []
    const { name } = node.property
    const others = /^(Schema|S)$/.test(text(node.object))
      ? lookalikes(name)
      : builtIns.find((all) => all.includes(name))
    return (others ?? []).map((other) => `${text(node.object)}.${other}`)
  },
  "method call dropped": (node, { text }) =>
    t.isCallExpression(node) && t.isMemberExpression(node.callee) ? [text(node.callee.object)] : [],
  "wrapper dropped": (node, { text }) => (t.isCallExpression(node) ? node.arguments.slice(0, 1).map(text) : []),
  "argument or member dropped": (node, { without }) => listOf(node).map((_, at) => without(node, listOf(node), at)),
  "property dropped": (node, { without }) =>
    t.isObjectExpression(node) ? node.properties.map((_, at) => without(node, node.properties, at)) : [],
  "neighbours swapped": (node, { relisted, text }) =>
    listOf(node)
      .slice(1)
      .map((next, at) => relisted(node, listOf(node), listOf(node).toSpliced(at, 2, next, listOf(node)[at]).map(text)))
}

/** `{ kind, code, change }` for each mutant. */
export function mutantsOf(source) {
  const text = (node) => (node ? source.slice(node.start, node.end) : "")
  const relisted = (node, list, items) =>
    source.slice(node.start, list[0].start) + items.join(", ") + source.slice(list.at(-1).end, node.end)
  const without = (node, list, at) => relisted(node, list, list.toSpliced(at, 1).map(text))
  const mutants = new Map([[source, undefined]])
  t.traverseFast(parse(source, { sourceType: "module", plugins: ["typescript"] }), (node) => {
    if (t.isImportDeclaration(node) || t.isTSType(node) || listOf(node).includes(null)) return t.traverseFast.skip
    for (const [kind, mutate] of Object.entries(kinds)) {
      for (const replacement of mutate(node, { text, relisted, without })) {
        const code = source.slice(0, node.start) + replacement + source.slice(node.end)
        const change = `line ${node.loc.start.line}: ${text(node)} -> ${replacement}`.replace(/\s+/g, " ")
        if (!mutants.has(code) && parses(code)) mutants.set(code, { kind, code, change })
      }
    }
  })
  return [...mutants.values()].filter(Boolean)
}

function parses(code) {
  try {
    return Boolean(parse(code, { sourceType: "module", plugins: ["typescript"] }))
  } catch {
    return false
  }
}
