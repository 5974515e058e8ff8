import {
  annotationOf,
  apiOf,
  calleeApiOf,
  closest,
  code,
  defineTransform,
  importsApi,
  isCall,
  isFunction,
  isMember,
  isTypeScript,
  keyOf,
  literalOf,
  type Member,
  mentions,
  moduleOf,
  type Node,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  type PlainRule,
  quoted,
  receiver,
  renamed,
  table,
  textOf,
  typeOf,
  withName
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { tagReadFor } from "../effect/values/tags.js"
import { inPlaceOf, step, type, value, within } from "./environment/forms.js"
import { kindOf } from "./environment/kinds.js"
import { isRepeatable } from "./plain/duals.js"
import { optionsOf } from "./environment/logger-options.js"

const NAMES = ["All", "Fatal", "Error", "Warning", "Info", "Debug", "Trace", "None"]
const OLD_NAMES = 'Exclude<LogLevel.LogLevel, "Warn"> | "Warning"'
const renamedLevel = (name: string): string => (name === "Warning" ? "Warn" : name)
const constantLevelOf = (node: Node): string | undefined => NAMES.find((name) => apiOf(node) === `LogLevel.${name}`)

/** What keeps the string from widening to `string`, where its place does not. */
function assertionFor(node: Node): string {
  const holder = parentOf(outermost(node))
  if (!holder || !isTypeScript(moduleOf(node).file) || /^TS(As|Satisfies)/.test(parentOf(node)?.type ?? "")) return ""
  if (/^(Conditional|Logical)Expression$/.test(holder.type)) return assertionFor(holder) && " as const"
  if (isCall(holder)) return /Ref\.|^Effect\.succeed$/.test(calleeApiOf(holder) ?? "") ? " as LogLevel.LogLevel" : ""
  if (holder.type === "VariableDeclarator") {
    const statement = parentOf(holder)
    if (annotationOf(holder.id)) return ""
    return statement?.type === "VariableDeclaration" && statement.kind !== "const"
      ? " as LogLevel.LogLevel"
      : " as const"
  }
  if (holder.type === "AssignmentPattern") return annotationOf(holder.left) ? "" : " as LogLevel.LogLevel"
  if (holder.type === "ClassProperty") return annotationOf(holder) ? "" : " as LogLevel.LogLevel"
  const fn = holder.type === "ReturnStatement" ? closest(holder, isFunction) : holder
  if (isFunction(fn)) return annotationOf(fn) ? "" : " as const"
  const literal = holder.type === "ObjectProperty" ? parentOf(holder) : holder
  if (!literal || !/^(Object|Array)Expression$/.test(literal.type)) return ""
  const outer = parentOf(literal)
  return outer?.type === "VariableDeclarator" && annotationOf(outer.id) ? "" : " as const"
}

const level = (name: string): PlainRule => ({
  becomes: `The string \`"${renamedLevel(name)}"\``,
  isConstant: true,
  rewrite: (use) =>
    isMember(parentOf(use.node)) && keyOf(parentOf(use.node) as Node) === "pipe"
      ? use.manual({ message: "A level is a string in v4, and has no `pipe`.", fix: "Use the function `pipe`." })
      : [quoted(renamedLevel(name)), assertionFor(use.node)]
})

/** What a logger is given as its level, which is never "None". */
const isOfLogEntry = (node: Node): boolean =>
  (node.type === "Identifier" ? node.name : keyOf(node)) === "logLevel" &&
  closest(node, (each) => optionsOf(each) !== undefined) !== undefined

function isLevel(node: Node): boolean {
  if (isOfLogEntry(node)) return true
  return (
    (/level/i.test(textOf(node)) || importsApi(moduleOf(node), /^LogLevel\b/) || mentions(node, /\.logLevel\(/)) &&
    kindOf(node) === "level"
  )
}

const isCompared = (read: Node): boolean => {
  const holder = parentOf(read)
  return (
    holder?.type === "SwitchStatement" ||
    (holder?.type === "BinaryExpression" && [holder.left, holder.right].some((each) => literalOf(each) !== undefined))
  )
}

function readOf(node: Member): Part {
  const { object } = node
  const key = keyOf(node)
  const name = constantLevelOf(object)
  const choosing = (special: string, instead: string, otherwise: string): Part =>
    isRepeatable(object)
      ? inPlaceOf(node, [object, " === ", quoted(special), " ? ", quoted(instead), " : ", object, otherwise])
      : ["((level) => (level === ", quoted(special), " ? ", quoted(instead), " : level", otherwise, "))(", object, ")"]
  if (key === "ordinal") return code`LogLevel.getOrdinal(${object})`
  if (key === "_tag") return name ? quoted(name) : isCompared(node) ? object : choosing("Warn", "Warning", "")
  if (name) return quoted(name === "None" ? "OFF" : renamedLevel(name).toUpperCase())
  const holder = parentOf(node)
  // As a key it must keep its literal type, which the method `toUpperCase` loses.
  if (isMember(holder) && holder.property === node && isRepeatable(object) && isTypeScript(moduleOf(node).file))
    return code`${object} === "None" ? "OFF" : String.toUpperCase(${object})`
  return isOfLogEntry(object) ? code`${receiver(object)}.toUpperCase()` : choosing("None", "OFF", ".toUpperCase()")
}

const fromLiteral: PlainRule = {
  becomes: 'The name itself, or `SchemaCompat.logLevelFromLiteral` if it may be "Warning"',
  rewrite: (use) => {
    const [name] = use.args
    const written = literalOf(name)
    if (typeof written === "string") return quoted(renamedLevel(written))
    const names =
      name &&
      typeOf(name)
        ?.members()
        .map((each) => each.literal())
    if (names?.every((each) => each !== undefined && each !== "Warning")) return name
    const helper = helperOr(use, "logLevelFromLiteral", { differs: 'v4 calls the level "Warning" "Warn".' })
    return helper && withName(use, helper)
  }
}

export default defineTransform({
  id: "log-levels",
  kind: "restructure",
  summary: "Log levels become strings",
  rules: {
    ...Object.fromEntries(NAMES.map((name) => [`LogLevel.${name}`, level(name)])),
    ...table(
      "LogLevel",
      {
        lessThan: "isLessThan",
        lessThanEqual: "isLessThanOrEqualTo",
        greaterThan: "isGreaterThan",
        greaterThanEqual: "isGreaterThanOrEqualTo"
      },
      (to) => renamed(`LogLevel.${to}`)
    ),
    ...within("LogLevel", {
      fromLiteral,
      allLevels: value("[...LogLevel.values].sort(LogLevel.Order)"),
      locally: step("level", "Effect.provideService(References.CurrentLogLevel, $level)")
    })
  },
  types: {
    ...Object.fromEntries(NAMES.map((name) => [`LogLevel.${name}`, type(`"${renamedLevel(name)}"`)])),
    "LogLevel.Literal": type(OLD_NAMES)
  },
  syntax: [
    onSyntax(["TSIndexedAccessType"], {
      api: "member of a LogLevel",
      becomes: "The names themselves for the type of `_tag`, and `string` for that of `label`",
      isCertain: true,
      when: ({ objectType }) =>
        objectType.type === "TSTypeReference" && apiOf(objectType.typeName) === "LogLevel.LogLevel",
      rewrite: (node) => {
        const key = node.indexType.type === "TSLiteralType" ? literalOf(node.indexType.literal) : undefined
        return key === "_tag" ? inPlaceOf(node, OLD_NAMES) : key === "label" ? "string" : "number"
      }
    }),
    onSyntax(["MemberExpression"], {
      api: "member of a LogLevel",
      becomes:
        "`level.toUpperCase()` for `label`, the level itself for `_tag`, `LogLevel.getOrdinal(level)` for `ordinal`",
      keys: ["label", "_tag", "ordinal", "syslog"],
      isCertain: true,
      when: ({ object }) => isLevel(object),
      rewrite: (node, use) =>
        keyOf(node) === "syslog"
          ? use.manual({
              message: "v4's levels have no syslog number.",
              fix: "Look it up: Fatal 2, Error 3, Warn 4, Info 6, Debug and Trace 7."
            })
          : readOf(node)
    }),
    onSyntax(["StringLiteral"], {
      api: "member of a LogLevel",
      becomes: '`"Warn"` where a level\'s `_tag` is compared with `"Warning"`, or `Effect.whenLogLevel` is given it',
      keys: ["Warning"],
      isCertain: true,
      rewrite: (node) => {
        const read = tagReadFor(node)
        const isLevelName = isMember(read)
          ? isCompared(read) && isLevel(read.object)
          : calleeApiOf(parentOf(node)) === "Effect.whenLogLevel"
        return isLevelName ? quoted("Warn") : undefined
      }
    })
  ]
})
