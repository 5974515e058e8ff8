// The part of the `classes` transform that looks at `new`, `make` and `super` calls.
import {
  bindingOf,
  closest,
  code,
  constantOf,
  type Context,
  definitionOf,
  descendantsOf,
  importsLibrary,
  isCall,
  isClass,
  isFunction,
  isMember,
  isNamed,
  keyOf,
  literalOf,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  patch,
  soleResultOf,
  type SyntaxRule,
  textOf,
  usesOf,
  valueOf
} from "../../../src/kit/index.js"
import { optionIn } from "../../effect/shapes/api-shapes.js"
import { shapeOf } from "../../effect/shapes/shapes.js"
import { askNature, natureOf } from "../../effect/values/nature.js"
import { nodesRunBy } from "./callees.js"

/** What `new X(...)`, `X.make(...)` or `super(...)` constructs. */
export function constructed(call: Node | undefined): Node | undefined {
  if (call?.type === "NewExpression") return call.callee
  if (!isCall(call)) return undefined
  if (call.callee.type === "Super") return closest(call, isClass)
  return isMember(call.callee) && keyOf(call.callee) === "make" ? call.callee.object : undefined
}

/** What a call of `(...args) => new X(...args)` constructs. */
function constructedThrough(call: Node): Node | undefined {
  const fn = isCall(call) ? definitionOf(call.callee) : undefined
  if (!isFunction(fn) || fn.params[0]?.type !== "RestElement") return undefined
  const inner = soleResultOf(fn)
  const [passed] = inner && "arguments" in inner ? inner.arguments : []
  const isPassedOn = passed?.type === "SpreadElement" && usesOf(fn.params[0].argument).includes(passed.argument)
  return isPassedOn ? constructed(inner) : undefined
}

/** The schema that takes `node` as its constructor options, directly or through a name. */
function optionsOf(node: Node): Array<Node> {
  const whole = outermost(node)
  const holder = parentOf(whole)
  if (holder?.type === "VariableDeclarator" && holder.init === whole) return usesOf(holder.id).flatMap(optionsOf)
  const target =
    holder && "arguments" in holder && holder.arguments[1] === whole
      ? (constructedThrough(holder) ?? constructed(holder))
      : undefined
  return target ? [target] : []
}

function disableValidation(property: NodeOf<"ObjectProperty">, use: Context): Part | undefined {
  const targets = optionsOf(parentOf(property) as Node)
  const natures = targets.map((target) => natureOf(target) ?? askNature(target))
  if (natures.includes("schema")) {
    use.note("skipped-checks")
    return code`disableChecks: ${property.value}`
  }
  if ((natures.length > 0 && !natures.includes(undefined)) || !importsLibrary(moduleOf(property))) return undefined
  return use.manual({
    message: "v4 ignores `disableValidation`, and it is not clear that this goes to a schema's constructor.",
    fix: "If it does, write `disableChecks`."
  })
}

const isConstructor = (node: Node): node is NodeOf<"ClassMethod"> =>
  node.type === "ClassMethod" && node.kind === "constructor"

function passesPropsThrough({ params: [first] }: NodeOf<"ClassMethod">, props: Node | undefined): boolean {
  return first?.type === "Identifier" && isNamed(props, first.name) && usesOf(first).length === 1
}

const isSuperCall = (node: Node): node is NodeOf<"CallExpression"> =>
  node.type === "CallExpression" && node.callee.type === "Super"

/** v3's `make` only called the constructor. v4's first checks its argument against the fields. */
function takesOtherProps(owner: Node): boolean {
  if (!isClass(owner) || shapeOf(owner)?.form !== "class") return false
  const constructor = owner.body.body.find(isConstructor)
  const [props] = (constructor && descendantsOf(constructor.body).find(isSuperCall))?.arguments ?? []
  if (!constructor || !props || props.type === "SpreadElement") return false
  return !passesPropsThrough(constructor, props) && !owner.body.body.some((member) => keyOf(member) === "make")
}

/** On decode and `make`, v4 hands the finished props along in the options, and would prefer them to edited ones. */
function superCall(call: NodeOf<"CallExpression">): Part | undefined {
  const [props, options] = call.arguments
  const constructor = closest(call, isConstructor)
  const owner = closest(call, isClass)
  if (!props || options?.type !== "Identifier" || !owner || shapeOf(owner)?.form !== "class") return undefined
  const passesThrough = constructor && passesPropsThrough(constructor, props)
  return passesThrough ? undefined : patch(call, [[options, code`{ disableChecks: ${options}?.disableChecks }`]])
}

