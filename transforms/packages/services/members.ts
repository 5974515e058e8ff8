// Rules for members whose owner is known by its shape, as a class that extends a group or a toolkit has no type name.
import {
  type Call,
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

export interface Owner {
  readonly name: string
  /** The text of a project that may have one. */
  readonly hint: RegExp
  /** A property that tells it from others. Without one, the member's name is telling enough. */
  readonly has?: string
}

const isOwner = ({ hint, has }: Owner, node: Node): boolean =>
  projectMentions(node, hint) && (has === undefined || knownTypeOf(node)?.apparent().has(has) === true)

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
