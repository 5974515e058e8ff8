import {
  calleeApiOf,
  code,
  constantOf,
  type Context,
  defineTransform,
  isSpread,
  itemsOf,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  receiver,
  type Use
} from "../../src/kit/index.js"
import { shapeOrUnknown } from "../effect/shapes/shapes.js"
import { asArray, isArrayAlready, readonlyTupleType, storedVariadic } from "./signatures/lists.js"
import { orderOf } from "./structure/union-order.js"

function union(use: Use): Part | undefined {
  const { args } = use
  const [first] = args
  if (!use.isCalled) return use.manual(storedVariadic("Union"))
  if (!first) return "Schema.Never"
  if (isArrayAlready(first) || constantOf(first).type === "TSArrayType") return undefined
  if (args.length === 1 && !isSpread(first)) return receiver(first)

  const order = orderOf(itemsOf(args)?.map(shapeOrUnknown) ?? [])
  const canReorder = order.verdict === "reorder" && !args.some(isSpread)
  if (order.verdict !== "same" && !canReorder) {
    use.review({
      message:
        "v3 tried members with a literal key first; v4 goes left to right, so an earlier member may now take their input.",
      fix: "If an earlier member can accept such input, move the members with a literal key to the front."
    })
  }
  return code`Schema.Union(${asArray(canReorder ? order.indexes.map((index) => args[index] as Node) : args)})`
}

function reportMoved(node: NodeOf<"MemberExpression">, use: Context): undefined {
  const { form, members } = shapeOrUnknown(node.object)
  const parent = parentOf(node)
  // Another union needs the new order as much as this one.
  const feedsUnion = parent && isSpread(parent) && calleeApiOf(parentOf(parent)) === "Schema.Union"
  if (form !== "union" || feedsUnion || orderOf(members()).verdict !== "reorder") return undefined
  use.review({
    message: "This union's members with a literal key move to the front, so `.members` is in another order.",
    fix: "If the position matters here, name the member instead."
  })
  return undefined
}

export default defineTransform({
  id: "unions",
  kind: "variadic-to-array",
  summary: "Union(A, B) becomes Union([A, B]), in the order that v3 tried its members",
  rules: {
    "Schema.Union": {
      becomes:
        "`Schema.Union([...])`. Members with a literal key move ahead of any that would otherwise take their input",
      differs: "After a move, a value that two members accept is encoded by the one that now comes first.",
      example: 'Schema.Union(User, Schema.Struct({ ...User.fields, role: Schema.Literal("admin") }))',
      rewrite: union
    }
  },
  syntax: [
    onSyntax(["MemberExpression"], {
      api: "schema.members",
      becomes: "A `review` finding if the union's members move",
      keys: ["members"],
      rewrite: reportMoved
    })
  ],
  types: { "Schema.Union": readonlyTupleType("Schema.Union") }
})
