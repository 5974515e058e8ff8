import {
  bindingOf,
  call,
  closest,
  code,
  constantValueOf,
  defineTransform,
  definitionOf,
  descendantsOf,
  isCall,
  isClass,
  isFunction,
  keyOf,
  list,
  literalOf,
  type Node,
  object,
  objectLiteral,
  objectOf,
  onSyntax,
  parentOf,
  patch,
  propertyOf,
  quoted,
  receiver,
  type Replacement,
  type Use,
  valueOf,
  withPositional
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { projectMentions } from "./errors/family.js"
import { prefixRules } from "./rpc/prefixes.js"
import { onMethods, renamedMembers } from "./services/members.js"
import { advised, renames } from "./services/rows.js"
import { isHarmed, unharmed } from "./services/schemas.js"

const RPC = "@effect/rpc/Rpc"
const hint = /@effect\/(rpc|cluster)/

function made(use: Use) {
  const [, bag] = use.args
  const options = objectOf(bag)
  const success = options && propertyOf(options, "success")
  if (
    success &&
    descendantsOf(valueOf(success)).some((part) => part.type === "Identifier" && isClass(definitionOf(part)))
  )
    use.note("rpc-instances", undefined, success)
  const harmed = ["payload", "success", "error"]
    .flatMap((key) => (options && propertyOf(options, key)) ?? [])
    .filter((property) => isHarmed(valueOf(property)))
  const hasKey = !!options && !!propertyOf(options, "primaryKey") && harmed.some((each) => keyOf(each) === "payload")
  if (bag && (!options || (harmed.length > 0 && (hasKey || !objectLiteral(bag)))))
    return use.manual({
      message:
        "v4 passes these schemas through its JSON codec, which writes the secret in a `Redacted` in clear, and fails on an unknown value that holds a Date.",
      fix: "Wrap each schema that has such a part as `Schema.Any.pipe(Schema.decodeTo(schema))`.",
      isUrgent: true
    })
  const edits = harmed.flatMap((property): Array<Replacement> => {
    const written = unharmed(use, valueOf(property))
    return written ? [[property, code`${property.key}: ${written}`]] : []
  })
  return edits.length > 0 ? patch(use.node, [[use.callee, "effect/rpc/Rpc.make"], ...edits]) : undefined
}

function fromRequest(use: Use) {
  const [request] = use.args
  const owner = request && definitionOf(request)
  const base = isClass(owner) && isCall(owner.superClass ?? undefined) ? owner.superClass : undefined
  const tag = base && "arguments" in base ? constantValueOf(base.arguments[0]) : undefined
  if (!request || typeof tag !== "string" || isHarmed(request))
    return use.manual({
      message: "v4 cannot make an Rpc from a request's class.",
      fix: "Write `Rpc.make(tag, { payload: Request, success: Request.success, error: Request.failure })`, and keep any `Redacted` from the JSON codec with `Schema.Any.pipe(Schema.decodeTo(schema))`."
    })
  const schemas = [
    code`payload: ${request}`,
    code`success: ${receiver(request)}.success`,
    code`error: ${receiver(request)}.failure`
  ]
  return call("effect/rpc/Rpc.make", quoted(tag), object(schemas))
}

const OPTIONS = /^(clientId|headers|rpc|payload|next)$/

/** The options of a handler or a middleware, as a parameter that takes its type from the library. */
function isRequestOptions(parameter: Node | undefined): boolean {
  if (!parameter || !isFunction(parentOf(parameter)) || ("typeAnnotation" in parameter && parameter.typeAnnotation))
    return false
  const keys = knownTypeOf(parameter)?.keys()
  if (keys?.includes("headers")) return keys.every((key) => OPTIONS.test(key))
  const fn = parentOf(parameter)
  const taker = closest(parameter, (node) => isCall(node) && (keyOf(node.callee) ?? "").startsWith("toLayer"))
  return !!taker && isFunction(fn) && fn.params[1] === parameter
}

export default defineTransform({
  id: "rpc-groups",
  kind: "restructure",
  summary: "Keeps requests, their handlers and the calls of a client, and keeps secrets from the JSON codec",
  rules: {
    [`${RPC}.make`]: {
      becomes: "The same, with `SchemaCompat.plainJson` around a schema that may hold a `Redacted` or an unknown value",
      differs: "On the wire, `undefined` is now `null`.",
      rewrite: made
    },
    [`${RPC}.fromTaggedRequest`]: { becomes: "`Rpc.make` of the class and its two schemas", rewrite: fromRequest },
    "@effect/rpc/RpcSchema.Stream": {
      becomes: "`RpcSchema.Stream(success, failure)`",
      rewrite: (use) =>
        use.args.some(isHarmed)
          ? use.manual({
              message: "v4 takes two arguments, and its JSON codec may write a secret of this stream in clear.",
              fix: "Pass `success` and `failure`, each as `Schema.Any.pipe(Schema.decodeTo(schema))`.",
              isUrgent: true
            })
          : withPositional(use, "effect/rpc/RpcSchema.Stream", ["success", "failure"])
    },
    ...renames("@effect/rpc/RpcClient", "effect/rpc/RpcClient", { currentHeaders: "CurrentHeaders" }),
    "@effect/rpc/RpcClient.withHeadersEffect": {
      becomes: "`Effect.flatMap` of the headers, and `RpcClient.withHeaders`",
      rewrite: ({ args }) => {
        const [headers, effect] = args.toReversed()
        const body = code`(rpcHeaders) => effect/rpc/RpcClient.withHeaders(${effect ?? "request"}, rpcHeaders)`
        return headers && code`${effect ? "" : "(request) => "}Effect.flatMap${list("(", [headers, body], ")", "wide")}`
      }
    },
    ...advised(RPC, {
      exitSchema: {
        message: "v4's schema holds an Exit on both sides, and a cause is encoded as an array.",
        fix: "Pass it through `Schema.toCodecJson`, and migrate whatever reads the result."
      }
    })
  },
  types: {
    ...renames(RPC, "effect/rpc/Rpc", { Context: "Services" }),
    ...renames("@effect/rpc/RpcGroup", "effect/rpc/RpcGroup", {
      HandlerContext: "HandlerServices",
      HandlersContext: "HandlersServices"
    })
  },
  syntax: [
    ...prefixRules,
    renamedMembers(
      { name: "RpcGroup", hint },
      { toHandlersContext: "toHandlers", annotateRpcsContext: "annotateRpcsMerge" }
    ),
    renamedMembers({ name: "RpcGroup", hint, has: "accessHandler" }, { annotateContext: "annotateMerge" }),
    renamedMembers({ name: "Rpc", hint, has: "defectSchema" }, { annotateContext: "annotateMerge" }),
    onMethods({ name: "Rpc", hint, has: "defectSchema" }, "setPayload setSuccess setError", {
      becomes: "The same, with the schema as in `Rpc.make`",
      rewrite: (node, use) => {
        const [schema] = node.arguments
        const written = schema && unharmed(use, schema)
        return written && patch(node, [[schema, written]])
      }
    }),
    onMethods({ name: "RpcGroup", hint }, "accessHandler", {
      becomes: "A `manual` finding",
      rewrite: (_, use) =>
        use.manual({
          message: "The handler's second argument is no longer the headers.",
          fix: "Pass `{ client, requestId, remoteParentSpan, headers }`, or call it through `RpcTest.makeClient`."
        })
    }),
    onSyntax(["ObjectProperty"], {
      api: "a request's asMailbox",
      becomes: "`asQueue`",
      keys: ["asMailbox"],
      within: ["ObjectExpression"],
      when: (node) => projectMentions(node, hint) && literalOf(node.value) !== undefined,
      rewrite: (node) => code`asQueue: ${node.value}`
    }),
    onSyntax(["ObjectProperty", "MemberExpression"], {
      api: "a handler's clientId",
      becomes: "`client.id`",
      keys: ["clientId"],
      when: (node) =>
        projectMentions(node, hint) &&
        isRequestOptions(node.type === "ObjectProperty" ? parentOf(node) : bindingOf(node.object)?.id),
      rewrite: (node) =>
        node.type === "ObjectProperty" ? code`client: { id: ${node.value} }` : code`${node.object}.client.id`
    })
  ]
})
