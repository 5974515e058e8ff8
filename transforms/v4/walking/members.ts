// The members of AST nodes that v4 keeps in another place. Only a node's type tells which it has.
import {
  apiOf,
  callOf,
  code,
  definitionOf,
  isMember,
  keyOf,
  type Member,
  mentions,
  type Node,
  onSyntax,
  originOf,
  parentOf,
  type Part,
  patch,
  receiver,
  statementOf,
  type SyntaxRule,
  textOf,
  type Type
} from "../../../src/kit/index.js"
import { shapeOf } from "../../effect/shapes/shapes.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"
import { inWalker, walker } from "./advice.js"

/** The classes of SchemaAST that `node` may be an instance of. Empty if it may be anything else. */
function kindsOf(node: Node): Array<string> {
  const members = knownTypeOf(node)?.apparent().members() ?? []
  const kinds = members.flatMap(
    (each) => /^SchemaAST\.(\w+)$/.exec(apiOfType(each.parts()[0] ?? each) ?? "")?.[1] ?? []
  )
  return kinds.length === members.length ? kinds : []
}

const isOwnTree = (type: Type): boolean =>
  !type.has("annotations") &&
  type
    .property("_tag")
    ?.members()
    .every((tag) => tag.literal() !== undefined) === true

/** `undefined` if there is no telling. */
export function isNode(node: Node): boolean | undefined {
  const type = knownTypeOf(node)?.apparent()
  if (kindsOf(node).length > 0) return true
  if (type?.members().every(isOwnTree)) return false
  const source = definitionOf(originOf(node)?.widenedTo ?? node)
  const isWritten =
    source.type === "TSTypeReference"
      ? apiOf(source.typeName)?.startsWith("SchemaAST.")
      : isMember(source) && keyOf(source) === "ast" && shapeOf(source.object) !== undefined
  return isWritten || undefined
}

type Read = (owner: Node, read: Member) => Part

const ELEMENT = /^(Optional)?Type$/
const FIELD = /^PropertySignature$/
const NODE = /^(?!(Optional)?Type$|PropertySignature|IndexSignature|TemplateLiteralSpan|ParseOptions|Annotations)/

const negated = (read: Member, test: Part): Part => (isMember(parentOf(read)) ? code`(!${test})` : code`!${test}`)

const MEMBERS: Readonly<Record<string, ReadonlyArray<readonly [RegExp, Read]>>> = {
  f: [[/^Suspend$/, (_, read) => patch(read, [[read.property, read.computed ? '"thunk"' : "thunk"]])]],
  type: [[ELEMENT, (element) => element]],
  isOptional: [
    [ELEMENT, (element) => code`SchemaAST.isOptional(${element})`],
    [FIELD, (field) => code`SchemaAST.isOptional(${receiver(field)}.type)`]
  ],
  isReadonly: [
    [/^TupleType$/, (tuple, read) => negated(read, code`${receiver(tuple)}.isMutable`)],
    [FIELD, (field, read) => negated(read, code`${receiver(field)}.type.context?.isMutable`)]
  ]
}

/** What holds the annotations that v3 had on the thing itself. */
const ANNOTATIONS: ReadonlyArray<readonly [RegExp, Read]> = [
  [NODE, (ast) => code`SchemaAST.resolve(${ast})`],
  [FIELD, (field) => code`${receiver(field)}.type.context?.annotations`],
  [ELEMENT, (element) => code`${receiver(element)}.context?.annotations`]
]

function reading(read: Member, rows: ReadonlyArray<readonly [RegExp, Read]> = []): Part | undefined {
  const kinds = kindsOf(read.object)
  const [kind, write] = rows.find(([each]) => kinds.length > 0 && kinds.every((name) => each.test(name))) ?? []
  // The helper for `getPropertySignatures` gives fields as v3 had them.
  const isOfHelper = kind === FIELD && keyOf(read) === "isOptional" && isListed(read)
  const isOptional = read.type === "OptionalMemberExpression"
  return isOfHelper || (isOptional && !/^(f|type)$/.test(keyOf(read) ?? "")) ? undefined : write?.(read.object, read)
}

const isListed = (node: Node): boolean =>
  mentions(node, "getPropertySignatures") && !textOf(statementOf(node)).includes(".propertySignatures")

function isRead(read: Member): boolean {
  const holder = parentOf(read)
  const isWritten =
    (holder?.type === "AssignmentExpression" && holder.left === read) ||
    (holder?.type === "UnaryExpression" && holder.operator === "delete")
  return !isWritten && mentions(read, /\.ast\b|\bSchemaAST\b/)
}

export const memberRules: ReadonlyArray<SyntaxRule> = [
  onSyntax(["MemberExpression", "OptionalMemberExpression"], {
    api: "member of an AST node",
    becomes:
      "`thunk` for `f`, `SchemaAST.isOptional` for `isOptional`, `!isMutable` for `isReadonly`, and a tuple's element for its `type`",
    keys: Object.keys(MEMBERS),
    when: isRead,
    rewrite(read, use) {
      const part = reading(read, MEMBERS[keyOf(read) ?? ""])
      return part && inWalker(use, part)
    }
  }),
  onSyntax(["MemberExpression"], {
    api: "annotations of an AST node",
    becomes: "A `manual` finding where they are read as a whole, since v4 may have none, or have them on a check",
    keys: ["annotations"],
    when: (read) => !callOf(read) && isRead(read),
    rewrite: (read, use) => (kindsOf(read.object).length > 0 ? use.manual(walker) : undefined)
  }),
  onSyntax(["MemberExpression"], {
    api: "annotations of an AST node",
    becomes: "`SchemaAST.resolve(ast)?.[key]` for `ast.annotations[key]`",
    when: (entry) => entry.computed && isMember(entry.object) && keyOf(entry.object) === "annotations" && isRead(entry),
    rewrite(entry, use) {
      const bag = isMember(entry.object) ? reading(entry.object, ANNOTATIONS) : undefined
      return bag && inWalker(use, code`${bag}?.[${entry.property}]`)
    }
  })
]
