import {
  bindingOf,
  branchesOf,
  calleeApiOf,
  code,
  constantApiOf,
  defineTransform,
  definitionOf,
  type Node,
  objectOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  renamed,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../effect/values/types.js"
import { annotating } from "./environment/annotations.js"
import { reviewed, span, step, value, within, written, writtenDual } from "./environment/forms.js"
import { changingLoggers, inspectFormat, joinLoggers, mergedBy } from "./environment/logger-layers.js"
import { loggerOptions } from "./environment/logger-options.js"
import { isRepeatable, outOfSight } from "./plain/duals.js"

const formatter = (to: string, api: string): PlainRule => ({
  ...value(to),
  rewrite: (use) => {
    inspectFormat(api, use)
    return to
  }
})

const prettyLogger: PlainRule = {
  becomes: "`Logger.consolePretty`",
  rewrite: (use) => {
    const options = objectOf(use.args[0])
    use.note("log-format")
    return options && propertyOf(options, "stderr")
      ? use.manual({
          message: "v4's `consolePretty` has no `stderr` option.",
          fix: "Provide `Layer.succeed(Logger.LogToStderr, true)` beside it."
        })
      : withName(use, "Logger.consolePretty")
  }
}

const hasDefault = (node: Node): boolean => parentOf(bindingOf(node)?.id ?? node)?.type === "AssignmentPattern"

/** v4 logs at no level "All" or "None", and its type says so. */
function severityOf(level: Node, use: Use): Part {
  const isNamed = (each: Node): boolean => /^LogLevel\.(?!All|None)[A-Z]/.test(constantApiOf(each) ?? "")
  // v3 types even its named levels as any level.
  if (branchesOf(definitionOf(level)).every(isNamed) && !hasDefault(level)) return level
  const members = knownTypeOf(level)?.members() ?? []
  if (!members.some((each) => /^LogLevel\.(All|None)$/.test(apiOfType(each) ?? ""))) return level
  const message = 'v4 cannot log at the levels "All" and "None".'
  const fix = "Give the level the type `LogLevel.Severity`, and pass it as it is."
  if (constantApiOf(level) || !isRepeatable(level)) return use.manual({ message, fix }) ?? level
  use.review({ message: `${message} For those, this now logs at the current level.`, fix })
  return code`${level} === "All" || ${level} === "None" ? undefined : ${level}`
}

const logWithLevel: PlainRule = {
  becomes: "`Effect.logWithLevel(level)(message)`",
  rewrite: (use): Part | undefined => {
    const [level, ...message] = use.args
    if (!level) return outOfSight(use, "`Effect.logWithLevel(level)(message)`")
    return message.length > 0 ? code`${use.callee}(${severityOf(level, use)})(${patch(span(message), [])})` : undefined
  }
}

const ownConsole = (rule: PlainRule): PlainRule =>
  reviewed(
    rule,
    "The methods of v4's Console act at once and give nothing, as those of v3's `unsafe` did. An Effect that one returns is never run.",
    "Use the object that was its `unsafe`."
  )

/** v4 takes the level or `undefined`, where v3 took an Option. */
const unhandled = (rule: (level: string) => PlainRule): PlainRule => ({
  ...rule("Option.getOrUndefined($level)"),
  rewrite: (use) => {
    const isNone = calleeApiOf(use.args.at(-1)) === "Option.none"
    return rule(isNone ? "undefined" : "Option.getOrUndefined($level)").rewrite(use)
  }
})

const both = (result: string): PlainRule => writtenDual("self, that", `Logger.make((%options) => ${result})`)

export default defineTransform({
  id: "logging",
  kind: "restructure",
  summary: "Moves loggers, their layers and the console",
  rules: {
    ...table(
      "Logger",
      { "add addEffect addScoped remove replace replaceEffect replaceScoped json logFmt pretty structured": 0 },
      changingLoggers
    ),
    ...table(
      "Logger",
      {
        jsonLogger: "Logger.formatJson",
        logfmtLogger: "Logger.formatLogFmt",
        stringLogger: "Logger.formatSimple",
        structuredLogger: "Logger.formatStructured",
        prettyLoggerDefault: "Logger.consolePretty()",
        none: "Logger.make(() => {})"
      },
      formatter
    ),
    ...within("Logger", {
      prettyLogger,
      minimumLogLevel: written("level", "Layer.succeed(References.MinimumLogLevel, $level)"),
      withMinimumLogLevel: step("level", "Effect.provideService(References.MinimumLogLevel, $level)"),
      simple: written("log", "Logger.map(Logger.make(({ message }) => message), $log)"),
      succeed: written("value", "Logger.make(() => $value)"),
      sync: renamed("Logger.make"),
      batched: {
        becomes: "`Logger.batched({ window, flush })`",
        rewrite: (use) =>
          use.args.at(-1)?.type === "ObjectExpression"
            ? undefined
            : step("window, flush", "Logger.batched({ window: $window, flush: $flush })").rewrite(use)
      },
      mapInput: writtenDual(
        "self, f",
        "Logger.make((%options) => $self.log({ ...%options, message: $f(%options.message) }))"
      ),
      filterLogLevel: writtenDual(
        "self, test",
        "Logger.make((%options) => ($test(%options.logLevel) ? Option.some($self.log(%options)) : Option.none()))"
      ),
      zip: both("Tuple.make($self.log(%options), $that.log(%options))"),
      zipLeft: both("Tuple.make($self.log(%options), $that.log(%options))[0]"),
      zipRight: both("Tuple.make($self.log(%options), $that.log(%options))[1]")
    }),
    ...within("Effect", {
      "log logTrace logDebug logInfo logWarning logError logFatal": {
        becomes: "The same",
        differs: "The default logger prints another format.",
        rewrite: (use) => void use.note("log-format")
      },
      logWithLevel,
      logAnnotations: value(
        "References.CurrentLogAnnotations.useSync((%all) => HashMap.fromIterable(Object.entries(%all)))"
      ),
      whenLogLevel: step("level", "Effect.when(LogLevel.isEnabled($level))"),
      withUnhandledErrorLogLevel: unhandled((level) =>
        step("level", `Effect.provideService(References.UnhandledLogLevel, ${level})`)
      ),
      console: ownConsole(value("Effect.service(Console.Console)")),
      consoleWith: ownConsole(renamed("Console.consoleWith")),
      withConsole: ownConsole(step("console", "Effect.provideService(Console.Console, $console)")),
      withConsoleScoped: ownConsole(written("console", "Effect.updateServiceScoped(Console.Console, () => $console)"))
    }),
    ...within("Console", {
      withConsole: ownConsole(step("console", "Effect.provideService(Console.Console, $console)")),
      setConsole: ownConsole(written("console", "Layer.succeed(Console.Console, $console)")),
      "Console consoleWith": {
        becomes: "The same, with a `review` finding",
        rewrite: (use) => void ownConsole(renamed(use.api)).rewrite(use)
      }
    }),
    "Layer.annotateLogs": annotating("Layer.updateService", "References.CurrentLogAnnotations"),
    "Layer.setUnhandledErrorLogLevel": unhandled((level) =>
      written("level", `Layer.succeed(References.UnhandledLogLevel, ${level})`)
    )
  },
  types: { "Logger.Logger.Options": renamed("Logger.Options"), "Console.UnsafeConsole": renamed("Console.Console") },
  syntax: [
    ...loggerOptions,
    onSyntax(["CallExpression", "ArrayExpression"], {
      api: "merged loggers",
      becomes: "One `Logger.layer` for all of them, since of merged ones the last would win",
      when: (node) =>
        (node.type === "CallExpression" || /^(Effect|Layer)\.provide/.test(calleeApiOf(parentOf(node)) ?? "")) &&
        mergedBy(node).length > 0,
      rewrite: joinLoggers
    })
  ]
})
