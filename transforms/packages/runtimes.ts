import {
  type Advice,
  asValue,
  bagValues,
  call,
  code,
  defineTransform,
  isLaidOutInLines,
  leftForAPerson,
  newLine,
  type Node,
  object,
  objectLiteral,
  type Part,
  type PlainRule,
  renamed,
  type Rules,
  table,
  typeArgumentsOf
} from "../../src/kit/index.js"
import { withOptions } from "./platform/forms.js"

const old = (module: string): string => `@effect/platform/${module}`
const NODE_CLIENT = "@effect/platform-node/NodeHttpClient"
const BROWSER = "@effect/platform-browser/Browser"

/** The same rules for Node and for Bun. */
const onBoth = (rules: (prefix: string, runtime: string) => Rules<PlainRule>): Rules<PlainRule> => ({
  ...rules("@effect/platform-node/Node", "Node"),
  ...rules("@effect/platform-bun/Bun", "Bun")
})

const runMain = withOptions(
  "The same, without `disablePrettyLogger`",
  { disablePrettyLogger: () => null },
  "main-logger"
)

/** `f(evaluate, onError, options)` becomes `f({ evaluate, onError, ...options })`. */
const inOneBag = (_: null, api: string): PlainRule => ({
  becomes: "The same, with `evaluate`, `onError` and the options in one object",
  rewrite: (use) => {
    const [evaluate, onError, options] = use.args
    if (!evaluate || !onError || typeArgumentsOf(use.node).length > 0)
      return use.manual({
        message: "v4 takes one object, and its type parameters in another order.",
        fix: "Pass `{ evaluate, onError, ...options }`."
      })
    const rest = objectLiteral(options)?.properties ?? (options ? [code`...${options}`] : [])
    return call(
      api,
      object([code`evaluate: ${evaluate}`, code`onError: ${onError}`, ...rest], isLaidOutInLines(evaluate))
    )
  }
})

const stdio: Advice = {
  message: "v4 has the standard streams in the service Stdio.",
  fix: "Take `stdin`, `stdout()` or `stderr()` from `Stdio.Stdio`."
}

const dotEnv = ([path]: ReadonlyArray<Node>): Part | undefined =>
  path && code`ConfigProvider.fromDotEnv({ path: ${path}, preserveEmptyStrings: true })`

function fileTree([options]: ReadonlyArray<Node>): Part | undefined {
  const root = options ? bagValues(options, ["rootDirectory"])?.map((value) => code`rootPath: ${value}`) : []
  return root && call("ConfigProvider.fromDir", object([...root, "preserveEmptyStrings: true"]))
}

type Provider = readonly [
  source: (args: ReadonlyArray<Node>) => Part | undefined,
  becomes: string,
  use: (source: Part) => Part
]

const providers: Readonly<Record<string, Provider>> = {
  fromDotEnv: [dotEnv, "`ConfigProvider.fromDotEnv`", (source) => source],
  layerDotEnv: [dotEnv, "`ConfigProvider.layer` of `fromDotEnv`", (source) => call("ConfigProvider.layer", source)],
  layerDotEnvAdd: [
    dotEnv,
    "`ConfigProvider.layerAdd` of `fromDotEnv`, which is empty if the file cannot be read",
    (source) =>
      code`ConfigProvider.layerAdd(${newLine(1)}Effect.orElseSucceed(${source}, () => ConfigProvider.fromUnknown({}))${newLine(0)})`
  ],
  fromFileTree: [fileTree, "`ConfigProvider.fromDir`", (source) => source],
  layerFileTree: [fileTree, "`ConfigProvider.layer` of `fromDir`", (source) => call("ConfigProvider.layer", source)],
  layerFileTreeAdd: [
    fileTree,
    "`ConfigProvider.layerAdd` of `fromDir`",
    (source) => call("ConfigProvider.layerAdd", source)
  ]
}

export default defineTransform({
  id: "runtimes",
  kind: "restructure",
  summary: "Migrates the Node, Bun and browser packages, and the platform's config providers and file logger",
  rules: {
    ...onBoth((prefix) => ({
      [`${prefix}Runtime.runMain`]: runMain,
      ...table(`${prefix}Stream`, { "fromReadable fromReadableChannel fromDuplex": null }, inOneBag),
      ...table(`${prefix}Sink`, { "fromWritable fromWritableChannel": null }, inOneBag),
      ...table(`${prefix}Stream`, { "toString toUint8Array": null }, () =>
        withOptions("The same, with `onError` for `onFailure`", {
          onFailure: (value) => code`onError: ${asValue(value)}`
        })
      ),
      ...table(
        `${prefix}Stream`,
        {
          "stdin stdout stderr": stdio,
          pipeThroughDuplex: { message: "v4 takes one object.", fix: "Pass `{ evaluate, onError, ...options }`." },
          pipeThroughSimple: {
            message: "It fails with an UnknownError in v4, not a PlatformError.",
            fix: "Handle that error."
          }
        },
        leftForAPerson
      ),
      ...table(`${prefix}Sink`, { "stdin stdout stderr": stdio }, leftForAPerson)
    })),
    [`${BROWSER}Runtime.runMain`]: runMain,
    [`${BROWSER}HttpClient.currentXHRResponseType`]: renamed(`${BROWSER}HttpClient.CurrentXHRResponseType`),
    ...table(
      NODE_CLIENT,
      {
        layer: "layerNodeHttp",
        make: "makeNodeHttp",
        layerWithoutAgent: "layerNodeHttpNoAgent",
        agentLayer: "layerAgent",
        makeAgentLayer: "layerAgentOptions",
        dispatcherLayer: "layerDispatcher",
        layerUndiciWithoutDispatcher: "layerUndiciNoDispatcher",
        UndiciRequestOptions: "UndiciOptions"
      },
      (to) => renamed(`${NODE_CLIENT}.${to}`)
    ),
    [`${NODE_CLIENT}.makeUndici`]: leftForAPerson({
      message: "In v4 it is an Effect that needs the Dispatcher.",
      fix: "Write `Effect.provideService(NodeHttpClient.makeUndici, NodeHttpClient.Dispatcher, dispatcher)`."
    }),
    ...table(old("PlatformConfigProvider"), providers, ([source, becomes, use]) => ({
      becomes,
      rewrite: ({ args, isCalled }) => {
        const provider = isCalled ? source(args) : undefined
        return provider && use(provider)
      }
    })),
    [old("PlatformLogger.toFile")]: renamed("Logger.toFile"),
    [old("Effectify.effectify")]: renamed("Effect.effectify"),
    ...table(old("Runtime"), { "defaultTeardown makeRunMain": null }, (_, api) => renamed(api.replace(/.*\//, "")))
  },
  types: {
    ...onBoth((prefix, runtime) => ({
      [`${prefix}Context.${runtime}Context`]: renamed(`${prefix}Services.${runtime}Services`)
    })),
    [old("Runtime.Teardown")]: renamed("Runtime.Teardown")
  }
})
