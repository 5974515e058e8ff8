import {
  call,
  callOf,
  code,
  type Context,
  definitionOf,
  inTicks,
  isCall,
  isFunction,
  isTypeScript,
  keyOf,
  type Link,
  method,
  moduleOf,
  type Node,
  object,
  objectLiteral,
  onSyntax,
  type OperatorRule,
  outermost,
  parentOf,
  type Part,
  patch,
  piped,
  type Property,
  propertyOf,
  rangeOf,
  receiver,
  standingFor,
  unwrap,
  usesOf,
  valueOf,
  verbatim
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { constantNamed, defineLegacy } from "./old-api/define.js"
import { ANNOTATORS, inOldPackage, oldCalleeOf, oldNameOf, withoutPackage, words } from "./old-api/names.js"
import { pipeAround } from "./reading/steps.js"
import { isBefore, mayBeBefore } from "./releases/release.js"
import { oldUsesIn } from "./releases/uses.js"

const isPrinted = (use: Node): boolean => {
  const holder = parentOf(use)
  const printer = isCall(holder) ? (keyOf(holder.callee) ?? ("name" in holder.callee && holder.callee.name)) : undefined
  return holder?.type === "TemplateLiteral" || printer === "String" || printer === "stringify"
}

const unknownValue = {
  message: "A message now gets the issue, whose `actual` has the type `unknown`.",
  fix: "Narrow `actual` before using it as the schema's type."
}

/** Until 0.62 a message was made from the value; now it gets the issue. */
function messageFromIssue(context: Context, message: Node): Part | undefined {
  const definition = definitionOf(message)
  if (!mayBeBefore(context, "0.67")) return undefined
  context.note("custom-messages")
  if (!mayBeBefore(context, "0.63")) return undefined
  if (!isFunction(definition)) {
    const fix = "If it takes a parameter, make that `{ actual }`."
    return void context.review({ message: "A message now gets the issue, not the value.", fix }, message)
  }
  const [value] = definition.params
  if (!value || (value.type === "Identifier" && usesOf(value).length === 0) || !isBefore(context, "0.63"))
    return undefined
  const isTyped = isTypeScript(moduleOf(message).file)
  if (definition !== unwrap(message) || value.type !== "Identifier") {
    if (isTyped) context.review(unknownValue, message)
    return code`({ actual }) => ${receiver(message)}(actual)`
  }
  if (isTyped && !usesOf(value).every(isPrinted)) context.review(unknownValue, message)
  const type = value.typeAnnotation ? ": { actual: unknown }" : ""
  const pattern = verbatim((value.name === "actual" ? "{ actual }" : `{ actual: ${value.name} }`) + type)
  const isBare = rangeOf(value).start === rangeOf(definition).start
  return patch(definition, [[value, isBare ? code`(${pattern})` : pattern]])
}

const keyFor = ({ api }: Link): string | undefined => {
  const name = withoutPackage(api) ?? ""
  return ANNOTATORS.includes(name) ? name.slice(name.indexOf(".") + 1) : undefined
}

function entryFor(context: Context, link: Link): Part {
  const key = keyFor(link) ?? ""
  const [value = "undefined"] = link.args
  const isText = typeof value === "string"
  const part = key === "message" && !isText ? (messageFromIssue(context, value) ?? value) : value
  return standingFor(link.node, code`${key}: ${link.api === inOldPackage("Schema.equivalence") ? "() => " : ""}${part}`)
}

const combinator = (name: string): OperatorRule => ({
  becomes: inTicks(`.annotations({ ${name.slice(name.indexOf(".") + 1)} })`),
  example:
    name === "Schema.identifier"
      ? writtenFor("0.66.16", 'Schema.String.pipe(Schema.identifier("Name"), Schema.description("a name"))')
      : undefined,
  calling: "curried",
  rewrite: (use) => {
    const run: Array<Link> = [use]
    for (const link of use.earlier) {
      const key = keyFor(link)
      if (key === undefined || !link.isCalled || run.some((each) => keyFor(each) === key)) break
      run.unshift(link)
      use.absorb(link)
    }
    const bag = object(run.map((link) => entryFor(use, link)))
    const frame = pipeAround(use.node)
    const endsChain = frame ? frame.style === "pipe" && frame.links.at(-1)?.node === use.node : callOf(use.node)
    return [endsChain ? method("annotations", bag) : piped(call("Schema.annotations", bag))]
  }
})

const TAKES_FIELDS = /^Schema\.(struct|Struct|TaggedStruct|rename|(de|en)code|parse|validate|is$|asserts)/

/** Whether `node`, or a name for it, is passed to Schema as annotations. */
function isAnnotations(node: Node): boolean {
  const whole = outermost(node)
  const holder = parentOf(whole)
  if (holder?.type === "VariableDeclarator") return holder.init === whole && usesOf(holder.id).some(isAnnotations)
  if (holder?.type === "SpreadElement") return isAnnotations(parentOf(holder) ?? holder)
  if (!isCall(holder) || holder.callee === whole) return false
  const name = oldCalleeOf(holder)
  if (name !== "Schema.annotations" && keyOf(holder.callee) === "annotations")
    return oldUsesIn(moduleOf(holder)).length > 0
  return name.startsWith("Schema.") && !TAKES_FIELDS.test(name) && !/^Schema\.(Class|examples|default)$/.test(name)
}

const isInAnnotations = (property: Property): boolean =>
  parentOf(property)?.type === "ObjectExpression" && isAnnotations(parentOf(property) as Node)

function messageProperty(property: Property, context: Context): Part | undefined {
  const isMessage = keyOf(property) === "message" || oldNameOf(property.key) === "AST.MessageAnnotationId"
  const message = isMessage && isInAnnotations(property) ? messageFromIssue(context, valueOf(property)) : undefined
  if (!message || property.type === "ObjectMethod") return message
  return property.shorthand ? code`message: ${message}` : patch(property, [[property.value, message]])
}

function typeIdProperty(property: Property, context: Context): Part | undefined {
  if (keyOf(property) !== "typeId" || !isInAnnotations(property)) return undefined
  const value = valueOf(property)
  if (definitionOf(value).type !== "ObjectExpression") return code`schemaId: ${value}`
  const pair = objectLiteral(value)
  const [id, data] = [pair && propertyOf(pair, "id"), pair?.properties.find((each) => keyOf(each) !== "id")]
  if (id && data?.type === "ObjectProperty") return code`schemaId: ${valueOf(id)}, [${valueOf(id)}]: ${data.value}`
  return context.manual({ message: "`typeId` is ignored in effect 3.", fix: "Write `schemaId: id, [id]: annotation`." })
}

export default defineLegacy({
  id: "legacy-annotations",
  summary: "Turns identifier(), message() and the other annotation combinators into annotations({ ... })",
  operators: Object.fromEntries(ANNOTATORS.map((name) => [name, combinator(name)])),
  rules: Object.fromEntries(
    words("Arbitrary Pretty Equivalence").map((name) => [
      `${name}.${name}HookId`,
      constantNamed(`AST.${name}AnnotationId`)
    ])
  ),
  syntax: [
    onSyntax(["ObjectProperty", "ObjectMethod"], {
      api: inOldPackage("annotations.message"),
      becomes: "Before 0.63, a message's parameter becomes `{ actual }`",
      differs: unknownValue.message,
      example: writtenFor("0.60.7", "Schema.number.pipe(Schema.positive({ message: (n) => `${n} is too small` }))"),
      rewrite: messageProperty
    }),
    onSyntax(["ObjectProperty"], {
      api: inOldPackage("annotations.typeId"),
      becomes: "`schemaId`",
      example: writtenFor("0.75.5", 'Schema.Number.annotations({ typeId: Symbol.for("Age") })'),
      rewrite: typeIdProperty
    })
  ]
})
