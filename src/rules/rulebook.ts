import { memo } from "../support/memo.js"
import { isCall, keyOf, type Node } from "../parse/nodes.js"
import type { Inspection, MethodRule, OperatorRule, PlainRule, Rules, SyntaxRule, Transform } from "./transform.js"

export interface Owned<Entry> {
  readonly transform: Transform
  readonly rule: Entry
}

type SyntaxRules = ReadonlyArray<Owned<SyntaxRule>>

/** The rules of one pass, indexed for dispatch. It holds those that are switched off too: they still own their API. */
export interface Rulebook {
  readonly values: ReadonlyMap<string, Owned<PlainRule>>
  readonly operators: ReadonlyMap<string, Owned<OperatorRule>>
  readonly types: ReadonlyMap<string, Owned<PlainRule>>
  readonly methods: ReadonlyMap<string, Owned<MethodRule>>
  /** By the old name of a module, its new one. */
  readonly modules: ReadonlyMap<string, Owned<string>>
  /** Those whose `on`, `keys` and `within` fit the node, in order. */
  readonly syntaxFor: (node: Node, parent: Node | undefined) => SyntaxRules
  readonly fallbacksFor: (api: string, isType: boolean) => ReadonlyArray<Owned<Inspection>>
}

const selectingKeyOf = (node: Node): string | undefined =>
  node.type === "StringLiteral" ? node.value : keyOf(isCall(node) ? node.callee : node)

/** What to look up at a node: the rules for its key, or else those for any. */
interface Choice {
  readonly byKey: ReadonlyMap<string | undefined, SyntaxRules> | undefined
  readonly otherwise: SyntaxRules
}

function choiceAmong(rules: SyntaxRules): Choice {
  const withKey = (key: string | undefined): SyntaxRules =>
    rules.filter(({ rule }) => rule.keys?.includes(key as string) !== false)
  const keys = new Set(rules.flatMap(({ rule }) => rule.keys ?? []))
  return {
    byKey: keys.size > 0 ? new Map(Array.from(keys, (key) => [key, withKey(key)])) : undefined,
    otherwise: withKey(undefined)
  }
}

const NO_RULES: SyntaxRules = []

function indexSyntax(transforms: ReadonlyArray<Transform>): Rulebook["syntaxFor"] {
  const all = transforms.flatMap((transform) => (transform.syntax ?? []).map((rule) => ({ transform, rule })))
  const indexFor = (type: Node["type"]): { inside: Map<string | undefined, Choice>; elsewhere: Choice } => {
    const own = all.filter(({ rule }) => rule.on.includes(type))
    const choiceIn = (parent: string | undefined): Choice =>
      choiceAmong(own.filter(({ rule }) => rule.within?.some((each) => each === parent) !== false))
    const parents = new Set(own.flatMap(({ rule }) => rule.within ?? []))
    return {
      inside: new Map(Array.from(parents, (parent) => [parent, choiceIn(parent)])),
      elsewhere: choiceIn(undefined)
    }
  }
  const byType = new Map([...new Set(all.flatMap(({ rule }) => rule.on))].map((type) => [type, indexFor(type)]))
  return (node, parent) => {
    const index = byType.get(node.type)
    if (!index) return NO_RULES
    const { byKey, otherwise } = index.inside.get(parent?.type) ?? index.elsewhere
    return byKey?.get(selectingKeyOf(node)) ?? otherwise
  }
}

function indexFallback(transforms: ReadonlyArray<Transform>): Rulebook["fallbacksFor"] {
  const answers = memo((isType: boolean) =>
    memo((api: string) =>
      transforms.flatMap((transform) => {
        const rule = transform.fallback?.(api, isType)
        return rule ? { transform, rule } : []
      })
    )
  )
  return (api, isType) => answers(isType)(api)
}

function indexAll(transforms: ReadonlyArray<Transform>): Rulebook {
  const index = <Entry>(pick: (transform: Transform) => Rules<Entry> | undefined): Map<string, Owned<Entry>> => {
    const owners = new Map<string, Owned<Entry>>()
    for (const transform of transforms) {
      for (const [api, rule] of Object.entries(pick(transform) ?? {})) {
        const rival = owners.get(api)
        if (rival) throw new Error(`${rival.transform.id} and ${transform.id} both have a rule for ${api}`)
        owners.set(api, { transform, rule })
      }
    }
    return owners
  }
  return {
    values: index((transform) => transform.rules),
    operators: index((transform) => transform.operators),
    types: index((transform) => transform.types),
    methods: index((transform) => transform.methods),
    modules: index((transform) => transform.modules),
    syntaxFor: indexSyntax(transforms),
    fallbacksFor: indexFallback(transforms)
  }
}

let latest: { readonly transforms: ReadonlyArray<Transform>; readonly rulebook: Rulebook } | undefined

/** The last one is kept, for a caller that migrates many strings with the same transforms. */
export function createRulebook(transforms: ReadonlyArray<Transform>): Rulebook {
  const earlier = latest?.transforms
  if (!latest || earlier?.length !== transforms.length || transforms.some((each, index) => each !== earlier[index]))
    latest = { transforms, rulebook: indexAll(transforms) }
  return latest.rulebook
}
