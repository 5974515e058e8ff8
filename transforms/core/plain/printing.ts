// Values that v4 turns into other text.
import {
  calleeApiOf,
  type Context,
  definitionOf,
  importsApi,
  isCall,
  isMember,
  isNamed,
  keyOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  perNode,
  type PlainRule,
  type Type
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { argumentsFor } from "./uses.js"

const PRINTED_ANEW = /^(Option|Duration|Chunk|HashMap|HashSet|Either|Exit)(\.|$)/

const itemsOrSelf = (type: Type): ReadonlyArray<Type> =>
  /^(Readonly)?Array$/.test(type.named()?.name ?? "") ? (type.typeArguments()[0]?.members() ?? []) : [type]

function reviewPrinted(values: ReadonlyArray<Node>, use: Context): undefined {
  for (const value of values) {
    const names = knownTypeOf(value)?.members().flatMap(itemsOrSelf).map(apiOfType) ?? [
      calleeApiOf(definitionOf(value))?.replace(
        /\.(?!some$|none$|make$|fromIterable$|millis$|seconds$|minutes$).*/,
        "?"
      )
    ]
    if (names.some((name) => PRINTED_ANEW.test(name ?? "")))
      use.review(
        {
          message:
            'This value prints differently in v4, such as "some(1)" for JSON or "2000 millis" for "Duration(2s)".',
          fix: "If the text is stored or compared, use `JSON.stringify` or `Duration.format`."
        },
        value
      )
  }
}

/** A file can hold such a value without importing its module. */
const GIVES_ONE =
  /\b(runCollect|runHead|runLast|grouped\w*|take(All|UpTo)|(Effect|Config)\.(timed|option|exit|either|duration)|distanceDuration)\b/

const mayHoldOne = perNode(
  (program) => importsApi(moduleOf(program), PRINTED_ANEW) || GIVES_ONE.test(moduleOf(program).text)
)

const isText = (node: Node): boolean =>
  /^(String|Template)Literal$/.test(node.type) || (node.type === "BinaryExpression" && printedBy(node).length > 0)

/** The values that an expression turns into text. */
function printedBy(node: Node): ReadonlyArray<Node> {
  if (node.type === "TemplateLiteral")
    return parentOf(node)?.type === "TaggedTemplateExpression" ? [] : node.expressions
  if (node.type === "BinaryExpression")
    return node.operator !== "+" ? [] : isText(node.left) ? [node.right] : isText(node.right) ? [node.left] : []
  if (!isCall(node)) return []
  if (isMember(node.callee) && !calleeApiOf(node)) {
    const key = keyOf(node.callee)
    const prints = key === "toString" || key === "join" || (key === "map" && isNamed(node.arguments[0], "String"))
    return prints ? [node.callee.object] : []
  }
  return isNamed(node.callee, "String") ? node.arguments : []
}

export const printedValue = onSyntax(["TemplateLiteral", "CallExpression", "BinaryExpression"], {
  api: "printed value",
  becomes: "A `review` finding where an Option, Duration or collection is turned into text",
  when: (node) => printedBy(node).length > 0 && mayHoldOne(moduleOf(node).program) === true,
  rewrite: (node, use) => reviewPrinted(printedBy(node), use)
})

const isPrintedAnew = (value: Node): boolean =>
  knownTypeOf(value)
    ?.members()
    .some((type) => type.kind === "bigint" || (type.has("stack") && type.has("message"))) === true

export const toStringUnknown: PlainRule = {
  becomes: "The same, with a `review` finding where the code shows a bigint or an Error",
  rewrite(use) {
    const [value] = use.args
    if (!value || ![value, ...argumentsFor(value)].some(isPrintedAnew)) return void use.note("printing")
    return void use.review({
      message: 'v4 prints a bigint as "1n", and an Error with its fields. v3 printed "1" and "{}".',
      fix: "Check whatever stores or compares this text."
    })
  }
}
