import { askNature, natureOf } from "../../src/facts/nature.js"
import type { Shape } from "../../src/facts/shape.js"
import { shapeOf } from "../../src/facts/shapes.js"
import {
  callOf,
  closest,
  isCall,
  isClass,
  isMember,
  isNamed,
  keyOf,
  literalOf,
  type Node,
  type NodeOf,
  outermost,
  parentOf,
  propertyOf,
  rangeOf,
  unwrap,
  valueOf
} from "../../src/parse/nodes.js"
import { calleeApiOf } from "../../src/resolve/bindings.js"
import { importsEffect } from "../../src/resolve/imports.js"
import { moduleOf } from "../../src/resolve/module.js"
import { constantOf, constantValueOf, definitionOf, objectOf } from "../../src/resolve/origin.js"
import { usesOf } from "../../src/resolve/scope.js"
import { at, code, newLine, type Part, patch, quoted, receiver } from "../../src/rules/code.js"
import { table, withName } from "../../src/rules/kit.js"
import { type Context, defineTransform, onSyntax, type PlainRule } from "../../src/rules/transform.js"
import { withConvertedArgument } from "./shared/annotations.js"
import { helperOr } from "./shared/faithful.js"

/** What `new X(...)`, `X.make(...)` or `super(...)` constructs. */
function constructed(call: Node | undefined): Node | undefined {
  if (call?.type === "NewExpression") return call.callee
  if (!isCall(call)) return undefined
  if (call.callee.type === "Super") return closest(call, isClass)
  return isMember(call.callee) && keyOf(call.callee) === "make" ? call.callee.object : undefined
}

/** The schema that takes `node` as its constructor options, directly or through a name. */
function optionsOf(node: Node): Array<Node> {
  const whole = outermost(node)
  const holder = parentOf(whole)
  if (holder?.type === "VariableDeclarator" && holder.init === whole) return usesOf(holder.id).flatMap(optionsOf)
  const target = holder && "arguments" in holder && holder.arguments[1] === whole ? constructed(holder) : undefined
  return target ? [target] : []
}

function disableValidation(property: NodeOf<"ObjectProperty">, use: Context): Part | undefined {
  const targets = optionsOf(parentOf(property) as Node)
  const natures = targets.map((target) => natureOf(target) ?? askNature(target))
  if (natures.includes("schema")) {
    use.note("skipped-checks")
    return code`disableChecks: ${property.value}`
  }
  if ((natures.length > 0 && !natures.includes(undefined)) || !importsEffect(moduleOf(property))) return undefined
  return use.manual({
    message: "v4 ignores `disableValidation`, and it is not clear that this goes to a schema's constructor.",
    fix: "If it does, write `disableChecks`."
  })
}

/** On decode and `make`, v4 hands the finished props along in the options, and would prefer them to edited ones. */
function superCall(call: NodeOf<"CallExpression">): Part | undefined {
  const [props, options] = call.arguments
  const constructor = closest(call, (node): node is NodeOf<"ClassMethod"> => node.type === "ClassMethod")
  const owner = closest(call, isClass)
  const [first] = constructor?.params ?? []
  if (!props || options?.type !== "Identifier" || !owner || shapeOf(owner)?.form !== "class") return undefined
  const passesThrough = first?.type === "Identifier" && isNamed(props, first.name) && usesOf(first).length === 1
  return passesThrough ? undefined : patch(call, [[options, code`{ disableChecks: ${options}?.disableChecks }`]])
}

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

