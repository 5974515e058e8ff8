import {
  argumentRange,
  type Call,
  call,
  callOf,
  closest,
  code,
  type Context,
  definitionOf,
  hole,
  isCall,
  isClass,
  isLaidOutInLines,
  isMember,
  isTypeScript,
  keyOf,
  list,
  type Member,
  moduleOf,
  type Node,
  object,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  quoted,
  rangeOf,
  sequence,
  standingFor,
  typeArgumentsOf,
  verbatim
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hiddenArguments } from "./old-api/define.js"
import { inOldPackage, oldCalleeOf } from "./old-api/names.js"
import { classFactsOf, keysOf } from "./reading/classes.js"
import { codecOptions } from "./reading/codec-options.js"
import { sharedCallback } from "./reading/failing-callbacks.js"
import { isBefore, mayBeBefore } from "./releases/release.js"
import { oldUsesIn } from "./releases/uses.js"

/** The name of the class or variable that `base` is the base of. */
function declaredName(base: Node): string | undefined {
  const holder = parentOf(outermost(base))
  if (isClass(holder) && !holder.id) return declaredName(holder)
  const id = isClass(holder) || holder?.type === "VariableDeclarator" ? holder.id : undefined
  return id?.type === "Identifier" ? id.name : undefined
}

function identifierOf(factory: Call): string {
  const [self] = typeArgumentsOf(factory)
  const written =
    self?.type === "TSTypeReference" && self.typeName.type === "Identifier" ? self.typeName.name : undefined
  return declaredName(callOf(factory) ?? factory) ?? written ?? "Anonymous"
}

const typeArgumentsIn = (factory: Call): Part => factory.typeParameters ?? ""
const argumentsIn = (node: Call): Part => code`(${hole(argumentRange(node))})`

/** `name<Self>("Self")`. Until 0.35 there was one call and no `Self`; until 0.63, no identifier. */
function head(name: Part, factory: Call, isSingleCall: boolean, context: Context): Part {
  if (factory.arguments.length > 0 && !isSingleCall)
    return sequence(name, typeArgumentsIn(factory), argumentsIn(factory))
  const identifier = identifierOf(factory)
  const needsSelf = isSingleCall && isTypeScript(moduleOf(factory).file)
  if (needsSelf && !isClass(parentOf(outermost(factory))))
    context.review({
      message: "A class schema now needs its own type as `Self`, and no class extends this one directly.",
      fix: "Declare it as `class Name extends ... {}`."
    })
  return sequence(
    name,
    needsSelf ? verbatim(`<${identifier}>`) : typeArgumentsIn(factory),
    code`(${quoted(identifier)})`
  )
}

function classFactory(factory: Call, context: Context): Part | undefined {
  if (factory.arguments.length === 0) return head(factory.callee, factory, false, context)
  const [first] = factory.arguments
  const isSingleCall = !callOf(factory) && first?.type !== "StringLiteral" && isBefore(context, "0.36")
  return isSingleCall ? sequence(head(factory.callee, factory, true, context), argumentsIn(factory)) : undefined
}

const METHODS: Readonly<Record<string, string>> = {
  extend: "extend",
  transform: "transformOrFail",
  transformFrom: "transformOrFailFrom",
  transformOrFail: "transformOrFail",
  transformOrFailFrom: "transformOrFailFrom"
}

function subclass(node: Call, context: Context): Part | undefined {
  const factory = isCall(node.callee) ? node.callee : node
  const { callee } = factory
  const name = keyOf(callee) ?? ""
  const isSingleCall = factory === node
  if (!isMember(callee) || !Object.hasOwn(METHODS, name) || (isSingleCall && callOf(node))) return undefined
  const base = definitionOf(callee) === callee ? classFactsOf(callee.object) : undefined
  const [fields, decode, encode, ...annotations] = node.arguments
  if (!base || !fields || (isSingleCall && (fields.type === "StringLiteral" || !isBefore(context, "0.36"))))
    return undefined
  const lacksIdentifier = isSingleCall || factory.arguments.length === 0
  const isPositional = decode && encode && definitionOf(decode).type !== "ObjectExpression"
  if (!lacksIdentifier && !isPositional) return undefined
  const repeated = keysOf(fields).filter((key) => base.keys.includes(key))
  if (repeated.length > 0)
    context.manual({
      message: `A subclass can no longer replace a field of its base: ${repeated.join(", ")}.`,
      fix: "Declare it with `Schema.Class`, from `{ ...Base.fields, ...changes }`."
    })
  const owner = hole({ start: rangeOf(callee).start, end: rangeOf(callee.property).start })
  const start = head([owner, METHODS[name] ?? name], factory, isSingleCall, context)
  if (!isPositional) return sequence(start, argumentsIn(node))
  const adapt = (callback: Node): Part => (name.includes("OrFail") ? callback : sharedCallback(callback))
  const parts = [fields, codecOptions([decode, encode], adapt), ...annotations]
  return sequence(start, list("(", parts, ")", isLaidOutInLines(fields)))
}

