import {
  argumentRange,
  bagValues,
  calleeApiOf,
  code,
  constantOf,
  constantValueOf,
  defineTransform,
  hole,
  isCall,
  isFunction,
  isTypeScript,
  moduleOf,
  type Node,
  onSyntax,
  type Part,
  type PlainRule,
  renamed,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { gapOf, helperOr } from "../effect/helpers/faithful.js"
import { hashMap, listOf, pipedList } from "./environment/config-lists.js"
import { inspectRead, isLenientNumber, shows } from "./environment/config-values.js"
import { resultOfThunk, step, type, withArguments, within, written, writtenDual } from "./environment/forms.js"
import { kindOf } from "./environment/kinds.js"
import { dualOf, freeName, outOfSight, pipeAround } from "./plain/duals.js"
import { configError, configErrorMessage, configErrors } from "./environment/config-errors.js"

/** A helper that keeps v3's reading, for the files that show a text which v4 reads otherwise. */
interface Exception {
  readonly helper: string
  readonly test: (text: string) => boolean
}

const primitive = (to: string, exception?: Exception): PlainRule => ({
  becomes: `\`Config.${to}\`${exception ? `, or \`SchemaCompat.${exception.helper}\` where the file shows a value that differs` : ""}`,
  differs: exception && gapOf(exception.helper).differs,
  rewrite: (use) => {
    inspectRead(use)
    const nearest = `Config.${to}`
    const isShown = exception && shows(use, exception.test)
    return withName(use, (isShown && helperOr(use, exception.helper)) || nearest)
  }
})

const lenient = (helper: string): Exception => ({
  helper,
  test: isLenientNumber
})

const attempting = `Config.mapEffect((%value) => Effect.try({ try: () => $f(%value), catch: (cause) => ${configError("message: String(cause), cause")} }))`

const isConfig = (node: Node): boolean => typeof constantValueOf(node) !== "string" && kindOf(node) === "config"

const redacted: PlainRule = {
  becomes: "`Config.Redacted(name)`, or `Config.map(config, Redacted.make)`",
  rewrite: (use) => {
    const [first] = use.args
    const before = use.isCalled ? undefined : pipeAround(use.node)?.previous
    const wraps = first ? isConfig(first) : before !== undefined && typeof constantValueOf(before) !== "string"
    return (wraps ? step("", "Config.map(Redacted.make)") : primitive("Redacted")).rewrite(use)
  }
}

const validate: PlainRule = {
  becomes: "`Config.mapEffect` with `Effect.filterOrFail`",
  rewrite: (use) => {
    const [options] = dualOf(use, 2)?.args ?? []
    const [message, validation] = bagValues(options, ["message", "validation"]) ?? []
    if (!options || !message || !validation)
      return outOfSight(use, "`Config.mapEffect`, failing with a `Config.ConfigError`")
    const value = freeName(use.node, "value")
    const failure = code`new Config.ConfigError(new ConfigProvider.SourceError({ message: ${message} }))`
    const check = code`(${value}) => Effect.filterOrFail(Effect.succeed(${value}), ${validation}, () => ${failure})`
    return withArguments(use, "Config.mapEffect", [options], check)
  }
}

const branded: PlainRule = {
  becomes: "`Config.mapEffect` with `Effect.try` around the constructor",
  rewrite: (use) => {
    const [first, second] = use.args
    const rule =
      first && second && !isConfig(first)
        ? written("name, f", `Config.String($name).pipe(${attempting})`)
        : step("f", attempting)
    return rule.rewrite(use)
  }
}

const orElse: PlainRule = {
  becomes: "The same; a function with parameters is wrapped, since v4 passes it the error",
  rewrite: (use) => {
    const [fallback] = dualOf(use, 2)?.args ?? []
    const source = fallback && constantOf(fallback)
    const isAtRisk = fallback && source !== fallback && !(isFunction(source) && source.params.length === 0)
    return isAtRisk ? withArguments(use, use.callee, [fallback], code`() => ${resultOfThunk(fallback)}`) : undefined
  }
}

const literals = (values: Node, rest: Part): Part => code`Config.Literals([${hole(argumentRange(values))}]${rest})`

export default defineTransform({
  id: "config",
  kind: "restructure",
  summary: "Moves Config and ConfigError",
  rules: {
    ...table(
      "Config",
      { string: "String", port: "Port", duration: "Duration", url: "URL", date: "Date", secret: "Redacted" },
      (to) => primitive(to)
    ),
    ...within("Config", {
      integer: primitive("Int", lenient("configInteger")),
      number: primitive("Finite", lenient("configNumber")),
      boolean: primitive("Boolean", {
        helper: "configBoolean",
        test: (text) => /^[yn]$/.test(text)
      }),
      nonEmptyString: primitive("NonEmptyString", {
        helper: "configNonEmptyString",
        test: (text) => text === ""
      }),
      logLevel: {
        becomes: "`SchemaCompat.configLogLevel`",
        rewrite: (use: Use) => {
          inspectRead(use)
          return withName(use, helperOr(use, "configLogLevel") ?? "")
        }
      },
      literal: {
        becomes: "`Config.Literals([a, b], name)`",
        rewrite: (use) =>
          use.isCalled
            ? code`(name${isTypeScript(moduleOf(use.node).file) ? "?: string" : ""}) => ${literals(use.node, ", name")}`
            : outOfSight(use, "`Config.Literals`")
      },
      redacted,
      "array repeat": listOf(undefined),
      chunk: listOf("Chunk.fromIterable"),
      hashSet: listOf("HashSet.fromIterable"),
      hashMap,
      validate,
      branded,
      orElse,
      mapAttempt: step("f", attempting),
      mapOrFail: step("f", "Config.mapEffect((%value) => Effect.fromResult($f(%value)))"),
      primitive: written(
        "description, parse",
        "Config.mapEffect(Config.String(), (%text) => Effect.fromResult($parse(%text)))"
      ),
      fail: {
        becomes: "`Config.fail(new ConfigProvider.SourceError({ message }))`",
        differs: "v3 took it for a missing value, so a default applied.",
        rewrite: (use) =>
          use.args[0]?.type === "NewExpression"
            ? undefined
            : written("message", "Config.fail(new ConfigProvider.SourceError({ message: $message }))").rewrite(use)
      },
      suspend: written("f", "Config.flatMap(Config.succeed(undefined), $f)"),
      sync: written("f", "Config.map(Config.succeed(undefined), $f)"),
      zip: writtenDual("self, that", "Config.all([$self, $that])"),
      zipWith: writtenDual(
        "self, that, f",
        "Config.map(Config.all([$self, $that]), ([%first, %second]) => $f(%first, %second))"
      )
    }),
    ...configErrors
  },
  operators: {
    "Config.withDescription": {
      becomes: "Dropped: v4's configs have no description",
      calling: { dataFirst: 2 },
      rewrite: () => []
    }
  },
  types: {
    "Config.Config.Success": renamed("Config.Success"),
    "Config.Config.Wrap": renamed("Config.Wrap"),
    "Config.Config.Primitive": renamed("Config.Config"),
    "Config.LiteralValue": renamed("SchemaAST.LiteralValue"),
    ...within("ConfigError", {
      "ConfigError InvalidData MissingData SourceUnavailable Unsupported And Or": type("Config.ConfigError")
    })
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "Config.literal",
      becomes: "`Config.Literals([a, b], name)`",
      isCertain: true,
      when: ({ callee }) => isCall(callee) && !isCall(callee.callee) && calleeApiOf(callee) === "Config.literal",
      rewrite: ({ callee, arguments: [name] }, use) => {
        inspectRead(use)
        const isNull = (each: Node): boolean => constantValueOf(each) === null
        if (isCall(callee) && callee.arguments.some(isNull))
          use.manual({
            message: "v4's `Config.Literals` takes no null.",
            fix: 'List "null" instead, and map it with `Config.map`.'
          })
        return literals(callee, name ? [", ", name] : "")
      }
    }),
    configErrorMessage,
    pipedList
  ]
})
