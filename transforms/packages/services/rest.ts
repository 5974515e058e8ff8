// What stays of cluster, workflow and experimental, and the modules that v4 has remade.
import type { Advice } from "../../../src/kit/index.js"
import { forModules, membersOf } from "./rows.js"

export const unchangedElsewhere: ReadonlyArray<string> = membersOf({
  "cluster/ClusterCron cluster/Singleton": "make",
  "cluster/ClusterError": `:AlreadyProcessingMessage :EntityNotAssignedToRunner :MailboxFull :MalformedMessage
    :PersistenceError :RunnerNotRegistered :RunnerUnavailable AlreadyProcessingMessage EntityNotAssignedToRunner
    MailboxFull MalformedMessage PersistenceError RunnerNotRegistered RunnerUnavailable`,
  "cluster/ClusterMetrics": "entities runners runnersHealthy shards singletons",
  "cluster/ClusterSchema": "ClientTracingEnabled Persisted ShardGroup Uninterruptible",
  "cluster/ClusterWorkflowEngine": "layer make",
  "cluster/DeliverAt": ":DeliverAt isDeliverAt symbol toMillis",
  "cluster/Entity": `:Any :CurrentAddress :CurrentRunnerAddress :Entity :HandlersFrom :KeepAliveLatch :Replier
    :Replier.Success :Request CurrentAddress CurrentRunnerAddress KeepAliveLatch KeepAliveRpc Request fromRpcGroup isEntity
    keepAlive make makeTestClient`,
  "cluster/EntityAddress": ":EntityAddress EntityAddress make",
  "cluster/EntityId": ":EntityId EntityId make",
  "cluster/EntityType": ":EntityType EntityType",
  "cluster/EntityProxy workflow/WorkflowProxy": ":ConvertHttpApi :ConvertRpcs toHttpApiGroup toRpcGroup",
  "cluster/EntityProxyServer workflow/WorkflowProxyServer": ":RpcHandlers layerHttpApi layerRpcHandlers",
  "cluster/EntityResource": ":CloseScope :EntityResource :TypeId CloseScope TypeId make makeK8sPod",
  "cluster/Envelope": ":Request :Request.Any",
  "cluster/MachineId": ":MachineId MachineId make",
  "cluster/MessageStorage": ":MessageStorage MessageStorage layerMemory layerNoop",
  "cluster/RunnerAddress": ":RunnerAddress RunnerAddress make",
  "cluster/RunnerHealth": ":RunnerHealth RunnerHealth layerK8s layerNoop layerPing",
  "cluster/RunnerStorage": ":RunnerStorage RunnerStorage layerMemory",
  "cluster/Runners": ":Runners Runners layerNoop",
  "cluster/Sharding": ":Sharding Sharding layer",
  "cluster/ShardingConfig":
    ":ShardingConfig ShardingConfig config configFromEnv defaults layer layerDefaults layerFromEnv shardGroupConfig",
  "cluster/Snowflake": `:Generator :Snowflake :Snowflake.Generator :Snowflake.Parts :TypeId Generator Snowflake
    SnowflakeFromBigInt SnowflakeFromString TypeId constEpochMillis dateTime layerGenerator machineId make makeGenerator
    sequence timestamp toParts`,
  "cluster/TestRunner": "layer",
  "platform-node/NodeClusterHttp": "layerHttpServer layerK8sHttpClient",
  "platform-node/NodeClusterSocket": "layerDispatcherK8s layerK8sHttpClient layerSocketServer",
  "platform-bun/BunClusterHttp": "layerHttpServer",
  "platform-bun/BunClusterSocket": "layerSocketServer",
  "workflow/Activity": ":Activity :Any CurrentAttempt idempotencyKey raceAll retry",
  "workflow/DurableClock": ":DurableClock make sleep",
  "workflow/DurableDeferred": `:Any :DurableDeferred :Token :TokenParsed :TokenTypeId Token TokenParsed TokenTypeId await
    done fail failCause into succeed token tokenFromExecutionId tokenFromPayload`,
  "workflow/DurableQueue": ":DurableQueue :TypeId TypeId makeWorker process worker",
  "workflow/Workflow": `:Any :AnyStructSchema :Complete :CompleteEncoded :Execution :Result :ResultEncoded :Suspended
    :Workflow CaptureDefects Complete Result SuspendOnFailure Suspended addFinalizer intoResult isResult provideScope scope
    suspend withCompensation wrapActivityResult`,
  "workflow/WorkflowEngine": ":WorkflowEngine :WorkflowInstance WorkflowEngine WorkflowInstance layerMemory",
  "experimental/PersistedCache": ":PersistedCache",
  "experimental/PersistedQueue": `:PersistedQueue :PersistedQueueError :PersistedQueueFactory :PersistedQueueStore
    PersistedQueueError PersistedQueueFactory layer layerStoreMemory`,
  "experimental/Persistence": ":BackingPersistence :PersistenceError",
  "experimental/RateLimiter": `:ConsumeResult :RateLimiter :RateLimiterError :RateLimiterStore RateLimiter
    RateLimiterError layer layerStoreMemory make makeWithRateLimiter`,
  "experimental/Reactivity": ":Reactivity Reactivity invalidate layer make mutation query stream",
  "experimental/Sse": `:AnyEvent :DecodeOptions :Encoder :Event :EventEncoded :EventTooLarge :Parser :Retry :SseError
    :SseErrorReason EventTooLarge Retry SseError encoder makeParser`
})

