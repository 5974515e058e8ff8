import {
  annotationOf,
  apiOf,
  call,
  calleeApiOf,
  callOf,
  closest,
  code,
  constantOf,
  defineTransform,
  descendantsOf,
  expectedTypeOf,
  inTicks,
  isCall,
  isFunction,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  objectLiteral,
  onSyntax,
  outermost,
  parentOf,
  type PlainRule,
  reference,
  returnsOf,
  typeArguments,
  unwrap,
  usesOf,
  withName
} from "../../src/kit/index.js"
import { optionIn } from "../effect/shapes/api-shapes.js"
import { anyWithin } from "../effect/shapes/shape.js"
import { shapeOrUnknown } from "../effect/shapes/shapes.js"
import { mentionsOf } from "../effect/shapes/sources.js"
import { isRunner, resultNatureOf } from "../effect/values/nature.js"
import { expectedOf } from "../effect/values/positions.js"
import { reexportedRunner, runnerExample, runnerName, runners, runnerSuffixes } from "./outcomes/runners.js"
import { exportedAs } from "./structure/either-exits.js"

function runner(api: string, module: string, verb: string, suffix: string): PlainRule {
  const target = runnerName(module, verb, suffix, "result")
  return {
    becomes: target === api ? "Unchanged" : inTicks(target),
    example: runnerExample(api),
    rewrite: (use) => {
      // `Schema.decode({ decode, encode })` is v4's own.
      if (objectLiteral(use.args[0])) return undefined
      const name = runners(use, module, verb, suffix, use.args)
      if (verb.startsWith("encode") && anyWithin(shapeOrUnknown(use.args[0]), ({ form }) => form === "class"))
        use.note("class-encoding")
      if (verb === "encodeUnknown" && anyWithin(shapeOrUnknown(use.args[0]), ({ key }) => key === "transformed"))
        use.note("encoded-defaults")
      return name === api ? undefined : withName(use, name)
    }
  }
}

const rules = ["Schema", "ParseResult"].flatMap((module) =>
  ["decode", "decodeUnknown", "encode", "encodeUnknown"].flatMap((verb) =>
    runnerSuffixes.map(
      (suffix) => [`${module}.${verb}${suffix}`, runner(`${module}.${verb}${suffix}`, module, verb, suffix)] as const
    )
  )
)

const TAKES_OPTIONS = /^(Schema(Compat)?|ParseResult)\.(decode|encode|validate|is$|asserts|standardSchemaV1|parseWith)/

const isParseOption = (value: Node | undefined): boolean =>
  /^(all|first|ignore|error|preserve|none|original)$/.test(String(literalOf(value)))

/** The calls, in its file, of the function that returns `result`. */
function callsGiving(result: Node): Array<Node> {
  const fn = closest(result, isFunction)
  const isReturned = isFunction(fn) && returnsOf(fn).some((each) => unwrap(each) === result)
  return isReturned ? mentionsOf(fn).flatMap((name) => callOf(name) ?? []) : []
}

/** Whether an object is parse options: by where it goes, by the type written for it, or by the type expected of it. */
function isParseOptions(object: Node, depth = 0): boolean {
  const holder = parentOf(outermost(object))
  if (isCall(holder) && TAKES_OPTIONS.test(calleeApiOf(holder) ?? calleeApiOf(constantOf(holder.callee)) ?? ""))
    return true
  if (/^Schema\.(optional|partial)With$/.test(calleeApiOf(holder) ?? "")) return false
  if (holder?.type === "ObjectProperty" && keyOf(holder) === "parseOptions") return true
  if (["errors", "onExcessProperty", "propertyOrder"].some((key) => isParseOption(optionIn(object, key)))) return true
  if (depth < 3 && callsGiving(object).some((made) => isParseOptions(made, depth + 1))) return true
  if (holder?.type === "SpreadElement") return isParseOptions(parentOf(holder) as Node, depth)
  const named = holder?.type === "VariableDeclarator" ? holder.id : undefined
  const written = (named && annotationOf(named)) ?? (outermost(object) === object ? undefined : outermost(object))
  if (written && descendantsOf(written).some((name) => apiOf(name) === "SchemaAST.ParseOptions")) return true
  if (named && depth < 3 && usesOf(named).some((read) => isParseOptions(read, depth + 1))) return true
  const expected = expectedTypeOf(object)
  // With nothing installed the type is not known, and a file that names it is the best sign.
  if (!expected || expected.kind === "any") return !named && moduleOf(object).identifiers.has("ParseOptions")
  return expected.apparent().has("onExcessProperty")
}

