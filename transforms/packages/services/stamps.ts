// `createdAt: undefined` had v3 stamp a row as it was encoded. v4 stamps in `make`, and rejects the `undefined`.
import {
  closest,
  code,
  constantOf,
  expectedTypeOf,
  isCall,
  isFunction,
  isMember,
  isNamed,
  keyOf,
  memo,
  type Node,
  type NodeOf,
  onSyntax,
  outermost,
  parentOf,
  type SyntaxRule,
  textOf
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { projectMentions } from "../errors/family.js"

const declaring = memo((key: string) => new RegExp(`\\b${key}: *\\w+\\.(DateTime(Insert|Update)|Date\\w*WithNow)`))

/** `make` fills the field, and so does the repository that a helper builds. */
function isFilledLater(row: Node, isFaithful: boolean): boolean {
  const holder = parentOf(outermost(row))
  if (!isCall(holder) || !isMember(holder.callee)) return false
  const method = keyOf(holder.callee) ?? ""
  if (!isFaithful || !/^(insert|update)(Void)?$/.test(method)) return method === "make"
  return knownTypeOf(holder.callee.object)?.has("insertVoid") ?? true
}

/** It is given to a function that was built from `X.insert` or `X.update`, as an encoder or a query is. */
function goesToVariant(row: Node): boolean {
  const holder = parentOf(outermost(row))
  const made = isCall(holder) ? constantOf(holder.callee) : undefined
  return isCall(made) && /^[\w$.]+\((\{\s*Request: )?[A-Z][\w$.]*\.(insert|update)\b/.test(textOf(made))
}

function isInEffectGenerator(node: Node): boolean {
  const fn = closest(node, isFunction)
  const holder = fn && parentOf(fn)
  return !!fn?.generator && !fn.async && isCall(holder)
}

const mayBeStamp = (node: NodeOf<"ObjectProperty">): boolean => {
  const key = isNamed(node.value, "undefined") ? keyOf(node) : undefined
  return key !== undefined && /^\w+$/.test(key) && projectMentions(node, declaring(key))
}

export const undefinedStamp: SyntaxRule = onSyntax(["ObjectProperty"], {
  api: "undefined for a model's timestamp",
  becomes: "`Model.Override` of the present time, unless the row goes to `make` or to a repository",
  within: ["ObjectExpression"],
  when: mayBeStamp,
  rewrite: (node, use) => {
    const row = parentOf(node) as Node
    if (isFilledLater(row, use.options.prefer === "faithful")) return undefined
    const expected = goesToVariant(row) ? '"Override"' : expectedTypeOf(node.value)?.text()
    if (expected === undefined || expected === "any")
      return void use.review({
        message: "If this is a model's timestamp, v4 no longer sets it when the row is encoded.",
        fix: "Build the row with the variant's `make`, as `User.insert.make({ ... })`."
      })
    if (!expected.includes('"Override"')) return undefined
    const isGenerator = isInEffectGenerator(node)
    if (!isGenerator) use.note("model-stamps")
    return code`${node.key}: effect/schema/Model.Override(${isGenerator ? "yield* DateTime.now" : "DateTime.nowUnsafe()"})`
  }
})
