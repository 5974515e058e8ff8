import {
  call,
  code,
  type Context,
  inTicks,
  isMember,
  keyOf,
  type Node,
  onSyntax,
  parentOf,
  type PlainRule,
  quoted,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hiddenArguments } from "./old-api/define.js"
import { inOldPackage } from "./old-api/names.js"
import { isAstPart, isTakenFor, tagComparedWith } from "./reading/ast-nodes.js"
import { isBefore, mayBeBefore } from "./releases/release.js"

const values = {
  "to getTo": "typeAST",
  "from getFrom": "encodedAST",
  isLazy: "isSuspend",
  isTuple: "isTupleType",
  isTransform: "isTransformation",
  mergeAnnotations: "annotations",
  createUnion: "Union.make",
  TypeAnnotationId: "SchemaIdAnnotationId"
}

const types = {
  Lazy: "Suspend",
  Tuple: "TupleType",
  Transform: "Transformation",
  Element: "OptionalType",
  TypeAnnotation: "SchemaIdAnnotation"
}

/** Their classes take the same arguments. */
const CREATED =
  "createLiteral createUniqueSymbol createEnums createPropertySignature createIndexSignature createTypeLiteral createSuspend"

function created(_: unknown, api: string): PlainRule {
  const to = `new ${api.replace("create", "")}`
  return {
    becomes: inTicks(`${to}(...)`),
    rewrite: (use) => (use.isCalled ? withName(use, to) : hiddenArguments(use, `${to}(...)`))
  }
}

const TAGS: Readonly<Record<string, string>> = { Tuple: "TupleType", Transform: "Transformation", Lazy: "Suspend" }

interface Reshaped {
  /** The first release that has effect 3's shape. */
  readonly until: string
  /** The kind of node, for a name that others have too. */
  readonly of?: string
  readonly message: string
  readonly fix: string
}

const RESHAPED: Readonly<Record<string, Reshaped>> = {
  rest: {
    until: "0.68",
    message: "A tuple's `rest` is now a list of `{ type }`. It held the ASTs themselves, before 0.64 inside an Option.",
    fix: "Read `.type` of each item, as in `rest[0].type`, and test for an empty list instead of None."
  },
  type: {
    until: "0.61",
    of: "Declaration",
    message: "A declaration no longer has a `type`.",
    fix: "Go by its `typeParameters` and annotations."
  },
  decode: {
    until: "0.61",
    of: "Declaration",
    message: "A declaration no longer has one `decode` for both directions.",
    fix: "Use `decodeUnknown(...typeParameters)` or `encodeUnknown(...typeParameters)`."
  },
  propertySignatureTransformation: {
    until: "0.64",
    message: "The transformation of a property no longer has this member.",
    fix: "Read `decode` and `encode` from it directly."
  }
}

function reportReshaped(node: Node, context: Context): undefined {
  const key = keyOf(node) ?? ""
  const { until, of, ...advice } = RESHAPED[key] as Reshaped
  const holder = parentOf(node)
  const owner = isMember(node) ? node.object : holder?.type === "ObjectPattern" ? holder : undefined
  if (!owner || !mayBeBefore(context, until) || (of !== undefined && !isTakenFor(of, owner))) return undefined
  const isCount = key === "rest" && isMember(holder) && keyOf(holder) === "length"
  const isAst = !isCount && (isTakenFor("TupleType", owner) || isAstPart(owner))
  return isAst ? context.manual({ ...advice, api: inOldPackage(`AST.${of ?? "AST"}.${key}`) }) : undefined
}

export default defineLegacy({
  id: "legacy-ast",
  summary: "Gives the AST module's members their SchemaAST names",
  rules: {
    ...table("AST", values, (to) => renamed(`AST.${to}`)),
    ...table("AST", { [CREATED]: "" }, created),
    "AST.Element": renamed("AST.OptionalType"),
    "AST.format": { becomes: "`String`", rewrite: (use) => withName(use, "String") },
    "AST.setAnnotation": {
      becomes: "`AST.annotations(ast, { [id]: value })`",
      example: writtenFor("0.60.7", 'Schema.make(AST.setAnnotation(Schema.string.ast, AST.TitleAnnotationId, "Name"))'),
      rewrite: (use) => {
        const [ast, id, value] = use.args
        return ast && id && value
          ? call("AST.annotations", ast, code`{ [${id}]: ${value} }`)
          : hiddenArguments(use, "AST.annotations(ast, { [id]: value })")
      }
    },
    "AST.partial": {
      becomes: "Before 0.62.7, with `{ exact: true }`",
      rewrite: (use) =>
        use.args.length === 1 && isBefore(use, "0.62.7") ? call(use.callee, ...use.args, "{ exact: true }") : undefined
    }
  },
  types: {
    ...table("AST", types, (to) => renamed(`AST.${to}`)),
    "AST.Transformation": {
      becomes: "`AST.TransformationKind` before 0.64",
      rewrite: (use) => (isBefore(use, "0.64") ? "AST.TransformationKind" : undefined)
    }
  },
  syntax: [
    onSyntax(["StringLiteral"], {
      api: inOldPackage("AST.AST._tag"),
      keys: Object.keys(TAGS),
      becomes: '"TupleType", "Transformation" and "Suspend" for "Tuple", "Transform" and "Lazy"',
      rewrite: (node) => {
        const owner = tagComparedWith(node)
        return owner && isAstPart(owner) ? quoted(TAGS[node.value] ?? node.value) : undefined
      }
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression", "ObjectProperty"], {
      api: inOldPackage("AST.AST.rest"),
      keys: Object.keys(RESHAPED),
      becomes: "A `manual` finding before 0.68, as for the other members whose shape changed",
      rewrite: reportReshaped
    })
  ]
})