/** One that nothing else reads, so that no test can have narrowed it. */
function isOptionalParameter(name: Node): boolean {
  const id = name.type === "Identifier" ? bindingOf(name)?.id : undefined
  return id?.type === "Identifier" && id.optional === true && usesOf(id).length === 1
}

const READS_ERROR = /\.(message|issue|_tag|name)\b|ParseError|\bString\(/

function reviewCatch(attempt: Node | undefined, handler: Node | undefined, use: Context): undefined {
  if (!attempt || !handler || !READS_ERROR.test(textOf(handler))) return
  const isThrown = (node: Node): boolean => parentOf(node)?.type === "ThrowStatement"
  const made = nodesRunBy(attempt).find((node) => {
    const target = constructed(node)
    return target !== undefined && !isThrown(node) && shapeOf(target) !== undefined
  })
  if (!made) return
  use.review(
    {
      message:
        'If this fails, it now throws a plain Error that says "Schema validation failed", and the `catch` looks at it.',
      fix: "The issue is its `.cause`, and `new Schema.SchemaError(issue)` has the details."
    },
    made
  )
}

export const constructorCalls: ReadonlyArray<SyntaxRule> = [
  onSyntax(["TryStatement"], {
    api: "class constructor",
    becomes: "A `review` finding where a `catch` looks at what `make` or `new` throws",
    rewrite: ({ block, handler }, use) => reviewCatch(block, handler?.param ? handler.body : undefined, use)
  }),
  onSyntax(["ObjectProperty", "ObjectMethod"], {
    api: "class constructor",
    becomes: "The same finding for the `catch` of `Effect.try` and its kin",
    keys: ["catch"],
    within: ["ObjectExpression"],
    rewrite: (entry, use) => {
      const handler = valueOf(entry)
      const takesError = isFunction(handler) && handler.params.length > 0
      return reviewCatch(optionIn(parentOf(entry), "try"), takesError ? handler.body : undefined, use)
    }
  }),
  onSyntax(["ObjectProperty"], {
    api: "disableValidation",
    becomes: "`disableChecks`",
    differs: "Only checks are skipped: a value of the wrong type still throws.",
    example: 'Schema.NonEmptyString.make("", { disableValidation: true })',
    isCertain: true,
    keys: ["disableValidation"],
    within: ["ObjectExpression"],
    rewrite: disableValidation
  }),
  onSyntax(["BooleanLiteral"], {
    api: "disableValidation",
    becomes: "`true` as a constructor's second argument becomes `{ disableChecks: true }`",
    example: 'Schema.NonEmptyString.make("", true)',
    isCertain: true,
    when: (flag) => parentOf(flag)?.type !== "VariableDeclarator" && optionsOf(flag).some(shapeOf),
    rewrite: (flag, use) => {
      use.note("skipped-checks")
      return `{ disableChecks: ${String(literalOf(flag))} }`
    }
  }),
  onSyntax(["CallExpression"], {
    api: "class constructor",
    becomes: "A constructor that edits its props passes on only `{ disableChecks }`, so that the edit is kept",
    when: isSuperCall,
    rewrite: superCall
  }),
  onSyntax(["CallExpression"], {
    api: "schema.make",
    becomes: "`.make({})` for the `.make()` of a struct or record, and `props ?? {}` for an optional parameter",
    example: "Schema.Struct({ a: Schema.optional(Schema.String) }).make()",
    isCertain: true,
    keys: ["make"],
    when: (call) =>
      (!call.arguments[0] || isNamed(call.arguments[0], "undefined") || isOptionalParameter(call.arguments[0])) &&
      isMember(call.callee) &&
      /^(struct|record)$/.test(shapeOf(call.callee.object)?.form ?? ""),
    rewrite: (call) => {
      const [props] = call.arguments
      if (!props) return code`${call.callee}({})`
      return patch(call, [[props, isOptionalParameter(props) ? code`${props} ?? {}` : "{}"]])
    }
  }),
  onSyntax(["CallExpression"], {
    api: "class constructor",
    becomes: "`TheClass.make(x)` becomes `new TheClass(x)` if the class has a constructor that takes other props",
    keys: ["make"],
    rewrite: (call) => {
      const target = constructed(call)
      if (!target || !/^(Identifier|MemberExpression)$/.test(target.type) || !takesOtherProps(constantOf(target)))
        return undefined
      return patch(call, [[call.callee, code`new ${target}`]])
    }
  })
]
