import {
  call,
  defineTransform,
  keyOf,
  method,
  type Node,
  objectLiteral,
  onSyntax,
  type OperatorUse,
  parentOf,
  piped,
  type Step,
  usesOf
} from "../../src/kit/index.js"
import { transformation } from "../effect/shapes/shape.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { isGivenAsAnnotations } from "./annotating/bags.js"
import { convertAnnotations } from "./annotating/convert.js"
import { specialKeyOf } from "./annotating/keys.js"
import { annotationsMetLater } from "./annotating/met-later.js"
import { isBareTemplate, lineageBefore } from "./checking/lineage.js"
import { schemaMethod } from "./signatures/methods.js"

function annotate(use: OperatorUse): Array<Step> | undefined {
  const { args } = use
  const subject = subjectOf(use)
  if (args.length !== 1) return undefined
  const target = subject.key ? "key" : "schema"
  const lineage = lineageBefore(use)
  // v3's `Date` ended in a filter. v4 rejects bad date text by the target's type, which takes a message as a check does.
  const isDate = /^Schema\.Date(FromString)?$/.test(lineage.at(-1)?.api ?? "")
  const seen = isDate
    ? { ...subject, hasChecks: true }
    : isBareTemplate(lineage)
      ? transformation(subject, subject)
      : subject
  const { bag, steps } = convertAnnotations(args[0], use, target, seen)
  const entries = objectLiteral(args[0])?.properties ?? []
  // JSON Schema describes the encoded side, and v4 no longer copies a transformation's description there.
  const onlyDescribes = entries.length > 0 && entries.every((entry) => /^(description|title)$/.test(keyOf(entry) ?? ""))
  if (bag && onlyDescribes && subject.form === "transformation" && !seen.hasChecks && !subject.key)
    return [piped(call("Schema.annotateEncoded", bag))]
  return [...(bag ? [method(subject.key ? "annotateKey" : "annotate", bag)] : []), ...steps]
}

function readsOf(value: Node): Array<Node> {
  const holder = parentOf(value)
  return holder?.type === "VariableDeclarator" ? usesOf(holder.id) : []
}

const becomes = "`.annotate(...)`, or `.annotateKey(...)` on a property signature"

export default defineTransform({
  id: "annotations",
  kind: "rename",
  summary: "annotations becomes annotate, and the keys that v4 ignores become what replaces them",
  operators: {
    "Schema.annotations": {
      becomes:
        `${becomes}. \`message\` and \`missingMessage\` become fixed text; a message on a conversion, or one that reads the value or runs code, becomes \`SchemaCompat.ownMessage\`, and one with \`override\` \`SchemaCompat.overrideMessage\`. \`decodingFallback\` becomes \`catchDecoding\`, ` +
        "`pretty` and `equivalence` become `overrideToFormatter` and `overrideToEquivalence`, a filter's `jsonSchema` becomes `toJsonSchema`, and `parseOptions` becomes `SchemaCompat.parseWith`",
      differs:
        "`arbitrary` is commented out. `parseIssueTitle`, `concurrency`, `batching` and most `jsonSchema` overrides are ignored. Each is reported. A fallback no longer applies in `is` and `make`.",
      example: 'Schema.String.pipe(Schema.annotations({ title: "Name", message: () => "must be text" }))',
      calling: { dataFirst: 2 },
      rewrite: annotate
    }
  },
  methods: {
    annotations: schemaMethod({
      becomes,
      example: "Schema.Int.annotations({ decodingFallback: () => Effect.succeed(0) })",
      accepts: (args) => args.length === 1,
      rewrite: annotate
    })
  },
  syntax: [
    annotationsMetLater,
    onSyntax(["ObjectExpression"], {
      api: "annotations",
      becomes: "Converted where they are given to a variable or parameter of a `Schema.Annotations` type",
      within: ["CallExpression", "VariableDeclarator"],
      when: (bag) => bag.properties.some(specialKeyOf) && [bag, ...readsOf(bag)].some(isGivenAsAnnotations),
      rewrite: (given, use) => {
        if (!isGivenAsAnnotations(given)) {
          return use.manual({
            message: "These annotations go to a function that now takes v4's, in which `message` is a string.",
            fix: "Convert them by hand: see `schema-codemod explain annotations`."
          })
        }
        const { bag, isChanged } = convertAnnotations(given, use, "declaration", undefined, false)
        return isChanged ? (bag ?? "{}") : undefined
      }
    })
  ]
})