/** `A.schema()`, `A.schemaStruct()` and `A.struct`. */
function classMember(node: Call | Member, context: Context): Part | undefined {
  const member = isCall(node) ? node.callee : node
  const name = keyOf(member) ?? ""
  const isOld = isCall(node) ? /^schema(Struct)?$/.test(name) : name === "struct"
  const facts = isOld && isMember(member) && mayBeBefore(context, "0.64") ? classFactsOf(member.object) : undefined
  // The member may be the class's own.
  if (!facts || !isMember(member) || definitionOf(member) !== member) return undefined
  if (name === "schema") return member.object
  if (!facts.isTransformed) return call("Schema.Struct", code`${member.object}.fields`)
  return context.manual({
    message: "Classes no longer expose their struct, and this one also has a transformation.",
    fix: "Declare the struct and its transformation as a schema of their own."
  })
}

function ownMake(member: Node, context: Context): undefined {
  const owner = keyOf(member) === "make" && "static" in member && member.static ? closest(member, isClass) : undefined
  if (!owner || !mayBeBefore(context, "0.68") || !classFactsOf(owner) || oldUsesIn(moduleOf(owner)).length === 0) return
  context.review({
    message: "Class schemas now have a static `make`, which this one overrides; the compiler may reject its type.",
    fix: "Rename it, or remove it if it only calls the constructor."
  })
}

function taggedRequest(node: Call): Part | undefined {
  const [tag, failure, success, payload, ...annotations] = node.arguments
  if (!tag || !failure || !success || !payload || oldCalleeOf(definitionOf(node.callee)) !== "Schema.TaggedRequest")
    return undefined
  const entries = Object.entries({ failure, success, payload }).map(([key, value]) =>
    standingFor(value, code`${key}: ${value}`)
  )
  return call(node.callee, tag, object(entries, true), ...annotations)
}

export default defineLegacy({
  id: "legacy-classes",
  summary: "Gives classes an identifier, and TaggedRequest its object of schemas",
  rules: {
    "Schema.Class": {
      becomes: '`Schema.Class<Self>("Self")(fields)`',
      example: writtenFor("0.60.7", "class User extends Schema.Class<User>()({ name: Schema.string }) {}"),
      rewrite: (use) => {
        if (isCall(use.node)) return classFactory(use.node, use)
        return isBefore(use, "0.64") ? hiddenArguments(use, 'Schema.Class<Self>("Self")') : undefined
      }
    },
    "Schema.TaggedRequest": {
      becomes: "Before 0.69, a `manual` finding where it is not called",
      rewrite: (use) =>
        !use.isCalled && isBefore(use, "0.69")
          ? hiddenArguments(use, "Schema.TaggedRequest<Self>()(tag, { failure, success, payload })")
          : undefined
    }
  },
  syntax: [
    onSyntax(["CallExpression"], {
      api: inOldPackage("Schema.Class.extend"),
      becomes:
        "`.extend` and `.transformOrFail` get an identifier; `.transform(fields, decode, encode)` becomes `.transformOrFail(fields, { decode, encode })`",
      differs: "A subclass can no longer replace a field of its base, which is a `manual` finding.",
      rewrite: subclass
    }),
    onSyntax(["CallExpression", "MemberExpression"], {
      api: inOldPackage("Schema.Class.struct"),
      becomes: "`A.struct` and `A.schemaStruct()` become `Schema.Struct(A.fields)`; `A.schema()` becomes `A`",
      rewrite: classMember
    }),
    onSyntax(["ClassMethod", "ClassProperty"], {
      api: inOldPackage("Schema.Class.make"),
      becomes: "Before 0.68, a class's own `static make` is a `review` finding",
      rewrite: ownMake
    }),
    onSyntax(["CallExpression"], {
      api: inOldPackage("Schema.TaggedRequest"),
      becomes: "`(tag, { failure, success, payload })`",
      example: writtenFor(
        "0.68.27",
        'class Get extends Schema.TaggedRequest<Get>()("Get", Schema.String, Schema.Number, { id: Schema.Int }) {}'
      ),
      rewrite: taggedRequest
    })
  ]
})