/** v3 replaced the `_tag` that a spread instance of another class brought along; v4 rejects it. */
function foreignTag(spread: NodeOf<"SpreadElement">): Part | undefined {
  const props = parentOf(spread)
  const target =
    props?.type === "ObjectExpression" && !propertyOf(props, "_tag") ? constructed(parentOf(props)) : undefined
  const tag = target && shapeOf(target)?.tag
  const source = tag === undefined ? undefined : definitionOf(spread.argument)
  const instanceOf =
    source?.type === "ThisExpression"
      ? closest(source, isClass)
      : source && (constructed(source) ?? (isClass(source) ? source : undefined))
  const brought = instanceOf && shapeOf(instanceOf)?.tag
  return tag !== undefined && brought !== undefined && brought !== tag
    ? code`${spread}, _tag: ${quoted(tag)}`
    : undefined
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

const factory = (annotationsAt: number, api: string): PlainRule => ({
  becomes: "Unchanged, but for its annotations",
  differs: "See the notes on constructors, class encoding and tagged classes.",
  rewrite: (use) => {
    for (const note of ["constructors", "class-encoding", ...(api.includes("Tagged") ? ["tagged-classes"] : [])])
      use.note(note)
    const annotations = callOf(use.node)?.arguments[annotationsAt]
    if (annotations?.type !== "ArrayExpression") return undefined
    return use.manual(
      {
        message: "v4 takes one set of annotations for a class, not one per side.",
        fix: "Keep the first here, and put the encoded side's on `Schema.Struct(fields).annotate({...})`."
      },
      annotations
    )
  }
})

const noLongerARequest = {
  message:
    "The class keeps its payload's wire format, but is no longer a Request or Serializable: resolvers, workers and RPC do not take it.",
  fix: "For RPC use `Rpc.make` from `effect/rpc`; for a resolver, `Request.TaggedClass`."
}

const annotationsIndex = (call: NodeOf<"CallExpression">): number =>
  calleeApiOf(call.callee)?.includes("Tagged") ? 2 : 1

export default defineTransform({
  id: "classes",
  kind: "restructure",
  summary: "Keeps what classes and constructors did: disableValidation, edited props, error names, the static tag",
  rules: {
    ...table("Schema", { Class: 1, "TaggedClass TaggedError": 2 }, factory),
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
      becomes: "Converted as those of a declaration",
      when: (call) =>
        isCall(call.callee) &&
        objectOf(call.arguments[annotationsIndex(call)]) !== undefined &&
        shapeOf(call)?.form === "class",
      rewrite: (call, use) => withConvertedArgument(use, call.arguments, annotationsIndex(call), false)
    }),
    onSyntax(["ObjectProperty"], {
      api: "disableValidation",
      becomes: "`disableChecks`",
      differs: "Only checks are skipped: a value of the wrong type still throws.",
      example: 'Schema.NonEmptyString.make("", { disableValidation: true })',
      isCertain: true,
      when: (property) => keyOf(property) === "disableValidation" && parentOf(property)?.type === "ObjectExpression",
      rewrite: disableValidation
    }),
    onSyntax(["BooleanLiteral"], {
      api: "disableValidation",
      becomes: "`true` as a constructor's second argument becomes `{ disableChecks: true }`",
      example: 'Schema.NonEmptyString.make("", true)',
      isCertain: true,
      when: (flag) => parentOf(flag)?.type !== "VariableDeclarator" && optionsOf(flag).some(shapeOf),
      rewrite: (flag, use) => {
        use.note("skipped-checks")
        return `{ disableChecks: ${String(literalOf(flag))} }`
      }
    }),
    onSyntax(["CallExpression"], {
      api: "class constructor",
      becomes: "A constructor that edits its props passes on only `{ disableChecks }`, so that the edit is kept",
      when: (call) => call.callee.type === "Super",
      rewrite: superCall
    }),
    onSyntax(["CallExpression"], {
      api: "schema.make",
      becomes: "`.make({})` for a struct's `.make()`",
      example: "Schema.Struct({ a: Schema.optional(Schema.String) }).make()",
      isCertain: true,
      when: (call) =>
        call.arguments.length === 0 &&
        isMember(call.callee) &&
        keyOf(call.callee) === "make" &&
        shapeOf(call.callee.object)?.form === "struct",
      rewrite: (call) => code`${call.callee}({})`
    }),
    onSyntax(["SpreadElement"], {
      api: "class tag",
      becomes: '`new B({ ...instanceOfA })` gains `_tag: "B"`',
      rewrite: foreignTag
    }),
    onSyntax(["ClassDeclaration", "ClassExpression"], {
      api: "Schema.TaggedError",
      becomes: "With an identifier other than its tag, the class sets its `name` back to the tag",
      rewrite: errorName
    }),
    onSyntax(["MemberExpression"], {
      api: "class tag",
      becomes: "`TheClass._tag` becomes `TheClass.fields._tag.schema.literal`",
      isCertain: true,
      when: (node) => keyOf(node) === "_tag" && shapeOf(node.object)?.tag !== undefined,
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
        /^(Object|Array)Expression$|^Identifier$/.test(call.arguments[0]?.type ?? "") && !isMember(call.callee),
      rewrite: reviewEncoding
    }),
    onSyntax(["MemberExpression"], {
      api: "class transformOrFail",
      becomes: "A `manual` finding",
      isCertain: true,
      when: (node) => /^transformOrFail(From)?$/.test(keyOf(node) ?? "") && shapeOf(node.object)?.form === "class",
      rewrite: (_, use) =>
        use.manual({
          message: "v4 classes have no `transformOrFail`.",
          fix: "Declare the class with `Base.extend`, and decode through `Schema.Struct(Base.fields).pipe(Schema.decodeTo(TheClass, ...))`."
        })
    })
  ]
})
