import path from "node:path"
import {
  apiOf,
  type Context,
  defineTransform,
  importedModule,
  type Inspection,
  keyOf,
  leftForAPerson,
  literalOf,
  moduleOf,
  type Node,
  onSyntax,
  outermost,
  ownerOf,
  parentOf,
  table
} from "../../src/kit/index.js"
import { OUR_MODULES } from "../effect/versions/evidence.js"
import { exportsName, versionOf } from "../effect/versions/versions.js"
import { unchanged } from "./advice/manual.js"
import { specialKeyOf } from "./annotating/keys.js"
import { reexportedRunner } from "./outcomes/runners.js"
import { walker } from "./walking/advice.js"

const SCHEMA_CALL = /\b(Schema|S)\.(Struct|Union|Literal|Record|Tuple|optionalWith|transform\w*|filter)\(/
const PLAIN_AST_TYPES = /^SchemaAST\.(AST|ParseOptions|LiteralValue)$/

const requests = {
  message: "v4's Schema has no requests, and nothing that serializes their results.",
  fix: "For RPC use `Rpc.make` from `effect/rpc`; for the key of a `PersistedCache`, `Persistable.Class` from `effect/persistence`; else a `Schema.TaggedClass` with its success and failure schemas kept beside it."
}
const signatures = {
  message: "In v4 a field is a schema like any other.",
  fix: "Test for optional keys with `SchemaAST.isOptional(field.ast)`, and build fields with `Schema.optionalKey` and `Schema.decodeTo`."
}
const markers = {
  message: "v4 does not export this marker.",
  fix: "Test with `Schema.isSchema`; recognise a check by its `representation` annotation."
}
const collections = {
  message: "v4 has no List, SortedSet or FiberId module.",
  fix: "Use `Schema.Array` for the collections, and a number for a fiber id."
}

const filterIds = (names: string): string => names.replace(/\w+/g, "$&SchemaId")
const ordered = (suffix: string): string =>
  filterIds("GreaterThan GreaterThanOrEqualTo LessThan LessThanOrEqualTo Between".replace(/\w+/g, `$&${suffix}`))
const typedIds = `PropertySignatureTypeId ${filterIds("Refine MaxLength MinLength Length Finite Int NonNaN JsonNumber MinItems MaxItems ItemsCount DateFromSelf")} ${ordered("")} ${ordered("BigInt")}`
const otherIds = `${filterIds("Brand InstanceOf Trimmed Pattern StartsWith EndsWith Includes Lowercased Uppercased Capitalized Uncapitalized UUID ULID MultipleOf ValidDate PositiveBigDecimal NonNegativeBigDecimal NegativeBigDecimal NonPositiveBigDecimal")} ${["Duration", "Date", "BigDecimal"].map(ordered).join(" ")}`
const signatureClasses =
  "PropertySignatureDeclaration FromPropertySignature ToPropertySignature PropertySignatureTransformation"
const collectionSchemas = "List ListFromSelf SortedSet SortedSetFromSelf FiberId FiberIdFromSelf"
const formatterIssue = {
  message: "v4 lists issues in the Standard Schema format.",
  fix: "Use `Schema.StandardSchemaV1FailureResult`."
}

const values = {
  "symbolSerializable asSerializable serializableSchema serialize deserialize symbolWithResult asWithResult failureSchema successSchema exitSchema serializeFailure deserializeFailure serializeSuccess deserializeSuccess serializeExit deserializeExit asSerializableWithResult":
    requests,
  [`isPropertySignature makePropertySignature ${signatureClasses}`]: signatures,
  [`${typedIds} ${otherIds}`]: markers,
  [collectionSchemas]: collections,
  getNumberIndexedAccess: walker
}

const types = {
  [`TaggedRequest TaggedRequest.Any TaggedRequest.All TaggedRequestClass Serializable ${"Type Encoded Context Any All".replace(/\w+/g, "Serializable.$&")} WithResult ${"Success SuccessEncoded Failure FailureEncoded Context Any All".replace(/\w+/g, "WithResult.$&")} SerializableWithResult ${"Context Any All".replace(/\w+/g, "SerializableWithResult.$&")}`]:
    requests,
  [signatureClasses]: signatures,
  [`TypeId ${typedIds}`]: markers,
  [`${collectionSchemas} FiberIdEncoded`]: collections,
  ArrayFormatterIssue: formatterIssue
}

/** A module that is indexed, spread or passed on: no binding says which of its members get used. */
function escapes(module: Node): boolean {
  const holder = parentOf(outermost(module))
  if (holder && ownerOf(holder) === outermost(module)) return keyOf(holder) === undefined
  return !/^(VariableDeclarator|TSImportEqualsDeclaration|ExportDefaultDeclaration|TSTypeQuery)$/.test(
    holder?.type ?? ""
  )
}

const usedAsAWhole = {
  message:
    "The module is used as a whole, so the members that it reaches cannot be seen. Some, such as `Date`, mean something else in v4.",
  fix: "Name each member directly, or check each against MIGRATIONS.md."
}
const noRule = {
  message: "schema-codemod has no rule for this API.",
  fix: "Migrate it by hand, with MIGRATIONS.md and effect 4's own documentation."
}

/** A symbol that is the key of an annotation stays only until the `annotations` transform runs. */
function reportWalking(use: Context): undefined {
  const awaitsRule = !use.runs("annotations") && specialKeyOf(parentOf(use.node) ?? use.node) !== undefined
  return awaitsRule ? undefined : use.manual(walker)
}

function fallback(api: string, isType: boolean): Inspection | undefined {
  const version = versionOf(api, isType)
  const [module = "", ...members] = api.split(".")
  if (version === "v4" || api.includes("/")) return undefined
  if (!OUR_MODULES.test(api)) {
    const isGone = version === "v3" && (members.length === 1 || (isType && members.length > 1))
    if (!isGone) return undefined
    return (use) =>
      void (use.runs("core-unsupported") || use.note("rest-of-effect", versionOf(module) === "v3" ? module : api))
  }
  if (members.length === 0)
    return /^(Schema|ParseResult|Either)$/.test(api)
      ? (use) => (escapes(use.node) ? use.manual(usedAsAWhole) : undefined)
      : undefined
  if (module === "SchemaAST")
    return PLAIN_AST_TYPES.test(api) || (members.length > 1 && !isType) ? undefined : reportWalking
  const isFine =
    !exportsName(api) ||
    version === undefined ||
    (isType ? version === "both" || unchanged.includes(api.replace(".", ".:")) : unchanged.includes(api))
  return isFine ? undefined : (use) => use.manual(noRule)
}

function reportExport(api: string, use: Context): undefined {
  const isFine = (name: string): boolean =>
    unchanged.includes(name) ||
    /^Schema\.(Struct|optional|brand|(Tagged)?Class|TaggedError|is|instanceOf|Void|(de|en)code\w*(Sync|Option|Promise))$/.test(
      name
    )
  const versions = [versionOf(api), versionOf(api, true)]
  if (
    !OUR_MODULES.test(api) ||
    versions.includes("v4") ||
    (!api.includes(".") && !versions.includes("v3")) ||
    isFine(api) ||
    isFine(api.replace(".", ".:"))
  )
    return
  return use.manual({
    api,
    message:
      "This re-exports a name that v4 lacks or gives another meaning. Uses inside this project no longer go through it.",
    fix: `Delete the export, or export its replacement: see \`schema-codemod explain ${api}\`.`
  })
}

/** The library API that an export passes on. Another file of the project answers for its own exports. */
function exportedBy(node: Node): string | undefined {
  const statement = node.type === "ExportAllDeclaration" ? node : parentOf(node)
  const specifier = statement && "source" in statement ? literalOf(statement.source ?? undefined) : undefined
  if (typeof specifier !== "string") return node.type === "ExportSpecifier" ? apiOf(node.local) : undefined
  const source = importedModule(specifier, moduleOf(node))
  if (source?.kind !== "external") return undefined
  return (node.type === "ExportSpecifier" ? source.member(node.local.name) : source).api
}

export default defineTransform({
  id: "unsupported",
  kind: "manual",
  summary: "Reports what needs a person: serializable requests, markers, and any name that has no rule",
  rules: table("Schema", values, leftForAPerson),
  types: table("Schema", types, leftForAPerson),
  fallback,
  syntax: [
    onSyntax(["StringLiteral", "TemplateElement"], {
      api: "code in strings",
      becomes: "A note that names the files, since a code generator would go on writing v3",
      when: (node) => SCHEMA_CALL.test(node.type === "StringLiteral" ? node.value : node.value.raw),
      rewrite: (node, use) => void use.note("code-in-strings", path.basename(moduleOf(node).file))
    }),
    onSyntax(["ExportSpecifier", "ExportNamespaceSpecifier", "ExportAllDeclaration"], {
      api: "re-export",
      becomes: "A `manual` finding if v4 lacks the name or gives it another meaning",
      when: (node) => !reexportedRunner(node),
      rewrite: (node, use) => reportExport(exportedBy(node) ?? "", use)
    })
  ]
})
