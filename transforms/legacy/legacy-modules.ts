import {
  call,
  inTicks,
  type Part,
  type PlainRule,
  renamed,
  type Rules,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hiddenArguments } from "./old-api/define.js"
import { oldCalleeOf, words } from "./old-api/names.js"
import { issueOfList, ownerOfErrors } from "./reading/parse-errors.js"
import { isBefore } from "./releases/release.js"

function formatter(module: string): Rules<PlainRule> {
  const owner = `ParseResult.${module}`
  const noting = (rule: PlainRule): PlainRule => ({
    ...rule,
    rewrite: (use) => {
      use.note("parse-errors")
      return rule.rewrite(use)
    }
  })
  const ofList: PlainRule = {
    becomes: `${inTicks(`${owner}.formatErrorSync(error)`)} for \`error.errors\`, else \`formatIssueSync\``,
    rewrite: (use) => {
      const [issues] = use.args
      if (!issues) return hiddenArguments(use, `${owner}.formatIssueSync(issue)`)
      const error = ownerOfErrors(issues)
      return error ? call(`${owner}.formatErrorSync`, error) : call(`${owner}.formatIssueSync`, issueOfList(issues))
    }
  }
  const rules = words("formatError formatIssue").flatMap((name) => {
    const to = `${owner}.${name}`
    const bare: PlainRule = {
      becomes: `${inTicks(to)}; before 0.65, its \`Sync\` form`,
      rewrite: (use) => withName(use, isBefore(use, "0.65") ? `${to}Sync` : to)
    }
    return Object.entries({ "": bare, Sync: renamed(`${to}Sync`), Effect: renamed(to), s: ofList }).map(
      ([suffix, rule]) => [`${module}.${name}${suffix}`, noting(rule)] as const
    )
  })
  return Object.fromEntries(rules)
}

/** `name` applied to one side of a schema. */
function ofSide(use: Use, name: string, side: string): Part | undefined {
  const [schema] = use.args
  if (!schema) return `(schema) => ${name}(${side}(schema))`
  const isThatSide = oldCalleeOf(schema) === side || oldCalleeOf(schema) === SIDES[side]
  return call(name, isThatSide ? schema : call(side, schema))
}

const SIDES: Readonly<Record<string, string>> = {
  "Schema.typeSchema": "Schema.to",
  "Schema.encodedSchema": "Schema.from"
}

const ofEncoded = (name: string): PlainRule => ({
  becomes: inTicks(`${name}(Schema.encodedSchema(schema))`),
  rewrite: (use) => ofSide(use, name, "Schema.encodedSchema")
})

const jsonSchema = (becomes: string, sideOf: (use: Use) => string | undefined): PlainRule => ({
  becomes,
  rewrite: (use) => {
    use.note("json-schema-text")
    const side = sideOf(use)
    return side === undefined ? undefined : ofSide(use, "JSONSchema.make", side)
  }
})

const toSchema = (_: unknown, api: string): PlainRule => renamed(api.replace("Serializable", "Schema"))

export default defineLegacy({
  id: "legacy-modules",
  summary: "Follows the formatters, Arbitrary, Pretty, Equivalence, JSONSchema and Serializable to their new homes",
  rules: {
    ...formatter("TreeFormatter"),
    ...formatter("ArrayFormatter"),
    "Arbitrary.to": renamed("Arbitrary.makeLazy"),
    "Arbitrary.from": ofEncoded("Arbitrary.makeLazy"),
    "Arbitrary.make": {
      becomes: "`Arbitrary.makeLazy` before 0.65, when it took fast-check as a second step",
      rewrite: (use) => (isBefore(use, "0.65") ? withName(use, "Arbitrary.makeLazy") : undefined)
    },
    "Pretty.to": renamed("Pretty.make", { example: writtenFor("0.54.1", "Pretty.to(Schema.number)(1)") }),
    "Pretty.from": ofEncoded("Pretty.make"),
    "Equivalence.to": renamed("Schema.equivalence"),
    "Equivalence.make": renamed("Schema.equivalence", {
      example: writtenFor("0.75.5", "Equivalence.make(Schema.Number)(1, 1)")
    }),
    "Equivalence.from": ofEncoded("Schema.equivalence"),
    "JSONSchema.to": jsonSchema("`JSONSchema.make(Schema.typeSchema(schema))`", () => "Schema.typeSchema"),
    "JSONSchema.from": jsonSchema("`JSONSchema.make(Schema.encodedSchema(schema))`", () => "Schema.encodedSchema"),
    "JSONSchema.make": {
      ...jsonSchema(
        "Before 0.67, when it described the decoded side, `JSONSchema.make(Schema.typeSchema(schema))`",
        (use) => (isBefore(use, "0.67") ? "Schema.typeSchema" : undefined)
      ),
      example: writtenFor("0.64.20", '"minimum" in JSONSchema.make(Schema.NumberFromString.pipe(Schema.between(1, 2)))')
    },
    "Format.format": renamed("Schema.format"),
    ...table(
      "Serializable",
      { symbol: "symbolSerializable", symbolResult: "symbolWithResult", selfSchema: "serializableSchema" },
      (to) => renamed(`Schema.${to}`)
    ),
    ...table(
      "Serializable",
      {
        [`failureSchema successSchema exitSchema serialize deserialize serializeFailure deserializeFailure
          serializeSuccess deserializeSuccess serializeExit deserializeExit asSerializable asWithResult
          asSerializableWithResult`]: ""
      },
      toSchema
    )
  },
  types: {
    "ArrayFormatter.Issue": renamed("ParseResult.ArrayFormatterIssue"),
    "Arbitrary.Arbitrary": renamed("Arbitrary.LazyArbitrary"),
    "Arbitrary.GenerationContext": renamed("Arbitrary.ArbitraryGenerationContext"),
    "JSONSchema.JsonSchema7Top": renamed("JSONSchema.JsonSchema7Root"),
    ...table(
      "Serializable",
      {
        [`Serializable.Context Serializable.Type Serializable.Encoded Serializable.Any Serializable.All WithResult.Context
          WithResult.Success WithResult.SuccessEncoded WithResult.Failure WithResult.FailureEncoded WithResult.Any
          WithResult.All SerializableWithResult.Context SerializableWithResult.Any SerializableWithResult.All`]: ""
      },
      toSchema
    ),
    "Serializable.WithResult.Error": renamed("Schema.WithResult.Failure")
  }
})
