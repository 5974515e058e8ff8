// What kind of thing an expression is, as far as rewriting `.pick`, `.left` or `yield*` needs to know.
import {
  apiOf,
  bindingOf,
  calleeApiOf,
  callOf,
  constantApiOf,
  constantOf,
  definitionOf,
  isCall,
  isClass,
  isMember,
  keyOf,
  type Node,
  originOf,
  outermost,
  parentOf,
  perNode,
  referencesTo,
  resultOf,
  table,
  targetOf,
  typeOf,
  unwrap
} from "../../../src/kit/index.js"
import { shapeOf } from "../shapes/shapes.js"
import { signatureOf } from "./signatures.js"
import { apiOfType } from "./types.js"

export type Nature = "schema" | "either" | "option" | "schema error" | "guard" | "other"

const EITHER_RUNNER = /^(Schema|ParseResult|SchemaParser)\.(decode|encode|validate)(Unknown)?(Either|Result)$/
const OPTION_RUNNER = /^(Schema|ParseResult)\.(decode|encode|validate)(Unknown)?Option$/
const EFFECT_OF_EITHER = /^Effect\.(either|result)$/
const RUNS_EFFECT = /^Effect\.run(Sync|Promise)$/
const PLAIN_VALUE =
  /(Literal|Keyword)$|^(Object|Array|Function|ArrowFunction|Binary|Unary)Expression$|^(FunctionDeclaration|JSXElement|TSArrayType|TSTupleType|TSTypeLiteral|TSLiteralType|TSEnumDeclaration)$/

/** The function applied last in a call or pipe, and what it is applied to. */
function lastStep(node: Node): { readonly fn: Node; readonly input: Node | undefined } | undefined {
  if (!isCall(node)) return undefined
  const isPipe = (isMember(node.callee) && keyOf(node.callee) === "pipe") || apiOf(node.callee) === "pipe"
  const last = node.arguments.at(-1)
  return isPipe && last ? { fn: last, input: node.arguments.at(-2) } : { fn: node.callee, input: node.arguments[0] }
}

/** The API behind a function value: `f`, `f(options)`, or a name for either. */
const apiBehind = (fn: Node): string => constantApiOf(fn) ?? calleeApiOf(constantOf(fn)) ?? ""

/** A runner with its schema, which waits only for the input. */
export const isRunner = (fn: Node, runners: RegExp): boolean => runners.test(calleeApiOf(constantOf(fn)) ?? "")

/** Whether the value comes straight from one of Schema's `*Either` runners. */
export function isRunnerResult(node: Node): boolean {
  const step = lastStep(definitionOf(node))
  return step !== undefined && isRunner(step.fn, EITHER_RUNNER)
}

/** The function type written for `fn`, or else its definition. */
function writtenSignatureOf(fn: Node): Node {
  const written = originOf(fn)?.widenedTo
  const type = written && definitionOf(written)
  return type?.type === "TSFunctionType" ? type : definitionOf(fn)
}

/** What calling `fn` with one value gives. */
export function resultNatureOf(fn: Node): Nature | undefined {
  const source = constantOf(fn)
  const { gives, arity = 0 } = signatureOf(apiBehind(fn))
  const isMaker = gives === "either" && (!isCall(source) || source.arguments.length < arity)
  if (isMaker || isRunner(fn, EITHER_RUNNER)) return "either"
  if (isRunner(fn, OPTION_RUNNER)) return "option"
  const last = isCall(source) && calleeApiOf(source) === "flow" ? source.arguments.at(-1) : undefined
  if (last) return resultNatureOf(last)
  const result = resultOf(writtenSignatureOf(fn))
  return result && natureOf(result.widenedTo ?? result.node)
}

function yieldsEither(effect: Node | null | undefined): boolean {
  if (!effect) return false
  const source = definitionOf(effect)
  const step = lastStep(source)
  return EFFECT_OF_EITHER.test(step ? apiBehind(step.fn) : apiBehind(source))
}

