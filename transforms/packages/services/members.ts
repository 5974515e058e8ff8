// Rules for members whose owner is known by its shape, as a class that extends a group or a toolkit has no type name.
import {
  apiOf,
  type Call,
  calleeApiOf,
  constantOf,
  isCall,
  isClass,
  ownerOf,
  unwrap,
  code,
  type Context,
  type Documented,
  isMember,
  keyOf,
  type Node,
  onSyntax,
  type Part,
  patch,
  type SyntaxRule
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"

interface Owner {
  /** Its module, which tells it where no type does. */
  readonly name: string
  /** The text of a project that may have one. */
  readonly hint: RegExp
  /** A property that tells it from others. Without one, the member's name is telling enough. */
  readonly has?: string
}

/** The library call that a value comes from, through constants, `yield*`, a class's base and chains of methods. */
function makerOf(node: Node, depth = 0): string {
  const source = unwrap(constantOf(node))
  const api = isCall(source) ? calleeApiOf(source) : apiOf(source)
  if (api?.startsWith("@effect/") || depth > 20) return api ?? ""
  const inner =
    source.type === "YieldExpression"
      ? source.argument
      : source.type === "TSTypeReference"
        ? source.typeName
        : isClass(source)
          ? source.superClass
          : isCall(source) &&
            (api === "Effect.provide" ? source.arguments[0] : isChained(source) && ownerOf(source.callee))
  return inner ? makerOf(inner, depth + 1) : ""
}

const isChained = ({ callee }: Call): boolean =>
  /^(pipe|set[A-Z]|add|annotate|middleware|prefix|merge)/.test(keyOf(callee) ?? "")

function isOwner({ name, hint, has }: Owner, node: Node): boolean {
  if (!projectMentions(node, hint)) return false
  if (has === undefined) return true
  return knownTypeOf(node)?.apparent().has(has) || makerOf(node).includes(`/${name}.`)
}

export const renamedMembers = (owner: Owner, names: Readonly<Record<string, string>>): SyntaxRule =>
  onSyntax(["MemberExpression", "OptionalMemberExpression"], {
    api: `${owner.name}'s ${Object.keys(names).join(", ")}`,
    becomes: Object.values(names)
      .map((name) => `\`${name}\``)
      .join(", "),
    keys: Object.keys(names),
    when: (node) => !node.computed && isOwner(owner, node.object),
    rewrite: (node) => patch(node, [[node.property, code`${names[keyOf(node) ?? ""] ?? ""}`]])
  })

export const onMethods = (
  owner: Owner,
  names: string,
  rule: Documented & { readonly rewrite: (call: Call, use: Context) => Part | undefined }
): SyntaxRule =>
  onSyntax(["CallExpression", "OptionalCallExpression"], {
    ...rule,
    api: `${owner.name}'s ${names.replaceAll(" ", ", ")}`,
    keys: names.split(" "),
    when: ({ callee }) => isMember(callee) && isOwner(owner, callee.object)
  })
