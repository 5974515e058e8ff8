import {
  call,
  callOf,
  code,
  type Context,
  isCall,
  isLaidOutInLines,
  isMember,
  isNamed,
  keyOf,
  method,
  type Node,
  object,
  objectLiteral,
  objectOf,
  onSyntax,
  type Part,
  propertyOf,
  sequence,
  unwrap,
  type Use,
  valueOf,
  withName,
  wrapped
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hasPlainArguments, hiddenArguments } from "./old-api/define.js"
import { inOldPackage, oldCalleeOf, withoutPackage } from "./old-api/names.js"
import { pipeAround, stepsOf } from "./reading/steps.js"
import { isBefore } from "./releases/release.js"

const EXACT = "exact: true"

const annotated = (signature: Part, annotations: Part | undefined): Part =>
  annotations === undefined ? signature : sequence(signature, call(".annotations", annotations))

/** `optional` and `partial`, which took options until these moved to a function of their own. */
function withOptions(use: Use, name: string, exactUntil: string): Part | undefined {
  const to = `Schema.${name}With`
  const [first, second] = use.args
  const isStep = pipeAround(use.node) !== undefined
  if (!hasPlainArguments(use)) {
    if (isStep && !use.isCalled) return isBefore(use, exactUntil) ? call(to, object([EXACT])) : undefined
    return isBefore(use, "0.69") ? hiddenArguments(use, `${to}(schema, options)`) : undefined
  }
  if (!first) return `Schema.${name}`
  if (second) return isNamed(second, "undefined") ? call(use.callee, first) : withName(use, to)
  if (isStep || objectOf(first)) return withName(use, to)
  return isBefore(use, exactUntil) ? call(to, first, object([EXACT])) : undefined
}

function optional(use: Use): Part | undefined {
  const [schema, options] = use.args
  if (schema && options && isBefore(use, "0.55"))
    return annotated(call("Schema.optionalWith", schema, object([EXACT])), options)
  // For a while the annotations were one of the options.
  const bag = objectLiteral(options)
  const annotations = bag && propertyOf(bag, "annotations")
  if (!schema || !annotations) return withOptions(use, "optional", "0.55")
  const others = bag.properties.filter((property) => property !== annotations)
  const signature =
    others.length === 0
      ? call("Schema.optional", schema)
      : call("Schema.optionalWith", schema, object(others, isLaidOutInLines(bag.properties[0])))
  return annotated(signature, valueOf(annotations))
}

const SIGNATURE = /^Schema\.(optional|propertySignature)/

/** `optional(x).withDefault(f)`, `optional(x).toOption()` and `propertySignature(x).optional()`. */
function signatureMethod(node: Node, context: Context): Part | undefined {
  if (!isCall(node) || !isMember(node.callee)) return undefined
  const name = keyOf(node.callee) ?? ""
  if (!/^(withDefault|toOption|optional)$/.test(name)) return undefined
  let base = unwrap(node.callee.object)
  if (isCall(base) && isMember(base.callee) && keyOf(base.callee) === "optional" && base.arguments.length === 0)
    base = unwrap(base.callee.object)
  const [schema, annotations] = isCall(base) && SIGNATURE.test(oldCalleeOf(base)) ? base.arguments : []
  if (!schema) {
    if (!isSignature(base)) return undefined
    return context.manual({
      message: "Property signatures have no such method in effect 3, and this one is declared elsewhere.",
      fix: 'Write `Schema.optionalWith(schema, { exact: true })`, with `default` or `as: "Option"` among the options.'
    })
  }
  const extra = name === "toOption" ? ['as: "Option"'] : node.arguments.map((arg) => code`default: ${arg}`)
  return annotated(call("Schema.optionalWith", schema, object([EXACT, ...extra])), annotations)
}

function isSignature(node: Node): boolean {
  const { links, start } = stepsOf(node)
  return [oldCalleeOf(start), ...links.map(({ api }) => withoutPackage(api) ?? "")].some((name) => SIGNATURE.test(name))
}

export default defineLegacy({
  id: "legacy-properties",
  summary: "Moves the options of optional and partial to optionalWith and partialWith, and keeps them exact",
  rules: {
    "Schema.optional": {
      becomes: "`Schema.optionalWith` if it has options; before 0.55, with `exact: true`",
      example: writtenFor("0.68.27", "Schema.Struct({ a: Schema.optional(Schema.Number, { default: () => 1 }) })"),
      rewrite: optional
    },
    "Schema.partial": {
      becomes: "`Schema.partialWith` if it has options; before 0.62.7, with `exact: true`",
      example: writtenFor("0.60.7", "Schema.partial(Schema.struct({ a: Schema.number }))"),
      rewrite: (use) => withOptions(use, "partial", "0.62.7")
    },
    "Schema.propertySignature": {
      becomes: "A second argument moves to `.annotations`",
      example: writtenFor("0.54.1", 'Schema.struct({ a: Schema.propertySignature(Schema.number, { title: "A" }) })'),
      rewrite: ({ callee, args: [schema, annotations] }) =>
        schema && annotations && annotated(call(callee, schema), annotations)
    }
  },
  operators: {
    "Schema.propertySignatureAnnotations": {
      becomes: "`.annotations`, after `Schema.propertySignature` if it was applied to a schema",
      example: writtenFor(
        "0.60.7",
        'Schema.struct({ a: Schema.number.pipe(Schema.propertySignatureAnnotations({ title: "A" })) })'
      ),
      calling: "curried",
      rewrite: (use) => {
        const applied = callOf(use.node)?.arguments[0]
        const subject = pipeAround(use.node)?.subject ?? applied
        if (!subject)
          return use.manual({
            message: "effect 3 annotates schemas and property signatures differently, and the subject is not in sight.",
            fix: "Write `signature.annotations(...)` or `Schema.propertySignature(schema).annotations(...)`."
          })
        const isReady = isSignature(subject) || use.earlier.some(({ api }) => SIGNATURE.test(withoutPackage(api) ?? ""))
        return [
          ...(isReady ? [] : [wrapped((schema) => call("Schema.propertySignature", schema))]),
          method("annotations", ...use.args)
        ]
      }
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: inOldPackage("Schema.optional.withDefault"),
      becomes: '`.withDefault(f)` and `.toOption()` become the options `default: f` and `as: "Option"`',
      example: writtenFor("0.33.2", "Schema.struct({ a: Schema.optional(Schema.number).withDefault(() => 1) })"),
      rewrite: signatureMethod
    })
  ]
})
