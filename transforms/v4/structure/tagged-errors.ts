// The part of the `classes` transform that keeps a tagged error's `message` and `name` where they are read.
import {
  at,
  type Call,
  calleeApiOf,
  code,
  constantValueOf,
  type Context,
  descendantsOf,
  isCall,
  isClass,
  isMember,
  isTypeScript,
  keyOf,
  type Module,
  moduleOf,
  newLine,
  type Node,
  type NodeOf,
  onSyntax,
  parentOf,
  type Part,
  patch,
  perModule,
  quoted,
  rangeOf,
  type SyntaxRule,
  textOf,
  typeOf
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import { shapeOf, shapeOrUnknown } from "../../effect/shapes/shapes.js"
import { destructured } from "../../effect/values/tags.js"
import { classesOf } from "./instances.js"
import { printedBy } from "./reflection.js"
import { inFile, inProject } from "./surroundings.js"

type Class = NodeOf<"ClassDeclaration" | "ClassExpression">
type Key = "message" | "name"

/** The two calls that make a tagged error's base: `Schema.TaggedError(identifier)(...)` or `Base.extend(identifier)(...)`. */
function makersOf(error: Class): readonly [factory: Call, base: Call] | undefined {
  const base = error.superClass ?? undefined
  return isCall(base) && isCall(base.callee) && shapeOf(base)?.isError ? [base.callee, base] : undefined
}

/** Whether v4 gives the instances of this class another `message` or `name`. */
function changes(error: Node | undefined, key: Key): error is Class {
  const [factory, base] = (isClass(error) && makersOf(error)) || []
  if (!isClass(error) || !factory || !base) return false
  const { fields, tag } = shapeOrUnknown(base)
  if (error.body.body.some((member) => keyOf(member) === key) || fields.has(key)) return false
  const isRoot = calleeApiOf(factory) === "Schema.TaggedError"
  if (key === "message") return isRoot
  const [identifier] = factory.arguments
  if (!identifier || (tag !== undefined && constantValueOf(identifier) === tag)) return false
  return isRoot
    ? base.arguments[0] !== undefined && textOf(identifier) !== textOf(base.arguments[0])
    : tag !== undefined
}

function tagOf(error: Class): Part {
  const [factory, base] = makersOf(error) ?? []
  return (calleeApiOf(factory) && base?.arguments[0]) || quoted(shapeOrUnknown(error).tag ?? "")
}

// The checker is slow to start, and only a failure of an effect has a type: what is thrown has none.
const handlesFailures = inFile(/\b(catch(All|Tag|If)|(map|tap)Error|mapBoth|flip|onFailure|onLeft)|\.left\b|\._tag\b/)
const declaresErrors = inProject(/\bTaggedError</)

/** As `classesOf`, and else what the type checker says. */
function errorsBehind(value: Node, key: Key): Array<Class> {
  const module = moduleOf(value)
  if (!declaresErrors(module) && !module.identifiers.has("TaggedError")) return []
  const seen = classesOf(value)
  const asked =
    (key === "message" && seen.length === 0 && handlesFailures(module) && typeOf(value)?.apparent().members()) || []
  const typed = asked.flatMap((type) => {
    const { name = "", file } = (type.has("_tag") && type.named()) || {}
    const home = file === undefined || file.endsWith(".d.ts") ? undefined : module.graph.consult(file)
    return home?.identifiers.get(name)?.map(parentOf) ?? []
  })
  return [...seen, ...typed].filter((error) => changes(error, key))
}

/** The value whose member is read, in `value.key` or `const { key } = value`. */
function readBy(read: Node): Node | undefined {
  if (isMember(read)) return read.object
  return parentOf(read)?.type === "ObjectPattern" ? destructured(read) : undefined
}

const readsIn = (module: Module, key: Key): Array<Node> =>
  (module.identifiers.get(key) ?? []).flatMap((name) => {
    const read = parentOf(name) as Node
    return (keyOf(read) === key && readBy(read)) || []
  })

const printedIn = (module: Module): Array<Node> => descendantsOf(module.program).flatMap(printedBy)

const readHere = perModule((module): Readonly<Record<Key, ReadonlySet<Node>>> => {
  const printed = printedIn(module).flatMap(classesOf)
  const read = (key: Key): Set<Node> =>
    new Set([...printed, ...readsIn(module, key).flatMap((value) => errorsBehind(value, key))])
  return { message: read("message"), name: read("name") }
})

const readsNames = inProject(/\b(err|error|[a-z]\w*Error|exception|failure|cause)\)?\??\.name\b/)

function keepMembers(error: Class, use: Context): Part | undefined {
  const module = moduleOf(error)
  const members: Array<Part> = []
  if (changes(error, "name")) {
    if (readsNames(module) || readHere(module).name.has(error))
      members.push([newLine(1), "static {", newLine(2), code`this.prototype.name = ${tagOf(error)}`, newLine(1), "}"])
    else use.note("error-names")
  }
  if (changes(error, "message")) {
    const helper = readHere(module).message.has(error) && helperIfFaithful(use, "describeFields", emptyMessage)
    const head = isTypeScript(module.file) ? "override get message(): string {" : "get message() {"
    if (helper) members.push([newLine(1), head, newLine(2), code`return ${helper}(this)`, newLine(1), "}"])
    else use.note("tagged-classes")
  }
  const { body } = error
  return members.length === 0
    ? undefined
    : patch(error, [[at(rangeOf(body).start + 1), [members, body.body.length === 0 ? newLine(0) : ""]]])
}

const emptyMessage = 'A tagged error without a `message` field now has the message ""; v3 printed its fields.'

function reviewRead(read: Node, use: Context): undefined {
  const key = keyOf(read) as Key
  const value = readBy(read)
  const module = moduleOf(read)
  if (!value || (key === "name" && readsNames(module))) return
  const names = errorsBehind(value, key).flatMap((error) =>
    moduleOf(error) === module || readHere(moduleOf(error))[key].has(error) ? [] : (error.id?.name ?? "the class")
  )
  if (names.length === 0) return
  const listed = [...new Set(names)].join(", ")
  use.review(
    key === "message"
      ? {
          message: emptyMessage,
          fix: `Give ${listed} a \`message\` field or getter, or print the fields here.`,
          oncePerDeclaration: true
        }
      : { message: `v4 names ${listed} after its identifier; v3 named it after its tag.`, fix: "Read `_tag`." }
  )
}

export const taggedErrors: ReadonlyArray<SyntaxRule> = [
  onSyntax(["ClassDeclaration", "ClassExpression"], {
    api: "Schema.TaggedError",
    becomes:
      "If its file reads the `message` of an error without that field, a getter prints the fields as before. If the project reads the `name` of errors, one with another identifier sets it back to the tag",
    rewrite: keepMembers
  }),
  onSyntax(["MemberExpression", "OptionalMemberExpression", "ObjectProperty"], {
    api: "error message",
    becomes: "A `review` finding where another file reads that `message` or `name`",
    keys: ["message", "name"],
    rewrite: reviewRead
  })
]
