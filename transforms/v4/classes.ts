import {
  call,
  calleeApiOf,
  code,
  constantOf,
  type Context,
  defineTransform,
  isCall,
  isClass,
  isNamed,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  type NodeOf,
  object,
  objectOf,
  onSyntax,
  ownerOf,
  type Part,
  patch,
  type PlainRule,
  rangeOf,
  receiver,
  table,
  withName
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { shapeOf } from "../effect/shapes/shapes.js"
import { shapesReaching } from "../effect/shapes/sources.js"
import { convertAnnotations, withConvertedArgument } from "./annotating/convert.js"
import { constructorCalls } from "./structure/constructor-calls.js"
import { constructorProps } from "./structure/constructor-props.js"
import { encoderCalls } from "./structure/encoder-calls.js"
import { namedSchemasIn } from "./structure/surroundings.js"
import { taggedErrors } from "./structure/tagged-errors.js"

function isTaggedClass(owner: Node): boolean {
  // Most reads of `_tag` are of instances, and most files have no list of classes.
  const shapes = shapeOf(owner) || namedSchemasIn(moduleOf(owner)).length > 0 ? shapesReaching(owner) : []
  return shapes.length > 0 && shapes.every(({ tag }) => tag !== undefined)
}

const factory = (_: null, api: string): PlainRule => ({
  becomes: "Unchanged, but for its annotations",
  differs: "See the notes on constructors, class encoding, tagged errors and key order.",
  rewrite: (use) => {
    for (const note of ["constructors", "class-encoding", ...(api.includes("Tagged") ? ["key-order"] : [])])
      use.note(note)
    return undefined
  }
})

const noLongerARequest = {
  message:
    "The class keeps its payload's wire format, but is no longer a Request or Serializable: resolvers and workers do not take it, and RPC only as the payload of an `Rpc.make`.",
  fix: "For RPC, `--all` turns `Rpc.fromTaggedRequest` into `Rpc.make`; for a resolver use `Request.TaggedClass`; for the key of a `PersistedCache`, `Persistable.Class` from `effect/persistence`."
}

/** `[type, transformation, encoded]`: the first two go to the class, and the last to its struct. */
function perSide(made: NodeOf<"CallExpression">, fields: Node, sides: NodeOf<"ArrayExpression">, use: Context): Part {
  const [type, transformation, encoded] = sides.elements.map((side) =>
    side && !isNamed(side, "undefined") ? side : undefined
  )
  const own = [transformation, type].flatMap(
    (side) => convertAnnotations(side, use, "declaration", undefined, false).bag ?? []
  )
  const { bag, steps } = convertAnnotations(encoded, use, "schema")
  if (encoded && calleeApiOf(made.callee) !== "Schema.Class") {
    use.review(
      {
        message:
          "A v4 class that is tagged or extends another rebuilds its struct, without the encoded side's annotations.",
        fix: "If they matter, declare it with `Schema.Class`, and `_tag: Schema.tag(...)` among its fields."
      },
      encoded
    )
  }
  const piping = steps.flatMap((step) => (step.kind === "pipe" ? [step.code] : []))
  const struct = [
    shapeOf(fields) ? receiver(fields) : code`Schema.Struct(${fields})`,
    bag ? call(".annotate", bag) : "",
    piping.length > 0 ? call(".pipe", ...piping) : ""
  ]
  const [only, ...more] = own
  const merged = more.length > 0 ? object(own.map((each) => code`...${each}`)) : only
  return patch(made, [
    [fields, encoded ? struct : fields],
    merged ? [sides, merged] : [{ start: rangeOf(fields).end, end: rangeOf(sides).end }, ""]
  ])
}

/** The second call of `Schema.Class("A")(fields, annotations)`, of its tagged kin, or of `Base.extend`. */
function classArguments(call: NodeOf<"CallExpression">, use: Context): Part | undefined {
  const index = calleeApiOf(call.callee)?.includes("Tagged") ? 2 : 1
  const [fields, annotations] = call.arguments.slice(index - 1)
  const api = calleeApiOf(call.callee) ?? "class extend"
  if (fields && shapeOf(fields)?.isWrapped) {
    const message = "A v4 class takes only a plain struct, so this one's fallback cannot go with it."
    use.manual(
      { api, message, fix: "Build the class from the plain struct, and apply the fallback where it is decoded." },
      fields
    )
  }
  if (fields && annotations?.type === "ArrayExpression") return perSide(call, fields, annotations, use)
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
        "Converted as those of a declaration. Of one set per side, the encoded side's goes on the struct. A struct with a fallback is left for a person",
      when: (call) => isCall(call.callee) && shapeOf(call)?.form === "class",
      rewrite: classArguments
    }),
    ...constructorCalls,
    ...constructorProps,
    ...taggedErrors,
    ...encoderCalls,
    onSyntax(["MemberExpression"], {
      api: "class tag",
      becomes: "`TheClass._tag` becomes `TheClass.fields._tag.schema.literal`",
      isCertain: true,
      keys: ["_tag"],
      when: (node) => isTaggedClass(node.object),
      rewrite: (node) => {
        const owner = constantOf(node.object)
        const declaresIt =
          isClass(owner) &&
          owner.body.body.some((member) => keyOf(member) === "_tag" && "static" in member && member.static)
        return declaresIt ? undefined : code`${receiver(node.object)}.fields._tag.schema.literal`
      }
    }),
    onSyntax(["TSTypeQuery", "TSIndexedAccessType"], {
      api: "class tag",
      becomes: "`typeof TheClass._tag` becomes the type of an instance's tag",
      isCertain: true,
      rewrite: (node) => {
        const isQuery = node.type === "TSTypeQuery"
        const key = isQuery
          ? keyOf(node.exprName)
          : node.indexType.type === "TSLiteralType" && literalOf(node.indexType.literal)
        const held =
          !isQuery && node.objectType.type === "TSParenthesizedType"
            ? node.objectType.typeAnnotation
            : !isQuery && node.objectType
        const owner = isQuery ? ownerOf(node.exprName) : held && held.type === "TSTypeQuery" && held.exprName
        return key === "_tag" && owner && shapeOf(owner)?.tag !== undefined
          ? code`InstanceType<typeof ${owner}>["_tag"]`
          : undefined
      }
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
