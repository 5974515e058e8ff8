import {
  apiOf,
  call,
  calleeApiOf,
  closest,
  code,
  constantOf,
  constantValueOf,
  defineTransform,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isMember,
  isTypeScript,
  keyOf,
  leftForAPerson,
  literalOf,
  method,
  moduleOf,
  type Node,
  onSyntax,
  type OperatorUse,
  originOf,
  patch,
  piped,
  type PlainRule,
  quoted,
  statementOf,
  type Step,
  table,
  textOf,
  typeArguments,
  typeArgumentsOf,
  unwrap
} from "../../src/kit/index.js"
import { helperOr } from "../effect/helpers/faithful.js"
import { checked } from "../effect/shapes/api-shapes.js"
import { subjectOf } from "../effect/shapes/shapes.js"
import { convertAnnotations } from "./annotating/convert.js"
import { refined } from "./filtering/refined-brands.js"

const symbolBrand = {
  message: "v4 brands are named by one string; a symbol does not compile.",
  fix: "Use a string that is unique in your project, here and in the brand's type."
}
const isSymbol = (node: Node | undefined): boolean =>
  node !== undefined && /^Symbol(\.for)?\(|^unique symbol$/.test(textOf(definitionOf(node)))

const symbolConstraint = {
  message: "v4 brands are named by a string, and this name's type admits symbols.",
  fix: "Constrain the type parameter to `string`.",
  oncePerDeclaration: true
}
const admitsSymbols = (type: Node): boolean =>
  descendantsOf(definitionOf(type)).some((part) => part.type === "TSSymbolKeyword")

/** A registered symbol is as unique as its key, so the key can name the brand instead. */
function registeredKey(node: Node | undefined): string | undefined {
  const symbol = node && definitionOf(node)
  const key =
    isCall(symbol) && textOf(symbol.callee) === "Symbol.for" ? constantValueOf(symbol.arguments[0]) : undefined
  return typeof key === "string" ? key : undefined
}

function brand(use: OperatorUse): Array<Step> | undefined {
  const [name, annotations] = use.args
  const key = registeredKey(name)
  if (key === undefined && isSymbol(name)) return use.manual(symbolBrand)
  if (!name) return undefined
  const isGeneric = key === undefined && constantValueOf(name) === undefined && isTypeScript(moduleOf(name).file)
  const api = isGeneric
    ? helperOr(use, "brand", { differs: "v4's `brand` does not compile with a name of a generic or wide type." })
    : "Schema.brand"
  if (api === undefined || (!annotations && key === undefined && !isGeneric)) return undefined
  const { bag, steps } = convertAnnotations(annotations, use, "schema", subjectOf(use))
  return [
    piped(code`${api}(${key === undefined ? name : quoted(key)})`),
    ...(bag ? [method("annotate", bag)] : []),
    ...steps
  ]
}

const brandType: PlainRule = {
  becomes: "Unchanged. A name made with `Symbol.for` becomes its key; any other symbol is left for a person",
  rewrite: (use) => {
    const name = use.args.at(-1)
    const key = registeredKey(name)
    if (name && key !== undefined) return patch(use.node, [[name, quoted(key)]])
    if (isSymbol(name)) return use.manual(symbolBrand)
    return name && admitsSymbols(name) ? use.manual(symbolConstraint) : undefined
  }
}

/** The names in a type such as `number & Brand.Brand<"Cents">`. */
function brandNamesIn(type: Node | undefined, depth = 0): Array<string | undefined> {
  return (type && depth < 5 ? descendantsOf(type) : []).flatMap((node) => {
    if (node.type !== "TSTypeReference") return []
    const api = apiOf(node.typeName)
    if (api !== "Brand.Brand" && api !== "Brand.Branded") return brandNamesIn(originOf(node)?.node, depth + 1)
    const key = typeArgumentsOf(node).at(-1)
    const name =
      key?.type === "TSLiteralType" ? literalOf(key.literal) : key && (registeredKey(key) ?? constantValueOf(key))
    return [typeof name === "string" ? name : undefined]
  })
}

function fromBrand(use: OperatorUse): Array<Step> | undefined {
  const [constructor, annotations] = use.args
  if (!constructor || typeof literalOf(constructor) === "string") return undefined
  const made = constantOf(constructor)
  const isCombined = isCall(made) && calleeApiOf(made) === "Brand.all"
  const steps = (isCombined ? made.arguments : [constructor]).map((each) => {
    const [name, ...more] = brandNamesIn(typeArgumentsOf(constantOf(each))[0])
    const isVisible = !isCombined || made === unwrap(constructor)
    return name === undefined || more.length > 0 || !isVisible
      ? undefined
      : piped(code`Schema.fromBrand(${quoted(name)}, ${each})`)
  })
  const helper = steps.every(Boolean)
    ? undefined
    : helperOr(use, "fromBrands", { differs: "v4 takes the brand's name too, and one brand at a time." })
  const branding = helper === undefined ? steps : [piped(call(helper, constructor))]
  if (!branding.every((step) => step !== undefined)) return undefined
  const { bag, steps: more } = convertAnnotations(annotations, use, "schema", checked(subjectOf(use)))
  return [...branding, ...(bag ? [method("annotate", bag)] : []), ...more]
}

const gone = {
  "error errors": {
    message: "v4 brands fail with a filter's verdict, not with BrandErrors.",
    fix: "Return the message from the callback of `Brand.make`."
  },
  unbranded: { message: "v4 has no `Brand.unbranded`.", fix: "Use the value itself: a branded value is its carrier." },
  "BrandTypeId RefinedConstructorsTypeId": {
    message: "v4 does not export the marker.",
    fix: 'Use `Brand.Brand<"Name">` and the constructors instead of imitating them.'
  }
}

export default defineTransform({
  id: "brands",
  kind: "restructure",
  summary: "Adapts brand, fromBrand and the Brand module",
  pullsIn: ["either-to-result"],
  rules: {
    "Brand.refined": {
      becomes: "`Brand.make((value) => test || message)`",
      example:
        'Brand.refined<number & Brand.Brand<"Even">>((n) => n % 2 === 0, (n) => Brand.error(`${n} is odd`)).is(2)',
      rewrite: refined
    },
    "Brand.all": { becomes: "Unchanged", rewrite: (use) => void use.note("brand-errors") },
    ...table("Brand", gone, leftForAPerson)
  },
  operators: {
    "Schema.brand": {
      becomes: "Unchanged; its annotations move to `.annotate`. With a generic name, `SchemaCompat.brand`",
      differs: "A name made with `Symbol.for` becomes its key; any other symbol is left for a person.",
      example: 'Schema.String.pipe(Schema.brand("Sku", { title: "SKU" }))',
      calling: "curried",
      rewrite: brand
    },
    "Schema.fromBrand": {
      becomes: '`Schema.fromBrand("Name", constructor)`, or `SchemaCompat.fromBrands` where the names cannot be read',
      example: 'Schema.String.pipe(Schema.fromBrand(Brand.nominal<string & Brand.Brand<"Sku">>()))',
      calling: "curried",
      rewrite: fromBrand
    }
  },
  types: {
    "Brand.Brand": brandType,
    "Brand.Branded": brandType,
    "Schema.brand": brandType,
    "Brand.Brand.Constructor": {
      becomes: "`Brand.Constructor`",
      example: 'Brand.Brand.Constructor<string & Brand.Brand<"Sku">>',
      rewrite: ({ args }) => ["Brand.Constructor", typeArguments(args)]
    },
    "Brand.Brand.BrandErrors": {
      becomes: "`Brand.BrandError`, which is one error, not an array",
      example: "Brand.Brand.BrandErrors",
      rewrite: () => "Brand.BrandError"
    },
    ...table(
      "Brand",
      {
        "Brand.RefinementError": gone["error errors"],
        "BrandTypeId RefinedConstructorsTypeId": gone["BrandTypeId RefinedConstructorsTypeId"]
      },
      leftForAPerson
    )
  },
  syntax: [
    onSyntax(["MemberExpression"], {
      api: "constructor.either",
      becomes: "`.result` on a brand's constructor",
      example: 'Brand.nominal<string & Brand.Brand<"Sku">>().either("a")',
      isCertain: true,
      keys: ["either"],
      when: (node) => /^Brand\.(nominal|refined|make|all)$/.test(calleeApiOf(definitionOf(node.object)) ?? ""),
      rewrite: ({ object }, use) => {
        const readsMessages = descendantsOf(closest(object, isFunction) ?? statementOf(object)).some(
          (node) => isMember(node) && keyOf(node) === "message"
        )
        if (readsMessages)
          use.review({
            message: "The failure is now one `BrandError`, not an array of `{ message }`.",
            fix: "Read `error.message`."
          })
        return code`${object}.result`
      }
    })
  ]
})
