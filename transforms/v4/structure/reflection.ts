// The part of the `members` transform for code that inspects or prints a schema.
import {
  apiOf,
  type Call,
  calleeApiOf,
  callOf,
  constantOf,
  isCall,
  isClass,
  isMember,
  isNamed,
  isUnrelated,
  keyOf,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  statementOf,
  type SyntaxRule,
  textOf
} from "../../../src/kit/index.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { shapeOf } from "../../effect/shapes/shapes.js"
import { ANY, shapesReaching, sourcesOf } from "../../effect/shapes/sources.js"
import { destructured } from "../../effect/values/tags.js"
import { classesOf } from "./instances.js"
import { namedSchemasIn } from "./surroundings.js"

/** A schema, its AST, or one that may be either. */
function isSchemaOrAst(node: Node): boolean {
  const source = constantOf(node)
  const schema = isMember(source) && keyOf(source) === "ast" ? source.object : node
  return shapeOf(schema) !== undefined || (!isUnrelated(schema) && shapesReaching(schema).length > 0)
}

/** The values that an expression turns into text. */
export function printedBy(node: Node): ReadonlyArray<Node> {
  if (node.type === "TemplateLiteral")
    return parentOf(node)?.type === "TaggedTemplateExpression" ? [] : node.expressions
  if (node.type === "BinaryExpression")
    return node.operator === "+" ? [node.left, node.right].filter((side) => side.type !== "BinaryExpression") : []
  if (!isCall(node)) return []
  const { callee } = node
  if (isNamed(callee, "String") || keyOf(callee) === "stringify") return node.arguments.slice(0, 1)
  if (!isMember(callee)) return []
  if (keyOf(callee) === "map" && isNamed(node.arguments[0], "String"))
    return sourcesOf(callee.object, [ANY]).flatMap((item) => (item.path.length === 0 ? item.node : []))
  return /^to(String|JSON)$/.test(keyOf(callee) ?? "") ? [callee.object] : []
}

function printsItsFields(value: Node): boolean {
  const classes = namedSchemasIn(moduleOf(value)).some(isClass) ? classesOf(value).filter(isClass) : []
  return (
    classes.some(
      ({ superClass }) =>
        isCall(superClass ?? undefined) &&
        /^Schema\.(Tagged)?Class$/.test(calleeApiOf((superClass as Call).callee) ?? "")
    ) && !classes.some(({ body }) => body.body.some((member) => keyOf(member) === "toString"))
  )
}

const MEETS_FIELDS = /\.fields\b|\bStruct\.Fields?\b|\bPropertySignature\b/

/** The members that v4 keeps elsewhere, and on which schemas. */
const MOVED: Readonly<Record<string, (schema: Shape) => unknown>> = {
  from: ({ key, madeBy, hasOtherSides }) => key ?? madeBy ?? hasOtherSides,
  literals: ({ form, isSingleLiteral, admitsNull, hasOwnList }) =>
    form === "literal" && !hasOwnList && (isSingleLiteral || admitsNull),
  fields: ({ form, hasRest, hasRenamedKeys }) => form === "struct" && (hasRest || hasRenamedKeys),
  _tag: ({ tag }) => tag
}

export const reflection: ReadonlyArray<SyntaxRule> = [
  onSyntax(["ObjectProperty"], {
    api: "schema members",
    becomes: "A `manual` finding where one that moved is destructured",
    keys: Object.keys(MOVED),
    within: ["ObjectPattern"],
    rewrite: (property, use) => {
      const key = keyOf(property) ?? ""
      if (!shapesReaching(destructured(property)).some((schema) => MOVED[key]?.(schema))) return undefined
      return use.manual({
        api: `schema.${key}`,
        message: `In v4 this schema has no \`.${key}\`, or another one.`,
        fix: "Read it with a dot: `schema-codemod explain members` shows what that becomes."
      })
    }
  }),
  onSyntax(["TemplateLiteral", "BinaryExpression", "CallExpression"], {
    api: "schema as text",
    becomes: "A `review` finding where a schema or its AST is printed or turned into JSON",
    rewrite: (node, use) => {
      const printed = printedBy(node).find(isSchemaOrAst)
      if (!printed) return undefined
      use.review(
        {
          message:
            "v3 printed a schema as its type or identifier. In v4 all schemas print alike, and an AST has other JSON.",
          fix: "Use `Schema.resolveAnnotations(schema)?.identifier`, or a name of your own.",
          oncePerDeclaration: true
        },
        printed
      )
      return undefined
    }
  }),
  onSyntax(["TemplateLiteral", "CallExpression"], {
    api: "instance as text",
    becomes: "A `review` finding where an instance of a class without a `toString` of its own is printed",
    when: (node) => !isCall(node) || !/^(stringify|toJSON)$/.test(keyOf(node.callee) ?? ""),
    rewrite: (node, use) => {
      const printed = printedBy(node).find(printsItsFields)
      const advice = {
        message: 'v4 prints an instance without spaces, and with `_tag` first: `A({"a":1})` for `A({ "a": 1 })`.',
        fix: "If the text is stored or compared, give the class a `toString`.",
        oncePerDeclaration: true
      }
      return printed && void use.review(advice, printed)
    }
  }),
  onSyntax(["MemberExpression", "Identifier"], {
    api: "Schema.isSchema",
    becomes: "A `review` finding where it may be asked of a field",
    within: ["CallExpression"],
    when: (node) => (keyOf(node) === "isSchema" || isNamed(node, "isSchema")) && apiOf(node) === "Schema.isSchema",
    rewrite: (node, use) => {
      const [asked] = callOf(node)?.arguments ?? []
      const shapes = asked ? shapesReaching(asked) : []
      if (shapes.length > 0 ? shapes.some(({ key }) => key) : MEETS_FIELDS.test(textOf(statementOf(node)))) {
        use.review({
          message: "v3 said no for an optional field or any other property signature. In v4 each field is a schema.",
          fix: "To find the optional ones, use `SchemaAST.isOptional(field.ast)`."
        })
      }
      return undefined
    }
  })
]
