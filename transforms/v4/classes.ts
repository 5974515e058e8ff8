import {
  at,
  calleeApiOf,
  code,
  constantOf,
  constantValueOf,
  type Context,
  defineTransform,
  isCall,
  isClass,
  isMember,
  keyOf,
  newLine,
  type Node,
  type NodeOf,
  objectOf,
  onSyntax,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  rangeOf,
  receiver,
  table,
  unwrap,
  valueOf,
  withName
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import type { Shape } from "../effect/shapes/shape.js"
import { shapeOf } from "../effect/shapes/shapes.js"
import { withConvertedArgument } from "./annotating/convert.js"
import { constructorCalls } from "./structure/constructor-calls.js"

/** v3 named an error after its tag; v4 names it after its identifier. */
function errorName(node: NodeOf<"ClassDeclaration" | "ClassExpression">): Part | undefined {
  const base = node.superClass ?? undefined
  if (!isCall(base) || calleeApiOf(base.callee) !== "Schema.TaggedError") return undefined
  const [identifier] = (unwrap(base.callee) as NodeOf<"CallExpression">).arguments
  const [tag] = base.arguments
  const { body } = node
  if (
    !identifier ||
    !tag ||
    constantValueOf(identifier) === constantValueOf(tag) ||
    body.body.some((member) => keyOf(member) === "name")
  )
    return undefined
  const block = [newLine(1), "static {", newLine(2), code`this.prototype.name = ${tag}`, newLine(1), "}"]
  return patch(node, [[at(rangeOf(body).start + 1), [block, body.body.length === 0 ? newLine(0) : ""]]])
}

/** Whether a value written in place has a plain object where the schema has a class. */
function hasPlainInstance(schema: Shape, value: Node): boolean {
  const literal = constantOf(value)
  if (schema.form === "union")
    return (
      schema.members().some((member) => hasPlainInstance(member, value)) &&
      schema.members().every(({ form }) => form !== "struct")
    )
  if (literal.type === "ArrayExpression")
    return literal.elements.some((item) => item && schema.members().some((member) => hasPlainInstance(member, item)))
  if (literal.type !== "ObjectExpression") return false
  return (
    schema.form === "class" ||
    [...schema.fields].some(([key, field]) => {
      const property = propertyOf(literal, key)
      return property !== undefined && hasPlainInstance(field, valueOf(property))
    })
  )
}

function reviewEncoding(call: NodeOf<"CallExpression">, use: Context): undefined {
  const encoder = constantOf(call.callee)
  if (!isCall(encoder) || !/^(Schema|ParseResult)\.encode/.test(calleeApiOf(encoder) ?? "")) return
  const schema = encoder.arguments[0] && shapeOf(encoder.arguments[0])
  if (!schema || !call.arguments[0] || !hasPlainInstance(schema, call.arguments[0])) return
  use.review({
    message: "v4 encodes only instances of a class, and this is a plain object.",
    fix: "Pass `TheClass.make({ ... })`."
  })
}

const factory = (_: null, api: string): PlainRule => ({
  becomes: "Unchanged, but for its annotations",
  differs: "See the notes on constructors, class encoding and tagged classes.",
  rewrite: (use) => {
    for (const note of ["constructors", "class-encoding", ...(api.includes("Tagged") ? ["tagged-classes"] : [])])
      use.note(note)
    return undefined
  }
})

const noLongerARequest = {
  message:
    "The class keeps its payload's wire format, but is no longer a Request or Serializable: resolvers, workers and RPC do not take it.",
  fix: "For RPC use `Rpc.make` from `effect/rpc`; for a resolver, `Request.TaggedClass`."
}

/** The second call of `Schema.Class("A")(fields, annotations)`, of its tagged kin, or of `Base.extend`. */
function classArguments(call: NodeOf<"CallExpression">, use: Context): Part | undefined {
  const index = calleeApiOf(call.callee)?.includes("Tagged") ? 2 : 1
  const [fields, annotations] = call.arguments.slice(index - 1)
  const api = calleeApiOf(call.callee) ?? "class extend"
  if (fields && shapeOf(fields)?.isWrapped) {
    const message = "A v4 class takes only a plain struct, so this one's parse options or fallback cannot go with it."
    use.manual(
      { api, message, fix: "Build the class from the plain struct, and apply them where it is decoded." },
      fields
    )
  }
  if (annotations && constantOf(annotations).type === "ArrayExpression") {
    const message = "v4 takes one set of annotations for a class, not one per side."
    const fix = "Keep the first here, and put the encoded side's on `Schema.Struct(fields).annotate({...})`."
    return use.manual({ api, message, fix }, annotations)
  }
  return objectOf(annotations) && withConvertedArgument(use, call.arguments, index, false)
}

export default defineTransform({
  id: "classes",
  kind: "restructure",
  summary: "Keeps what classes and constructors did: disableValidation, edited props, error names, the static tag",
  rules: {
    ...table("Schema", { "Class TaggedClass TaggedError": null }, factory),
    "Schema.TaggedRequest": {
      becomes:
        "`SchemaCompat.TaggedRequest`: a tagged class of the payload, with static `success` and `failure` schemas",
      differs: noLongerARequest.message,
      rewrite: (use) => {
        const helper = helperOr(use, "TaggedRequest", { differs: "v4's Schema has no requests." })
        if (helper !== undefined) use.review(noLongerARequest)
        return helper && withName(use, helper)
      }
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: "class annotations",
      becomes:
        "Converted as those of a declaration. One set per side, or a struct with `parseOptions` or a fallback, is left for a person",
      when: (call) => isCall(call.callee) && shapeOf(call)?.form === "class",
      rewrite: classArguments
    }),
    ...constructorCalls,
    onSyntax(["ClassDeclaration", "ClassExpression"], {
      api: "Schema.TaggedError",
      becomes: "With an identifier other than its tag, the class sets its `name` back to the tag",
      rewrite: errorName
    }),
    onSyntax(["MemberExpression"], {
      api: "class tag",
      becomes: "`TheClass._tag` becomes `TheClass.fields._tag.schema.literal`",
      isCertain: true,
      keys: ["_tag"],
      when: (node) => shapeOf(node.object)?.tag !== undefined,
      rewrite: (node) => {
        const owner = constantOf(node.object)
        const declaresIt =
          isClass(owner) &&
          owner.body.body.some((member) => keyOf(member) === "_tag" && "static" in member && member.static)
        return declaresIt ? undefined : code`${receiver(node.object)}.fields._tag.schema.literal`
      }
    }),
    onSyntax(["CallExpression"], {
      api: "class encoding",
      becomes: "A `review` finding where a plain object is encoded with a class schema",
      when: (call) =>
        !isMember(call.callee) && /^(Object|Array)Expression$|^Identifier$/.test(call.arguments[0]?.type ?? ""),
      rewrite: reviewEncoding
    }),
    onSyntax(["MemberExpression"], {
      api: "class transformOrFail",
      becomes: "A `manual` finding",
      isCertain: true,
      keys: ["transformOrFail", "transformOrFailFrom"],
      when: (node) => shapeOf(node.object)?.form === "class",
      rewrite: (_, use) =>
        use.manual({
          message: "v4 classes have no `transformOrFail`.",
          fix: "Declare the class with `Base.extend`, and decode through `Schema.Struct(Base.fields).pipe(Schema.decodeTo(TheClass, ...))`."
        })
    })
  ]
})
