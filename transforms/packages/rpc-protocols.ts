import {
  type Advice,
  call,
  code,
  defineTransform,
  inTicks,
  isLaidOutInLines,
  isNamed,
  keyOf,
  list,
  object,
  objectLiteral,
  patch,
  type PlainRule,
  propertyOf,
  table,
  valueOf
} from "../../src/kit/index.js"
import { projectMentions } from "./errors/family.js"
import { editedOptions, type OptionEdit } from "./platform/forms.js"
import { byHand, memberRules } from "./platform/services.js"
import { servedProtocol } from "./rpc/serving.js"
import { advised } from "./services/rows.js"

const envelope: Advice = {
  message:
    "Effect 3 and effect 4 cannot talk Rpc to each other: ids, failures and `undefined` are written in other ways, and an HTTP client posts to its URL with a slash at the end.",
  fix: "Deploy both ends together, and migrate any client that is not written with Effect."
}

const ON_DEFAULT_ROUTER = /RpcServer\.\w+Protocol(Http|Websocket)$/
const SERVED = /\bDefault\.(serve|unwrap)\b/

const unserved: Advice = {
  message: `v4 has no default router: this adds its route to the one that it is given. ${envelope.message}`,
  fix: "Put it inside the layer that goes to `HttpRouter.serve` or `toWebHandler`, and deploy both ends together."
}

const edits: Readonly<Record<string, OptionEdit>> = {
  retrySchedule: (schedule) => code`retryPolicy: ${schedule}`,
  routerTag: () => ({
    message: "v4 has one router, and no tags for others.",
    fix: "Drop `routerTag`, and give this layer to the `HttpRouter.serve` that is to serve it. Deploy it together with its clients."
  })
}

const speaking = (to: string): PlainRule => ({
  becomes: `${inTicks(to.replace(/.*\//, ""))}, with a \`review\` finding. ${envelope.fix}`,
  differs: envelope.message,
  rewrite: (use) => {
    const isUnserved = ON_DEFAULT_ROUTER.test(use.api) && !projectMentions(use.node, SERVED)
    if (isUnserved) use.manual(unserved)
    else use.review(envelope)
    const [bag] = use.args
    const edited = editedOptions(use, bag, edits)
    return patch(use.node, [[use.callee, to], ...(bag && edited ? [[bag, edited] as const] : [])])
  }
})

const ends = (module: string, rows: Readonly<Record<string, string>>) =>
  table(`@effect/rpc/${module}`, rows, (to, api) => speaking(`effect/rpc/${module}.${to || api.replace(/.*\./, "")}`))

const webHandler: PlainRule = {
  becomes: "`HttpRouter.toWebHandler` of `RpcServer.layerHttp` on every path, with a `review` finding",
  differs: envelope.message,
  rewrite: (use) => {
    const [group, bag] = use.args
    const options = objectLiteral(bag)
    const layer = options && propertyOf(options, "layer")
    if (!group || !options || !layer || !options.properties.every(keyOf))
      return use.manual({
        message: `v4 has no web handler for a group. ${envelope.message}`,
        fix: 'Give `RpcServer.layerHttp({ group, path: "*", protocol: "http" })` to `HttpRouter.toWebHandler`, and deploy both ends together.'
      })
    use.review(envelope)
    const ofHandler = options.properties.filter((each) => /^(middleware|memoMap)$/.test(keyOf(each) ?? ""))
    const ofServer = options.properties.filter((each) => each !== layer && !ofHandler.includes(each))
    const server = call(
      "effect/rpc/RpcServer.layerHttp",
      object([isNamed(group, "group") ? group : code`group: ${group}`, 'path: "*"', 'protocol: "http"', ...ofServer])
    )
    const provided = code`${server}.pipe${list("(", [call("Layer.provide", valueOf(layer))], ")", true)}`
    const settings = object(["disableLogger: true", ...ofHandler], isLaidOutInLines(ofHandler[0]))
    return code`effect/http/HttpRouter.toWebHandler${list("(", [provided, settings], ")", true)}`
  }
}

const clientError: Advice = {
  message:
    "An RpcClientError's `reason` is now the error of the transport, or an RpcClientDefect that has the `cause`.",
  fix: "Test `reason._tag`, and build one as `new RpcClientError({ reason: new RpcClientDefect({ message, cause }) })`."
}

const ownProtocol: PlainRule = {
  becomes: "A `manual` finding",
  rewrite: (use) =>
    use.manual({
      message: `A v4 protocol has further members, such as \`codecFor\`, and other messages. ${envelope.message}`,
      fix: "Adapt it to the `Protocol` of effect/rpc, and deploy both ends together."
    })
}

export default defineTransform({
  id: "rpc-protocols",
  kind: "restructure",
  summary: "Renames the Rpc servers, and names each end of a connection, since both must be deployed together",
  rules: {
    ...ends("RpcServer", {
      [`layerProtocolHttp layerProtocolWebsocket layerProtocolSocketServer layerProtocolWorkerRunner makeProtocolHttp
        makeProtocolWebsocket makeProtocolSocketServer makeProtocolWorkerRunner`]: "",
      layerHttpRouter: "layerHttp",
      layerProtocolHttpRouter: "layerProtocolHttp",
      layerProtocolWebsocketRouter: "layerProtocolWebsocket",
      makeProtocolHttpRouter: "makeProtocolHttp",
      makeProtocolWebsocketRouter: "makeProtocolWebsocket",
      toHttpApp: "toHttpEffect",
      toHttpAppWebsocket: "toHttpEffectWebsocket"
    }),
    ...ends("RpcClient", {
      "layerProtocolHttp layerProtocolSocket layerProtocolWorker makeProtocolHttp makeProtocolSocket makeProtocolWorker":
        ""
    }),
    "@effect/rpc/RpcServer.toWebHandler": webHandler,
    ...table("@effect/rpc/RpcServer", { "Protocol.make Protocol.of": ownProtocol }, (rule) => rule),
    ...table("@effect/rpc/RpcClient", { "Protocol.make Protocol.of": ownProtocol }, (rule) => rule),
    ...advised("@effect/rpc/RpcServer", {
      "layerProtocolStdio makeProtocolStdio": {
        message: `v4 takes the streams from the service Stdio. ${envelope.message}`,
        fix: "Call it without them, provide `NodeStdio.layer` or a Stdio of your own, and deploy both ends together."
      },
      "makeProtocolWithHttpApp makeProtocolWithHttpAppWebsocket": {
        message: `v4 calls the app \`httpEffect\`. ${envelope.message}`,
        fix: "Use `makeProtocolWithHttpEffect()` or `makeProtocolWithHttpEffectWebsocket`, and deploy both ends together."
      }
    }),
    ...advised("@effect/rpc/RpcSerialization", {
      "layerMsgPack layerMsgPackWith makeMsgPack msgPack": {
        message: "v4 has no MessagePack.",
        fix: "Use `RpcSerialization.layerSchemaBinary()` or `layerNdjson`, on both ends."
      }
    }),
    "@effect/rpc/RpcClientError.RpcClientError": {
      becomes: "The same. Building one is a `manual` finding",
      differs: clientError.message,
      rewrite: (use) => (use.node.type === "NewExpression" ? use.manual(clientError) : undefined)
    }
  },
  syntax: [
    servedProtocol,
    ...memberRules("@effect/rpc/RpcClientError.RpcClientError", /@effect\/rpc/, {
      "reason cause": byHand(clientError.message, clientError.fix)
    })
  ]
})