/** Code that would run again for each element. */
const buildsSchema = (runner: Node): boolean => isCall(runner) && runner.arguments.some((given) => isCall(given))

const TAKES_A_SCHEMA = /^(Schema|ParseResult)\.(decode|encode|is$)/

const ANY_RUNNER = /^(Schema|ParseResult|SchemaParser)\.(decode|encode|validate)/

/** v4 passes these callbacks an index too, where a runner takes its options. */
const isGivenAnIndex = (fn: Node): boolean => /^(Stream|Channel)\.map(Effect)?$/.test(calleeApiOf(parentOf(fn)) ?? "")

export default defineTransform({
  id: "runners",
  kind: "rename",
  summary: "decode becomes decodeEffect, decodeEither becomes decodeResult, and likewise for their kin",
  pullsIn: ["either-to-result"],
  rules: Object.fromEntries(rules),
  syntax: [
    onSyntax(["ExportSpecifier"], {
      api: "re-export",
      becomes: 'A barrel that passes on a runner from "effect/Schema" passes on its successor, under the same name',
      rewrite: (specifier, use) => {
        const [verb, suffix = ""] = reexportedRunner(specifier) ?? []
        return (
          verb && exportedAs(runnerName("Schema", verb, suffix, use.options.either).replace("Schema.", ""), specifier)
        )
      }
    }),
    onSyntax(["TSTypeParameterInstantiation"], {
      api: "typeof runner",
      becomes: "`typeof Schema.encode<A, I, R>` takes one `Schema.Codec<A, I, R, R>`",
      within: ["TSTypeQuery"],
      when: (list) => {
        const query = parentOf(list)
        return (
          query?.type === "TSTypeQuery" && list.params.length > 1 && TAKES_A_SCHEMA.test(apiOf(query.exprName) ?? "")
        )
      },
      rewrite: ({ params }) => {
        const needs = params.slice(2).filter(({ type }) => type !== "TSNeverKeyword")
        return typeArguments([["Schema.Codec", typeArguments([...params.slice(0, 2), ...needs, ...needs])]])
      }
    }),
    onSyntax(["CallExpression", "Identifier", "MemberExpression"], {
      api: "runner as a callback",
      becomes: "`(input) => runner(input)` in `Stream.map` and `Stream.mapEffect`, which now pass an index too",
      isCertain: true,
      within: ["CallExpression"],
      // A runner that `either-to-result` lifts into an Effect gets its arrow there.
      when: (fn) => isGivenAnIndex(fn) && isRunner(fn, ANY_RUNNER) && !(expectedOf(fn, "effect") && resultNatureOf(fn)),
      rewrite: (fn) =>
        buildsSchema(fn) ? call(reference("flow"), "(input) => input", fn) : code`(input) => ${fn}(input)`
    }),
    onSyntax(["ObjectProperty"], {
      api: "ParseOptions",
      becomes: 'A `manual` finding for `onExcessProperty: "preserve"`, `propertyOrder` and `exact`, which v4 lacks',
      isCertain: true,
      keys: ["onExcessProperty", "propertyOrder", "exact", "errors"],
      rewrite: (property, use) => {
        const key = keyOf(property)
        const value = literalOf(property.value)
        if (key === "errors" && value === "all") use.note("all-errors")
        if (key === "onExcessProperty" && value === "preserve") {
          return use.manual({
            message: "v4 cannot preserve excess keys; it strips them.",
            fix: "Drop the option, and wrap each struct in `Schema.StructWithRest(S, [Schema.Record(Schema.String, Schema.Unknown)])`."
          })
        }
        if (key === "propertyOrder" && (value === "original" || value === "none")) {
          return use.manual({
            message: "v4 has no `propertyOrder`: output follows the order of the fields.",
            fix: "Drop the option, and check code that depends on key order."
          })
        }
        if (
          key !== "exact" ||
          parentOf(property)?.type !== "ObjectExpression" ||
          !isParseOptions(parentOf(property) as Node)
        )
          return undefined
        return use.manual({
          message: "v4 has no `exact` parse option: a missing key fails unless its field says otherwise.",
          fix: "Drop the option, and `SchemaCompat.missingAsUndefined` from the fields that must be present."
        })
      }
    })
  ]
})
