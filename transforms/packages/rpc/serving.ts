// v3 served an Rpc protocol that had been provided to the default router. In v4 it is the argument of `serve`.
import {
  apiOf,
  calleeApiOf,
  code,
  isCall,
  list,
  type Node,
  onSyntax,
  receiver,
  type SyntaxRule,
  textOf,
  unwrap
} from "../../../src/kit/index.js"
import { projectMentions } from "../errors/family.js"
import { partsOfLayer } from "../http/layer-graph.js"
import { argumentsOf } from "../http/names.js"
import { pipelineOf, type Step, stepCode, withSteps } from "../http/pipes.js"
import { isAddressLog, layerCalling, serveCallAt, serveOptions } from "../http/serving.js"

const PROTOCOL = /^@effect\/(rpc\/RpcServer\.layerProtocol(Http|Websocket)|ai\/McpServer\.layerHttp)$/
const LISTENS = /HttpServer\.layer/

const provides = ({ args }: Step, api: RegExp): boolean =>
  args.flatMap(partsOfLayer).some((part) => api.test((isCall(part) ? calleeApiOf(part) : apiOf(part)) ?? ""))

function servesProtocol(node: Node): boolean {
  if (!projectMentions(node, /layerProtocol|McpServer/) || !/\.serve\b/.test(textOf(node))) return false
  const { start, steps } = pipelineOf(node, layerCalling)
  return serveCallAt(unwrap(start)) !== undefined && steps.some((step) => provides(step, PROTOCOL))
}

export const servedProtocol: SyntaxRule = onSyntax(["CallExpression"], {
  api: "serving an Rpc protocol",
  becomes: "`HttpRouter.serve` of the layers that were provided, up to the protocol",
  isCertain: true,
  when: servesProtocol,
  rewrite: (node) => {
    const { start, steps, isBroken } = pipelineOf(node, layerCalling)
    const last = steps.findLastIndex((step) => provides(step, PROTOCOL))
    const served = steps
      .slice(0, last + 1)
      .filter((step) => step.api?.startsWith("Layer.provide") && !provides(step, LISTENS))
    const [first, ...others] = served
    const [layer] = first?.args ?? []
    if (!layer) return undefined
    const isList = unwrap(layer).type === "ArrayExpression"
    const app = withSteps(
      isList ? "Layer.empty" : receiver(layer),
      (isList ? served : others).map(stepCode),
      others.length > 1
    )
    const options = serveOptions(argumentsOf(serveCallAt(unwrap(start)))[0], steps.some(isAddressLog))
    const rest = steps.filter((step) => !served.includes(step) && !isAddressLog(step))
    return withSteps(
      code`effect/http/HttpRouter.serve${list("(", [app, ...options], ")", isBroken)}`,
      rest.map(stepCode),
      isBroken
    )
  }
})
