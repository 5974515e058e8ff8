// A resolver was an Effect of something with `execute`. In v4 it is a plain RequestResolver, for `SqlResolver.request`.
import {
  call,
  calleeApiOf,
  callOf,
  code,
  constantOf,
  constantValueOf,
  type Context,
  isCall,
  isMember,
  keyOf,
  type Member,
  type Node,
  object,
  objectLiteral,
  onSyntax,
  ownerOf,
  parentOf,
  type Part,
  type PlainRule,
  reference,
  type SyntaxRule,
  unwrap,
  usesOf
} from "../../../src/kit/index.js"
import { editedOptions } from "../platform/forms.js"

export const RESOLVER = "@effect/sql/SqlResolver"
const NEW = "effect/sql/SqlResolver"

/** What turns v4's failure for a missing row into v3's result. */
const ifMissing: Readonly<Record<string, string>> = {
  findById: "Effect.catchNoSuchElement",
  grouped: 'Effect.catchTag("NoSuchElementError", () => Effect.succeed([]))'
}

function kindOf(node: Node | null | undefined): string | undefined {
  const api = node && isCall(node) && node.arguments.length === 2 ? calleeApiOf(node) : undefined
  return api?.startsWith(`${RESOLVER}.`) ? api.slice(RESOLVER.length + 1) : undefined
}

/** `const r = yield* SqlResolver.f(...)`, where nothing but `r.execute` follows. */
function isOnlyExecuted(node: Node | undefined): boolean {
  const holder = node?.type === "YieldExpression" && kindOf(node.argument) ? parentOf(node) : undefined
  if (holder?.type !== "VariableDeclarator" || holder.id.type !== "Identifier") return false
  return usesOf(holder.id).every((name) => isMember(parentOf(name)) && keyOf(parentOf(name) as Node) === "execute")
}

function resolverFrom(made: Node, use: Context): Part | undefined {
  const bag = isCall(made) ? made.arguments[1] : undefined
  const edited = editedOptions(use, bag, {
    withContext: (value) => {
      if (constantValueOf(value) !== false)
        use.review({
          message:
            "v4 takes the services of `execute` from each request, not from the place where the resolver is made.",
          fix: "Provide them inside `execute`, or to the callers."
        })
      return null
    }
  })
  return bag && call(`${NEW}.${kindOf(made)}`, objectLiteral(bag) ? (edited ?? bag) : bag)
}

function executing(resolver: Part, kind: string): Part {
  const request = call(`${NEW}.request`, resolver)
  return ifMissing[kind] ? call(reference("flow"), request, ifMissing[kind]) : request
}

const withExecute = (resolver: Part, kind: string): Part => object([code`execute: ${executing(resolver, kind)}`], true)

export const resolverRule: PlainRule = {
  becomes:
    "The same without its name, and `SqlResolver.request` for `execute`. A missing row is still `None`, or an empty group",
  rewrite: (use) => {
    const kind = kindOf(use.node)
    if (kind === undefined)
      return use.manual({
        message: "v4 takes no name, and returns a RequestResolver, not an Effect.",
        fix: "Pass the options alone, and call `SqlResolver.request(input, resolver)`."
      })
    const resolver = resolverFrom(use.node, use)
    return resolver && call("Effect.succeed", withExecute(resolver, kind))
  }
}

const sourceOf = (member: Node): Node | undefined => {
  const owner = ownerOf(member)
  return owner?.type === "Identifier" ? unwrap(constantOf(owner)) : undefined
}

export const resolverSyntax: ReadonlyArray<SyntaxRule> = [
  onSyntax(["YieldExpression"], {
    api: "yield* of a SqlResolver",
    becomes: "The resolver itself, if the code only calls its `execute`, or else an object with that function",
    isCertain: true,
    when: (node) => kindOf(node.argument) !== undefined,
    rewrite: (node, use) => {
      const resolver = resolverFrom(node.argument as Node, use)
      return !resolver || isOnlyExecuted(node) ? resolver : withExecute(resolver, kindOf(node.argument) ?? "")
    }
  }),
  onSyntax(["CallExpression", "MemberExpression"], {
    api: "SqlResolver's execute",
    becomes: "`SqlResolver.request(input, resolver)`",
    keys: ["execute"],
    isCertain: true,
    when: (node) =>
      isCall(node) ? isOnlyExecuted(sourceOf(node.callee)) : !callOf(node) && isOnlyExecuted(sourceOf(node)),
    rewrite: (node) => {
      const member = (isCall(node) ? node.callee : node) as Member
      const source = sourceOf(member)
      const kind = kindOf(source?.type === "YieldExpression" ? source.argument : undefined) ?? ""
      if (!isCall(node)) return executing(member.object, kind)
      const request = call(`${NEW}.request`, node.arguments[0] ?? "undefined", member.object)
      return ifMissing[kind] ? code`${request}.pipe(${ifMissing[kind]})` : request
    }
  })
]
