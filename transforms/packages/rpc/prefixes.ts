// A v3 client nested the requests whose tags have a prefix. A v4 client has each under its whole tag.
import {
  calleeApiOf,
  constantOf,
  isMember,
  keyOf,
  member,
  memo,
  moduleOf,
  type Node,
  onSyntax,
  parentOf,
  type SyntaxRule,
  textOf,
  unwrap
} from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"

const PREFIX = /\b(?:make|prefix)\(\s*["'`]([\w$-]+)\./g

const prefixesOf = memo(
  (texts: ReadonlyMap<string, string>) =>
    new Set(
      [...texts.values()]
        .filter((text) => text.includes("@effect/rpc"))
        .flatMap((text) => Array.from(text.matchAll(PREFIX), ([, prefix]) => prefix))
    )
)

function mayBePrefix(node: Node): boolean {
  const prefixes = prefixesOf(moduleOf(node).graph.host.texts)
  return prefixes.size > 0 && prefixes.has(keyOf(node))
}

function isMadeHere(client: Node): boolean {
  const source = unwrap(constantOf(client))
  const made = source.type === "YieldExpression" && source.argument ? calleeApiOf(source.argument) : undefined
  return /^@effect\/rpc\/Rpc(Client\.make|Test\.makeClient)$/.test(made ?? "")
}

const isTypedAsGroup = (node: Node): boolean => {
  const type = knownTypeOf(node)
  return !!type && apiOfType(type)?.startsWith("@effect/rpc/RpcClient.") === true
}

const isNested = (node: Node): boolean =>
  isMember(node) && mayBePrefix(node) && (isMadeHere(node.object) || isTypedAsGroup(node))

const flat = {
  message: "A v4 client has each request under its whole tag, and no object for a prefix.",
  fix: 'Write `client["prefix.Name"]`.'
}

export const prefixRules: ReadonlyArray<SyntaxRule> = [
  onSyntax(["MemberExpression"], {
    api: "a client's prefixed request",
    becomes: '`client["user.Get"]` for `client.user.Get`',
    when: (node) => isNested(node.object) && keyOf(node) !== undefined,
    rewrite: (node) =>
      isMember(node.object) ? member(node.object.object, `${keyOf(node.object)}.${keyOf(node)}`) : undefined
  }),
  onSyntax(["MemberExpression", "ObjectProperty"], {
    api: "a client's prefix",
    becomes: "Taken by itself, a `manual` finding",
    when: (node) => {
      if (!mayBePrefix(node)) return false
      if (node.type === "ObjectProperty") return parentOf(node)?.type === "ObjectPattern" && isTypedAsGroup(node.value)
      return isNested(node) || (!knownTypeOf(node) && /client$/i.test(textOf(node.object)))
    },
    rewrite: (_, use) => use.manual(flat)
  })
]