const redis = (use: string): Advice => ({
  message: "v4 reaches Redis through the service `Redis`, with the package redis and its options, not ioredis.",
  fix: `Write \`${use}\`, provided with \`NodeRedis.layer({ socket: { host, port } })\`. What v3 stored may not be read.`
})

export const goneElsewhere: Readonly<Record<string, Advice>> = {
  ...forModules(
    "cluster",
    `Envelope K8sHttpClient Message MessageStorage Reply Runner RunnerHealth RunnerServer RunnerStorage Runners ShardId
    ShardingRegistrationEvent SingletonAddress`,
    {
      message: "This is part of the cluster's own machinery, whose messages and stored forms v4 has changed.",
      fix: "Adapt this use to the module of the same name in effect/cluster."
    }
  ),
  ...forModules("workflow", "WorkflowEngine", {
    message: "v4 asks more of an engine, and encodes its results in other forms.",
    fix: "Adapt it to `WorkflowEngine.makeUnsafe` of effect/workflow."
  }),
  ...forModules("workflow", "DurableRateLimiter", {
    message: "v4 has no durable rate limiter.",
    fix: 'In an Activity, call `consume` of a RateLimiter with `onExceeded: "delay"`, and give its `delay` to `DurableClock.sleep`.'
  }),
  ...forModules(
    "experimental",
    "Event EventGroup EventJournal EventLog EventLogEncryption EventLogRemote EventLogServer EventLogServer.Cloudflare",
    {
      message: "v4 has remade the event log: its entries are no longer MessagePack, and its protocol is Rpc.",
      fix: "Adapt this to effect/eventlog, carry stored journals over, and deploy clients and server together."
    }
  ),
  ...forModules("sql", "SqlEventLogServer", {
    message: "v4 has remade the event log, and its server's tables.",
    fix: "Use the Sql storage of effect/eventlog, and carry the stored entries over."
  }),
  ...forModules("sql", "SqlPersistedQueue", {
    message: "v4 has this store in PersistedQueue, with another table.",
    fix: "Write `PersistedQueue.layerStoreSql()`, once the old queue has drained."
  }),
  ...forModules("experimental", "DevTools.Client DevTools.Domain DevTools.Server", {
    message: "v4 has changed the messages of the DevTools.",
    fix: "Adapt this to DevToolsClient, DevToolsSchema or DevToolsServer of effect/devtools."
  }),
  ...forModules(
    "experimental",
    "Machine Machine.Procedure Machine.ProcedureList Machine.SerializableProcedureList Machine.procedures Machine.serializable",
    {
      message: "v4 has no machines.",
      fix: "Serve an RpcGroup whose handlers share a Ref, or use an Entity of effect/cluster."
    }
  ),
  ...forModules("experimental", "Persistence PersistedQueue RateLimiter", {
    message: "v4 has changed the stores behind this module, and their errors.",
    fix: "Adapt this use to the module of the same name in effect/persistence."
  }),
  ...forModules("experimental", "RequestResolver", {
    message: "v4 has this in effect's own RequestResolver, for requests that are Persistable.",
    fix: "Write `RequestResolver.persisted`, whose `timeToLive` takes the exit first."
  }),
  ...forModules("experimental", "Persistence.Lmdb", {
    message: "v4 has no store on LMDB.",
    fix: "Use `Persistence.layerKvs` or `Persistence.layerSql`."
  }),
  "@effect/experimental/Persistence.Redis": redis("Persistence.layerRedis"),
  "@effect/experimental/PersistedQueue.Redis": redis("PersistedQueue.layerStoreRedis()"),
  "@effect/experimental/RateLimiter.Redis": redis("RateLimiter.layerStoreRedis()")
}
