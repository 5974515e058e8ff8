// Where each module of a companion package lives in v4. One that is not here, of a package that ended, is gone.
import { isDropped, newExports, oldExports, packageOf } from "../../effect/versions/companions.js"

const atoms = "Atom AtomHttpApi AtomRef AtomRpc Hydration Registry>AtomRegistry Result>AsyncResult"
const hooks =
  "useAtom useAtomMount useAtomRef useAtomRefProp useAtomRefPropValue useAtomSet useAtomValue useAtomRefresh"

/** By old package and new one. `Old>New` changes its name on the way. */
const moves: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "@effect/platform": {
    effect: "ChannelSchema Error>PlatformError FileSystem Path Terminal",
    "effect/http": `Cookies Etag FetchHttpClient Headers HttpApp>HttpEffect HttpBody HttpClient HttpClientError
      HttpClientRequest HttpClientResponse HttpIncomingMessage HttpLayerRouter>HttpRouter HttpMethod HttpMiddleware
      HttpPlatform HttpRouter HttpServer HttpServerError HttpServerRequest HttpServerRespondable HttpServerResponse
      HttpTraceContext Multipart Template Url UrlParams`,
    "effect/http-api": `HttpApi HttpApiBuilder HttpApiClient HttpApiEndpoint HttpApiError HttpApiGroup HttpApiMiddleware
      HttpApiScalar HttpApiSchema HttpApiSecurity HttpApiSwagger OpenApi`,
    "effect/process": "Command>ChildProcess CommandExecutor>ChildProcessSpawner",
    "effect/persistence": "KeyValueStore",
    "effect/socket": "Socket SocketServer",
    "effect/workers": "Transferable Worker WorkerError WorkerRunner",
    "effect/encoding": "Ndjson"
  },
  "@effect/platform-node": {
    "@effect/platform-node": "NodeCommandExecutor>NodeChildProcessSpawner NodeContext>NodeServices"
  },
  "@effect/platform-bun": {
    "@effect/platform-bun": "BunCommandExecutor>BunChildProcessSpawner BunContext>BunServices"
  },
  "@effect/rpc": {
    "effect/rpc": `Rpc RpcClient RpcClientError RpcGroup RpcMessage RpcMiddleware RpcSchema RpcSerialization RpcServer
      RpcTest RpcWorker`
  },
  "@effect/sql": {
    "effect/sql": "Migrator SqlClient SqlConnection SqlError SqlResolver SqlSchema SqlStream Statement",
    "effect/schema": "Model",
    "effect/eventlog": "SqlEventJournal"
  },
  "@effect/cli": {
    "effect/cli": "Args>Argument CliConfig Command HelpDoc Options>Flag Primitive Prompt ValidationError>CliError"
  },
  "@effect/ai": {
    "effect/ai": `AiError Chat EmbeddingModel IdGenerator LanguageModel McpSchema McpServer Model Prompt Response
      Telemetry Tokenizer Tool Toolkit`
  },
  "@effect/cluster": {
    "effect/cluster": `ClusterCron ClusterError ClusterMetrics ClusterSchema ClusterWorkflowEngine DeliverAt Entity
      EntityAddress EntityId EntityProxy EntityProxyServer EntityResource EntityType Envelope HttpRunner K8sHttpClient
      MachineId Message MessageStorage Reply Runner RunnerAddress RunnerHealth RunnerServer RunnerStorage Runners ShardId
      Sharding ShardingConfig ShardingRegistrationEvent SingleRunner Singleton SingletonAddress Snowflake SocketRunner
      SqlMessageStorage SqlRunnerStorage TestRunner`
  },
  "@effect/workflow": {
    "effect/workflow":
      "Activity DurableClock DurableDeferred DurableQueue Workflow WorkflowEngine WorkflowProxy WorkflowProxyServer"
  },
  "@effect/experimental": {
    "effect/devtools":
      "DevTools DevTools.Client>DevToolsClient DevTools.Domain>DevToolsSchema DevTools.Server>DevToolsServer",
    "effect/eventlog": "Event EventGroup EventJournal EventLog EventLogEncryption EventLogRemote EventLogServer",
    "effect/persistence": "PersistedCache PersistedQueue Persistence RateLimiter",
    "effect/reactivity": "Reactivity",
    "effect/encoding": "Sse",
    "effect/schema": "VariantSchema"
  },
  "@effect/opentelemetry": {
    "effect/observability": "Otlp OtlpLogger OtlpMetrics OtlpResource OtlpSerialization OtlpTracer",
    "@effect/opentelemetry": "Logger>OtelLogger Metrics>OtelMetrics Tracer>OtelTracer"
  },
  "@effect-atom/atom": { "effect/reactivity": atoms },
  "@effect-atom/atom-react": {
    "effect/reactivity": atoms,
    "@effect/atom-react": `${hooks} useAtomInitialValues useAtomSubscribe useAtomSuspense Hooks ReactHydration
      RegistryContext RegistryProvider scheduleTask`
  },
  "@effect-atom/atom-vue": {
    "effect/reactivity": atoms,
    "@effect/atom-vue": "defaultRegistry injectRegistry registryKey useAtom useAtomRef useAtomSet useAtomValue"
  }
}

/** As `modules` takes them: `{ "@effect/cli/Options": "effect/cli/Flag" }`. */
export const homes: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(moves).flatMap(([from, places]) =>
    Object.entries(places).flatMap(([to, names]) =>
      names.split(/\s+/).map((pair) => {
        const [name, newName = name] = pair.split(">")
        return [`${from}/${name}`, to === "effect" ? `${newName}` : `${to}/${newName}`]
      })
    )
  )
)

/** What a name is called in v4 if it keeps its place in its module, whether or not it exists there. */
export function homeOf(api: string): string | undefined {
  const [submodule = ""] = /^[^.]*\.\w+/.exec(api) ?? []
  const module = oldExports.hasModule(submodule) ? submodule : api.replace(/\..*/, "")
  if (Object.hasOwn(homes, module)) return homes[module] + api.slice(module.length)
  return isDropped(api) || module === submodule ? undefined : api
}

/** The module that holds `api`, or is it. */
export function moduleOfApi(api: string): string {
  const [submodule = ""] = /^[^.]*\.\w+/.exec(api) ?? []
  const candidates = [submodule, api.replace(/\..*/, ""), api.replace(/[^/]*$/, "")]
  return candidates.find(oldExports.hasModule) ?? api.replace(/\..*/, "")
}

/** A v3 export that its module's new home lacks. */
export function isLacking(api: string, isType: boolean): boolean {
  const home = homeOf(api)
  if (oldExports.has(api, isType)) return home === undefined || !newExports.has(home, isType)
  if (oldExports.hasModule(api) && !api.endsWith("/")) return home === undefined || !newExports.knows(home)
  return home === undefined && !oldExports.knows(api.replace(/\.\w+$/, ""))
}

/** `@effect/platform/` for a package's root, and `@effect/experimental/DevTools.Client` for a module within one. */
export function apiOfSpecifier(specifier: string): string {
  const name = packageOf(specifier) ?? ""
  const steps = specifier.slice(name.length).split("/")
  return `${name}/${steps.filter((step) => step !== "" && step !== "index").join(".")}`
}

/** The path of the module itself. */
export const specifierOf = (module: string): string => (module.includes("/") ? module : `effect/${module}`)

/** The barrel that exports a module, and under which name. */
export function entryOf(module: string): { readonly barrel: string; readonly name: string } {
  const path = specifierOf(module)
  return { barrel: path.slice(0, path.lastIndexOf("/")), name: path.slice(path.lastIndexOf("/") + 1) }
}
