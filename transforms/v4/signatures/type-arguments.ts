// v3's functions take `<A, I, R>` where v4's take the schema's own type, so written type arguments rarely carry over.
import {
  apiOf,
  type Context,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  type SyntaxRule,
  typeArguments
} from "../../../src/kit/index.js"
import { inferIt } from "./removed-types.js"

/** Their type parameters are the same in v4, and may say more than the arguments do. */
const KEPT =
  /^(Schema\.(Class|Tagged(Class|Error|Request|Struct)|Struct|declare|instanceOf|Enums?|tag)|ParseResult\.succeed)$/

function instantiatedApi(node: Node): string | undefined {
  const parent = parentOf(node)
  if (parent?.type === "CallExpression") return apiOf(parent.callee)
  if (parent?.type === "TSTypeQuery") return apiOf(parent.exprName)
  return parent?.type === "TSInstantiationExpression" ? apiOf(parent.expression) : undefined
}

/** They take `<A, I, R>` of one schema. */
const OVER_A_SCHEMA = /^(Schema|ParseResult)\.(suspend|(de|en)code\w*|is)$/

function rewrite(node: NodeOf<"TSTypeParameterInstantiation">, use: Context): Part | undefined {
  const api = instantiatedApi(node) ?? ""
  const isType = parentOf(node)?.type === "TSTypeQuery"
  if (isType && !OVER_A_SCHEMA.test(api))
    return use.manual({
      api,
      message: "In v4 this function takes other type arguments, mostly the types of whole schemas.",
      fix: inferIt
    })
  // In `suspend` they may be what breaks the cycle in a recursive schema's type.
  if (!isType && api !== "Schema.suspend") return ""
  const [type, encoded, needs] = node.params
  if (!type || !encoded) return undefined
  const services = needs && needs.type !== "TSNeverKeyword" ? [needs, needs] : []
  return ["<", "Schema.Codec", typeArguments([type, encoded, ...services]), ">"]
}

export const writtenTypeArguments: SyntaxRule = onSyntax(["TSTypeParameterInstantiation"], {
  api: "type arguments",
  becomes:
    "Left out of calls, since v4 infers them from the schema. Those of `suspend`, and of a runner after `typeof`, become one `Codec`",
  example: "Schema.suspend<number, string, never>(() => Schema.NumberFromString)",
  when: (node) => {
    const api = instantiatedApi(node) ?? ""
    return /^(Schema|ParseResult|Pretty|JSONSchema|Arbitrary)\./.test(api) && !KEPT.test(api)
  },
  rewrite
})
