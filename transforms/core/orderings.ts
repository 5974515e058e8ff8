import {
  apiOf,
  calleeApiOf,
  constantOf,
  constantValueOf,
  defineTransform,
  descendantsOf,
  isCall,
  isNamed,
  itemsOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  statementOf,
  textOf,
  unwrap
} from "../../src/kit/index.js"

const PARSES = /^(Number|(Number\.)?parse(Float|Int))$/

function mayGiveNaN(node: Node): boolean {
  const call = parentOf(node)
  const isApplied = isCall(call) && (call.callee === node || call.arguments.includes(node as never))
  return isNamed(node, "NaN") || (isApplied && PARSES.test(textOf(node)) && apiOf(node) === undefined)
}

function itemsIn(list: Node | undefined): ReadonlyArray<Node> {
  const source = list && unwrap(constantOf(list))
  return (source?.type === "ArrayExpression" && itemsOf(source.elements)) || []
}

/** Strings and integers come out in the same order as before. */
function isHashedAnew(key: Node | undefined): boolean {
  const value = constantValueOf(key)
  return typeof value === "boolean" || (typeof value === "number" && !Number.isInteger(value))
}

const MAKES_HASHED = /^Hash(Set|Map)\.(make|fromIterable)$/
const LISTS = /\.\.\.|\bof\b|Array\.from|\.(values|toValues|keys|entries|toEntries|forEach|reduce)\b/

export default defineTransform({
  id: "orderings",
  kind: "manual",
  summary: "Reports NaN in a sort, and hash collections whose items come out in another order",
  syntax: [
    onSyntax(["MemberExpression"], {
      api: "NaN in Order.number",
      becomes: "A `review` finding where the code shows a way to NaN",
      differs: "v4 sorts NaN first. v3 took it for greater than whatever it was compared with.",
      keys: ["number"],
      when: (node) => apiOf(node) === "Order.number",
      rewrite(node, use) {
        if (/\bNaN\b/.test(moduleOf(node).text) || descendantsOf(statementOf(node)).some(mayGiveNaN))
          use.review({
            message: "v4 sorts NaN first. v3 took it for greater than whatever it was compared with.",
            fix: "If a number here can be NaN, leave it out first or give it a place with `Order.make`."
          })
        return undefined
      }
    }),
    onSyntax(["CallExpression"], {
      api: "order of a hash collection",
      becomes: "A `review` finding where the keys are fractions or booleans, and the file goes through them",
      keys: ["make", "fromIterable"],
      when: (node) => MAKES_HASHED.test(calleeApiOf(node) ?? ""),
      rewrite(node, use) {
        const api = calleeApiOf(node) ?? ""
        const items = api.endsWith("make") ? (itemsOf(node.arguments) ?? []) : itemsIn(node.arguments[0])
        const keys = api.startsWith("HashMap") ? items.map((entry) => itemsIn(entry)[0]) : items
        if (keys.length > 1 && keys.some(isHashedAnew) && LISTS.test(moduleOf(node).text))
          use.review({
            message: "Fractions and booleans come out of a hash collection in another order in v4.",
            fix: "Sort them where the order matters."
          })
        return undefined
      }
    })
  ]
})
