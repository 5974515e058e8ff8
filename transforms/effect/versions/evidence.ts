// Whether a file's own text says that it is written for v3 or for v4.
import {
  apiOf,
  callOf,
  code,
  type Dialect,
  HELPER_MODULE,
  type Imported,
  importsOf,
  isMember,
  isSpread,
  keyOf,
  meaningOf,
  type Node,
  objectOf,
  originOf,
  parentOf,
  perModule,
  referencesTo,
  typeArgumentsOf,
  unwrap,
  withMembers
} from "../../../src/kit/index.js"
import { shapeOf } from "../shapes/shapes.js"
import { type Version, versionOf } from "./versions.js"

/** The modules that the Schema migration answers for. */
export const OUR_MODULES =
  /^(Schema(AST|Compat|Getter|Issue|Parser|Transformation)?|ParseResult|JSONSchema|Arbitrary|Pretty|Brand|Either|Result)(\.|$)/

type Form = (args: ReadonlyArray<Node>) => Version | undefined

const is = (node: Node | undefined, pattern: RegExp): boolean => node !== undefined && pattern.test(unwrap(node).type)
const variadic: Form = ([first, ...rest]) => {
  if (is(first, /^Array/)) return rest.length === 0 || is(rest[0], /^Object/) ? "v4" : "v3"
  return !first || rest.length > 0 || isSpread(first) || shapeOf(first) ? "v3" : undefined
}
const positional: Form = (args) => (args.length === 1 ? "v3" : "v4")
const PARSE_OPTION = /^(errors|onExcessProperty|propertyOrder|exact)$/
/** v3's made a function, from a schema and perhaps options. v4's gives nothing, so its result is not kept. */
const assertion: Form = ([schema, second]) => {
  const holder = schema && parentOf(parentOf(schema) as Node)
  if (!second) return "v3"
  if (holder?.type !== "ExpressionStatement") return is(holder, /^(ArrowFunction|Return)/) ? undefined : "v3"
  const keys = objectOf(second)?.properties.map(keyOf)
  return keys?.every((key) => PARSE_OPTION.test(key ?? "")) ? undefined : "v4"
}
const takesSchema: Form = ([first]) => (is(first, /^Object/) ? "v4" : first && shapeOf(first) ? "v3" : undefined)
const takesThunk: Form = (args) => (args.some((arg) => is(arg, /Function/)) ? "v3" : undefined)

/** Names in both versions whose arguments give the version away. */
const forms: Readonly<Record<string, Form>> = {
  "Schema.Union": variadic,
  "Schema.Tuple": variadic,
  "Schema.TemplateLiteral": variadic,
  "Schema.TemplateLiteralParser": variadic,
  "Schema.Literal": (args) =>
    args.length !== 1 || args.some((arg) => isSpread(arg) || is(arg, /^Null/)) ? "v3" : undefined,
  "Schema.Struct": (args) => (args.length > 1 ? "v3" : undefined),
  "Schema.Record": positional,
  "Schema.ReadonlyMap": positional,
  "Schema.HashMap": positional,
  "Schema.Cause": positional,
  "Schema.Exit": positional,
  "Schema.fromBrand": ([first]) => (is(first, /^String/) ? "v4" : "v3"),
  "Schema.brand": (args) => (args.length > 1 ? "v3" : undefined),
  "Schema.asserts": assertion,
  "Schema.decode": takesSchema,
  "Schema.encode": takesSchema,
  "Schema.withConstructorDefault": takesThunk,
  "Schema.withDecodingDefault": takesThunk,
  "Schema.declare": ([first]) => (is(first, /^Array/) ? "v3" : undefined)
}

/** `node` is the call, if the name is called. */
function versionOfUse(api: string, node: Node, isType: boolean): Version | undefined {
  if (api.startsWith(HELPER_MODULE)) return "v4"
  const byName = versionOf(api, isType)
  if (byName !== "both") return byName
  if (isType) return api === "Schema.Schema" && typeArgumentsOf(node).length > 1 ? "v3" : byName
  if (api === "Schema.Defect") return "arguments" in node || callOf(node) ? "v4" : "v3"
  return ("arguments" in node ? forms[api]?.(node.arguments) : undefined) ?? byName
}

export const dialect: Dialect = {
  isGone: (api, isType) => versionOf(api, isType) === "v3",
  isOldForm: (api, node, isType) => versionOfUse(api, node, isType) === "v3",
  subjectType: (carrier) => (carrier === undefined ? "Schema.Top" : code`Schema.Top & { readonly Type: ${carrier} }`)
}

export interface Evidence {
  readonly v3: boolean
  readonly v4: boolean
  /** It names something that the migration is about. */
  readonly isRelevant: boolean
  /** Only code that the migration is not about speaks for a version. */
  readonly isHearsay?: boolean
}

const METHODS: ReadonlyArray<readonly [string, Version]> = [
  ["annotations", "v3"],
  ["omit", "v3"],
  ["annotate", "v4"],
  ["annotateKey", "v4"],
  ["check", "v4"],
  ["mapFields", "v4"]
]

/** Each library name that is reached through these imports, with the version that its use speaks for. */
export function usesThrough(
  imports: ReadonlyArray<Imported>
): Array<{ readonly api: string; readonly version: Version | undefined }> {
  const uses = []
  for (const { binding } of imports) {
    for (const reference of referencesTo(binding)) {
      for (const name of withMembers(reference)) {
        const api = apiOf(name)
        const meaning = meaningOf(name)
        if (api === undefined || meaning === "namespace") continue
        const use = meaning === "type" ? parentOf(name) : callOf(name)
        uses.push({ api, version: versionOfUse(api, use ?? name, meaning === "type") })
      }
    }
  }
  return uses
}

export const evidenceOf = perModule((module): Evidence => {
  const imports = importsOf(module).filter(({ target }) => target?.kind === "external" || target?.kind === "module")
  const mayLeadToOurs = ({ api }: Imported): boolean => !api || OUR_MODULES.test(api) || api.endsWith("/")
  const ours = usesThrough(imports.filter(mayLeadToOurs))
    .filter(({ api }) => OUR_MODULES.test(api))
    .map(({ version }) => version)
  for (const [name, version] of METHODS) {
    const members = (module.identifiers.get(name) ?? []).map(parentOf).filter(isMember)
    // A class may have a static method of that name.
    if (members.some((member) => callOf(member) && shapeOf(member.object) && !originOf(member))) ours.push(version)
  }
  // The rest of Effect may move earlier or later, so it only speaks when Schema is silent.
  const isHearsay = !ours.includes("v3") && !ours.includes("v4")
  const witnesses = isHearsay ? usesThrough(imports).map(({ version }) => version) : ours
  return { v3: witnesses.includes("v3"), v4: witnesses.includes("v4"), isRelevant: ours.length > 0, isHearsay }
})
