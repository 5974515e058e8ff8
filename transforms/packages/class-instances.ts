import {
  type Call,
  closest,
  type Context,
  defineTransform,
  expectedTypeOf,
  isCall,
  isMember,
  keyOf,
  mentions,
  type Node,
  type NodeOf,
  onSyntax,
  ownerOf,
  type Part,
  patch,
  type Type
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { fileMentions, projectMentions } from "./errors/family.js"
import { CLASSES, givesPlain, instancesFor, plainForClass, resultOf } from "./services/instances.js"
import { sentValues } from "./services/sent-values.js"

const becomes = "`new Result({ ... })`, or a `review` finding where the class cannot be named or lies deeper"

function withInstances(whole: Node, handler: Node, wanted: ReadonlyArray<Type>, use: Context): Part | undefined {
  const edits = instancesFor(handler, wanted)
  if (edits) return patch(whole, edits)
  return void use.review(plainForClass, handler)
}

const wantedByEndpoint = ({ arguments: [, handler] }: Call): Array<Type> =>
  handler ? resultOf(expectedTypeOf(handler)) : []

/** A group infers the type of its handlers from them, so what one should give is read from its schema. */
function wantedByGroup(property: NodeOf<"ObjectProperty">): ReadonlyArray<Type> {
  const taker = closest(property, (node) => isCall(node) && /^(toLayer|of)$/.test(keyOf(node.callee) ?? ""))
  const group = isCall(taker) ? ownerOf(taker.callee) : undefined
  const requests = group && knownTypeOf(group)?.property("requests")?.typeArguments()[1]
  const request = requests?.members().find((each) => each.property("_tag")?.literal() === keyOf(property))
  const schema = request?.property("successSchema")
  return (schema?.property("success") ?? schema)?.property("Type")?.members() ?? []
}

export default defineTransform({
  id: "class-instances",
  kind: "restructure",
  summary: "A plain object that is sent or stored as a class becomes an instance, which is all that v4 encodes",
  syntax: [
    ...sentValues,
    onSyntax(["CallExpression"], {
      api: "an endpoint's plain result",
      becomes,
      keys: ["handle"],
      when: (node) =>
        isMember(node.callee) &&
        node.arguments[1] !== undefined &&
        fileMentions(node, /HttpApiBuilder/) &&
        projectMentions(node, CLASSES) &&
        givesPlain(node.arguments[1], wantedByEndpoint(node)),
      rewrite: (node, use) => withInstances(node, node.arguments[1] as Node, wantedByEndpoint(node), use)
    }),
    onSyntax(["ObjectProperty"], {
      api: "an Rpc's plain result",
      becomes,
      within: ["ObjectExpression"],
      // Without a server nothing is encoded.
      when: (node) =>
        mentions(node, /\.(toLayer|of)\(/) &&
        projectMentions(node, /\bRpcServer\b/) &&
        projectMentions(node, CLASSES) &&
        givesPlain(node.value, wantedByGroup(node)),
      rewrite: (node, use) => withInstances(node, node.value, wantedByGroup(node), use)
    })
  ]
})
