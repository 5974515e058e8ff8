import { call, code, inTicks, type PlainRule, renamed, table, withName } from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hiddenArguments } from "./old-api/define.js"
import { isBefore } from "./releases/release.js"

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
  }
})
