// What code reads from Effect's own errors: a member that has a new name, or a text that has new words.
import {
  apiOf,
  bindingOf,
  calleeApiOf,
  code,
  type Context,
  importsApi,
  isCall,
  isMember,
  keyOf,
  literalOf,
  mentions,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  patch,
  quoted,
  textOf,
  type Type
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { apisOf, ownerTypeOf } from "./reads.js"

type Read = NodeOf<"MemberExpression" | "OptionalMemberExpression" | "ObjectProperty">

const RAISES_OWN_ERROR =
  /\.(timeout|fromNullable)\(|\.try(Promise)?\(\s*(async )?\(|(yield\* |Effect\.(?!succeed)\w+\()Option\.(none|from|flatMap)/

/** The tag is only tested, against strings that are renamed with it. */
function isCompared(read: Node): boolean {
  const holder = parentOf(outermost(read))
  if (holder?.type === "BinaryExpression")
    return (
      /^[!=]==?$/.test(holder.operator) && literalOf(holder.left === read ? holder.right : holder.left) !== undefined
    )
  if (isCall(holder)) return /^(has|includes|expect)$/.test(keyOf(holder.callee) ?? textOf(holder.callee))
  return holder?.type === "SwitchStatement" || (isMember(holder) && holder.property === read)
}

/** Without types: the parameter of a handler for the tag "UnknownException". */
function isCaughtAsUnknown(read: Read): boolean {
  const parameter = isMember(read) ? bindingOf(read.object)?.id : parentOf(read)
  const handler = parameter && parentOf(parameter)
  const holder = handler && parentOf(handler)
  if (!handler || !holder) return false
  const tag = isCall(holder) ? literalOf(holder.arguments.at(-2)) : (keyOf(handler) ?? keyOf(holder))
  return tag === "UnknownException"
}

function asCause(read: Read, use: Context): Part | undefined {
  const apis = apisOf(ownerTypeOf(read))
  if (!apis.some((api) => api.startsWith("Cause.Unknown")) && !isCaughtAsUnknown(read)) return undefined
  if (apis.length > 1) return use.manual({ message: "An `UnknownError` has no `error`.", fix: "Read its `cause`." })
  if (isMember(read)) return patch(read, [[read.property, read.computed ? quoted("cause") : "cause"]])
  return read.shorthand ? code`cause: ${read.value}` : patch(read, [[read.key, "cause"]])
}

const reportText = (use: Context, message: string): undefined =>
  void use.review({ message, fix: "Check whatever stores, shows or matches this text.", oncePerDeclaration: true })

const NEW_NAMES =
  'The tags and names of Effect\'s errors now end in "Error", not "Exception", and this text may hold one.'
const isOwnError = (type: Type | undefined): boolean => apisOf(type).some((api) => /^Cause\.\w+Exception$/.test(api))

function readOfError(read: Read, use: Context): Part | undefined {
  const key = keyOf(read)
  if (key === "error") return asCause(read, use)
  const { text } = moduleOf(read)
  const type = ownerTypeOf(read)
  if (key !== "message") {
    const takesAnyTag = key === "_tag" && type?.property("_tag")?.text() === "string" && RAISES_OWN_ERROR.test(text)
    return isOwnError(type) || takesAnyTag ? reportText(use, NEW_NAMES) : undefined
  }
  const apis = apisOf(type)
  if (apis.includes("Cause.UnknownException"))
    return reportText(
      use,
      'The message of an `UnknownError` now starts "An error occurred", not "An unknown error occurred".'
    )
  return apis.includes("Cause.NoSuchElementException") && !/fromNullable|new \w*\.?NoSuchElement/.test(text)
    ? reportText(use, "The error for an Option that is None now has a message. In v3 it had none.")
    : undefined
}

const hasEffects = (node: Node): boolean => importsApi(moduleOf(node), /^(Effect|Cause|Exit|Stream)(\.|$)/)

/** The values that a template, `String` or `JSON.stringify` makes text. */
const shownBy = (node: NodeOf<"TemplateLiteral" | "CallExpression">): ReadonlyArray<Node> =>
  node.type === "TemplateLiteral"
    ? node.expressions
    : /^(JSON\.stringify|String)$/.test(textOf(node.callee))
      ? node.arguments.slice(0, 1)
      : []

const isLogged = (text: Node): boolean => /^(Effect\.log|Console\.)/.test(calleeApiOf(parentOf(text)) ?? "")

export const errorReads = [
  onSyntax(["MemberExpression", "OptionalMemberExpression", "ObjectProperty"], {
    api: "member of an Effect error",
    becomes:
      "`.cause` for the `.error` of an `UnknownException`. A tag or message that is passed on gets a `review` finding",
    example: 'Effect.runSync(Effect.try(() => { throw "no" }).pipe(Effect.catchAll((e) => Effect.succeed(e.error))))',
    isCertain: true,
    keys: ["error", "_tag", "name", "message", "toString"],
    when: (read) =>
      (isMember(read)
        ? apiOf(read.object) === undefined && (/^(error|message)$/.test(keyOf(read) ?? "") || !isCompared(read))
        : parentOf(read)?.type === "ObjectPattern") && hasEffects(read),
    rewrite: readOfError
  }),
  onSyntax(["TemplateLiteral", "CallExpression"], {
    api: "text of an Effect error",
    becomes: "The same, with a `review` finding unless it is only logged",
    when: (node) => shownBy(node).length > 0 && mentions(node, RAISES_OWN_ERROR),
    rewrite(node, use) {
      if (!shownBy(node).some((value) => isOwnError(knownTypeOf(value)))) return undefined
      return isLogged(node) ? void use.note("error-names") : reportText(use, NEW_NAMES)
    }
  })
]
