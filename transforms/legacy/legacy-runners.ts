import {
  call,
  callOf,
  code,
  type Context,
  definitionOf,
  inTicks,
  keyOf,
  literalOf,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  type PlainRule,
  receiver,
  unwrap,
  type Use,
  usesOf,
  withName
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hasPlainArguments, hiddenArguments } from "./old-api/define.js"
import { inOldPackage, oldCalleeOf, words } from "./old-api/names.js"
import { isBefore, mayBeBefore } from "./releases/release.js"

const VERBS = words("parse decode encode validate decodeUnknown encodeUnknown")
const SUFFIXES = ["", ...words("Sync Either Option Promise")]
const EFFECT_SUFFIXES = words("Effect Result")

const currentName = (verb: string, suffix: string): string =>
  (verb === "parse" ? "decodeUnknown" : verb) + (EFFECT_SUFFIXES.includes(suffix) ? "" : suffix)

function nameFor(use: Use, verb: string, suffix: string): string {
  const isBare = suffix === "" && !verb.endsWith("Unknown")
  const kind = isBare && isBefore(use, "0.25") ? (verb !== "parse" && isBefore(use, "0.2") ? "Either" : "Sync") : suffix
  const takesUnknown = verb === "decode" && suffix !== "Sync" && isBefore(use, "0.3")
  return currentName(takesUnknown ? "parse" : verb, kind)
}

function rewriteRunner(use: Use, module: string, name: string): Part | undefined {
  if (!name.endsWith("Option")) use.note("parse-errors")
  if (!/(Option|Sync|Promise)$/.test(name) && mayBeBefore(use, "0.68")) use.note("error-fields")
  const to = `${module}.${name}`
  if (isBefore(use, "0.8"))
    return hasPlainArguments(use)
      ? call(to, ...use.args, '{ onExcessProperty: "error" }')
      : hiddenArguments(use, `${to}(schema, { onExcessProperty: "error" })`)
  return use.api === inOldPackage(to) ? undefined : withName(use, to)
}

function runner(module: string, verb: string, suffix: string): PlainRule {
  const usual = inTicks(`Schema.${currentName(verb, suffix)}`)
  const early = suffix === "" && !verb.endsWith("Unknown") ? `; before 0.25, its \`Sync\` form` : ""
  return {
    becomes: usual + early + (module === "Parser" ? "; from 0.61, the same in `ParseResult`" : ""),
    rewrite: (use) => {
      // From 0.61 Parser's runners failed with the issue, as ParseResult's do.
      const failsWithIssue = module === "Parser" && /^(Either)?$/.test(suffix) && verb !== "parse"
      const home = failsWithIssue && !isBefore(use, "0.61") ? "ParseResult" : "Schema"
      return rewriteRunner(use, home, nameFor(use, verb, suffix))
    }
  }
}

const runners = ["Schema", "Parser"].flatMap((module) =>
  VERBS.flatMap((verb) =>
    [...SUFFIXES, ...(verb.endsWith("Unknown") ? [] : EFFECT_SUFFIXES)].map(
      (suffix) => [`${module}.${verb}${suffix}`, runner(module, verb, suffix)] as const
    )
  )
)

const direct = (to: string): PlainRule => ({
  becomes: inTicks(`Schema.${to}`),
  rewrite: (use) => rewriteRunner(use, "Schema", to)
})

const OLD_OPTIONS: Readonly<Record<string, readonly [key: string, ifTrue: string, ifFalse: string]>> = {
  allErrors: ["errors", '"all"', '"first"'],
  isUnexpectedAllowed: ["onExcessProperty", '"ignore"', '"error"']
}

/** Whether `bag`, or a name for it, is passed to a function that a runner made. */
function isParseOptions(bag: Node): boolean {
  const holder = parentOf(bag)
  if (holder?.type === "VariableDeclarator") return holder.init === bag && usesOf(holder.id).some(isParseOptions)
  return holder?.type === "CallExpression" && !callOf(bag) && oldCalleeOf(definitionOf(holder.callee)) !== ""
}

function parseOption(property: NodeOf<"ObjectProperty">, context: Context): Part | undefined {
  const key = keyOf(property) ?? ""
  const row = Object.hasOwn(OLD_OPTIONS, key) ? OLD_OPTIONS[key] : undefined
  const bag = parentOf(property)
  if (!row || !bag || !isParseOptions(bag) || !isBefore(context, "0.8")) return undefined
  const [name, ifTrue, ifFalse] = row
  const value = literalOf(unwrap(property.value))
  return code`${name}: ${value === undefined ? code`${receiver(property.value)} ? ${ifTrue} : ${ifFalse}` : value ? ifTrue : ifFalse}`
}

export default defineLegacy({
  id: "legacy-runners",
  summary: "Turns parse* into decodeUnknown*, and keeps what decode and encode returned in each release",
  rules: {
    ...Object.fromEntries(runners),
    "Schema.parseSync": {
      ...runner("Schema", "parse", "Sync"),
      example: writtenFor("0.60.7", 'Schema.parseSync(Schema.NumberFromString)("1")')
    },
    "Parser.is": { becomes: "`Schema.is`", rewrite: (use) => withName(use, "Schema.is") },
    "Parser.asserts": { becomes: "`Schema.asserts`", rewrite: (use) => withName(use, "Schema.asserts") },
    "Parser.getOption": direct("decodeUnknownOption"),
    "Parser.decodeOrThrow": direct("decodeUnknownSync"),
    "Parser.encodeOrThrow": direct("encodeSync")
  },
  syntax: [
    onSyntax(["ObjectProperty"], {
      api: inOldPackage("AST.ParseOptions"),
      becomes:
        'Before 0.8, `allErrors` and `isUnexpectedAllowed` become `errors` and `onExcessProperty`, and each runner gets the old default, `onExcessProperty: "error"`',
      rewrite: parseOption
    })
  ]
})
