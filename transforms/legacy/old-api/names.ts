// The old package's names, and which of them effect 3 still has.
import { apiOf, type Node, unwrap } from "../../../src/kit/index.js"
import { exportsName, versionOf } from "../../effect/versions/versions.js"

export const OLD_PACKAGE = "@effect/schema"
const PREFIX = `${OLD_PACKAGE}/`

/** The modules that effect has too, by their old name. The others were folded into these. */
export const MOVED_MODULES: ReadonlyMap<string, string> = new Map([
  ["AST", "SchemaAST"],
  ...["Arbitrary", "FastCheck", "JSONSchema", "ParseResult", "Pretty", "Schema"].map((name) => [name, name] as const)
])

export const inOldPackage = (name: string): string => PREFIX + name

/** `Schema.struct` of `@effect/schema/Schema.struct`; the empty string for the package itself. */
export const withoutPackage = (api: string | undefined): string | undefined =>
  api?.startsWith(PREFIX) ? api.slice(PREFIX.length) : undefined

export const oldNameOf = (node: Node | undefined): string | undefined => withoutPackage(apiOf(node))

/** The old function that `node` calls, or the empty string. */
export function oldCalleeOf(node: Node | undefined): string {
  const inner = node && unwrap(node)
  return (inner && "callee" in inner ? oldNameOf(inner.callee) : undefined) ?? ""
}

/** An API of effect, or of the two packages that it was before 2.0, as `Option.none`. */
export const runtimeNameOf = (node: Node | undefined): string => apiOf(node)?.replace(/^@effect\/(data|io)\//, "") ?? ""

export const words = (text: string): Array<string> => text.trim().split(/\s+/)
export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** Each sets the annotation of its own name. */
export const ANNOTATORS: ReadonlyArray<string> = [
  ...words(`identifier title description examples documentation message default jsonSchema equivalence concurrency
    batching parseIssueTitle`).map((name) => `Schema.${name}`),
  "Arbitrary.arbitrary",
  "Pretty.pretty",
  "Equivalence.equivalence"
]

const AST_NODES = words(`Declaration Literal UniqueSymbol UndefinedKeyword VoidKeyword NeverKeyword UnknownKeyword
  AnyKeyword StringKeyword NumberKeyword BooleanKeyword BigIntKeyword SymbolKeyword ObjectKeyword Enums TemplateLiteral
  TupleType TypeLiteral Union Suspend Refinement Transformation FinalTransformation ComposeTransformation
  TypeLiteralTransformation`)
const AST_ANNOTATIONS = words(`Brand Message MissingMessage Identifier Title Description Examples Default JSONSchema
  Documentation Concurrency Batching ParseIssueTitle ParseOptions DecodingFallback`)

/** The table of effect's exports leaves out those of SchemaAST that v4 kept. */
const KEPT_AST: ReadonlySet<string> = new Set([
  ...AST_NODES.flatMap((name) => [name, `is${name}`]),
  ...AST_ANNOTATIONS.flatMap((name) => [`${name}Annotation`, `${name}AnnotationId`, `get${name}Annotation`]),
  ...words(`AST Annotated Annotations LiteralValue TemplateLiteralSpan PropertySignature IndexSignature Parameter Members
    PropertySignatureTransformation TransformationKind Type OptionalType ParseOptions Compiler Match undefinedKeyword
    voidKeyword neverKeyword unknownKeyword anyKeyword stringKeyword numberKeyword booleanKeyword bigIntKeyword
    symbolKeyword objectKeyword null composeTransformation defaultParseOption isParameter getAnnotation getCompiler
    getPropertySignatures getTemplateLiteralRegExp getTemplateLiteralCapturingRegExp annotations keyof pick omit partial
    required mutable typeAST encodedAST encodedBoundAST`)
])

/** Whether effect 3 lacks an old module, value or type. Of a value, only the first member counts. */
export function isGone(name: string, isType: boolean): boolean {
  const [module = "", member, ...inner] = name.split(".")
  if (!MOVED_MODULES.has(module)) return module !== ""
  if (member === undefined || module === "FastCheck") return false
  if (module === "AST") return !KEPT_AST.has(member)
  const api = [module, member, ...(isType ? inner : [])].join(".")
  const version = exportsName(api) ? versionOf(api, isType) : undefined
  return version !== "v3" && version !== "both"
}