function directNature(node: Node): Nature | undefined {
  if (node.type === "YieldExpression") return yieldsEither(node.argument) ? "either" : undefined
  if (node.type === "AwaitExpression") return natureOf(node.argument) === "either" ? "either" : undefined
  if (node.type === "ConditionalExpression") return natureOf(node.consequent) ?? natureOf(node.alternate)
  if (node.type === "TSTypeReference") {
    const named = targetOf(node.typeName)
    const api = named?.kind === "external" ? named.api : ""
    if (/^(Either\.(Either|Left|Right)|Result\.(Result|Failure|Success))$/.test(api)) return "either"
    if (isClass(originOf(node)?.node)) return "other"
    if (/^(ParseResult\.ParseError|Schema\.SchemaError)$/.test(api)) return "schema error"
    if (api === "Option.Option") return "option"
    return /^SchemaAST\.|^Effect\.Effect$|\/.*\b(Either|Left|Right)$/.test(api) ? "other" : undefined
  }
  const step = lastStep(node)
  if (step) {
    if (RUNS_EFFECT.test(apiBehind(step.fn)) && yieldsEither(step.input)) return "either"
    // `Either.map(f)` is still a function.
    return resultNatureOf(node) === "either" && signatureOf(calleeApiOf(node)).arity ? "other" : resultNatureOf(step.fn)
  }
  if (node.type === "NewExpression")
    return isClass(definitionOf(node.callee)) || !targetOf(node.callee) ? "other" : undefined
  if (isClass(node) || node.type === "TSInterfaceDeclaration")
    return ("superClass" in node ? node.superClass : "extends" in node && node.extends?.length) ? undefined : "other"
  if (isMember(node) && keyOf(node) === "ast") return "other"
  const target = targetOf(node)
  const isNamespace =
    target?.kind === "module" ||
    (target?.kind === "external" && target.path.length <= (/^@?effect(\/|$)/.test(target.package) ? 1 : 0))
  return isNamespace || (PLAIN_VALUE.test(node.type) && !/^TS(Any|Unknown)Keyword$/.test(node.type))
    ? "other"
    : undefined
}

/** `Either.isLeft(x)` anywhere says what `x` is everywhere. */
function isUsedAsEither(node: Node): boolean {
  const binding = node.type === "Identifier" ? bindingOf(node) : undefined
  return (binding ? referencesTo(binding) : []).some((reference) => {
    const call = parentOf(outermost(reference))
    if (!isCall(call) || callOf(reference) || call.arguments[0] !== outermost(reference)) return false
    const { subject, detects } = signatureOf(apiOf(call.callee))
    return (subject ?? detects) === "either"
  })
}

/** What the source alone says. */
export const natureOf: (node: Node) => Nature | undefined = perNode((node) => {
  const origin = originOf(node)
  const inherited = (): Nature | undefined =>
    origin && ((origin.widenedTo && natureOf(origin.widenedTo)) ?? natureOf(origin.node))
  const nature = shapeOf(node) ? "schema" : (directNature(node) ?? inherited())
  return nature !== "either" && isUsedAsEither(unwrap(node)) ? "either" : nature
})

const NATURE_OF_TYPE: Readonly<Record<string, Nature>> = {
  ...table("Either", { "Left Right": "either" } as const, (nature) => nature),
  ...table("Result", { "Failure Success": "either" } as const, (nature) => nature),
  ...table("Option", { "Some None": "option" } as const, (nature) => nature),
  "ParseResult.ParseError": "schema error",
  "Schema.SchemaError": "schema error"
}

/** What the type checker says. Slow to start, so ask `natureOf` first. */
export function askNature(node: Node): Nature | undefined {
  const type = typeOf(node)
  const apparent = type && !/^(any|unknown|never)$/.test(type.kind) ? type.apparent() : undefined
  if (!apparent || apparent.kind === "any") return undefined
  if (apparent.has("ast") && (apparent.has("Encoded") || apparent.has("_TypeToken"))) return "schema"
  if (apparent.signatures().some((signature) => signature.isGuard())) return "guard"
  for (const member of apparent.members()) {
    const known = NATURE_OF_TYPE[apiOfType(member) ?? ""]
    if (known) return known
  }
  return apparent.hasUnknownBase() ? undefined : "other"
}
