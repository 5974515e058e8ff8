import { memo } from "../memo.js"
import { isCall, keyOf, type Node } from "../parse/nodes.js"
import type { Inspection, MethodRule, OperatorRule, PlainRule, Rules, SyntaxRule, TransformDefinition } from "./transform.js"

export interface Owned<Entry> {
  readonly transform: TransformDefinition
  readonly rule: Entry
}

type SyntaxRules = ReadonlyArray<Owned<SyntaxRule>>

/** The rules of one pass, indexed for dispatch. It holds those that are switched off too: they still own their API. */
export interface Rulebook {
  readonly transforms: ReadonlyArray<TransformDefinition>
  readonly values: ReadonlyMap<string, Owned<PlainRule>>
  readonly operators: ReadonlyMap<string, Owned<OperatorRule>>
  readonly types: ReadonlyMap<string, Owned<PlainRule>>
  readonly methods: ReadonlyMap<string, Owned<MethodRule>>
  /** Those whose `on`, `keys` and `within` fit the node, in order. */
  readonly syntaxFor: (node: Node, parent: Node | undefined) => SyntaxRules
  readonly fallbackFor: (api: string, isType: boolean) => Owned<Inspection> | undefined
}

const selectingKeyOf = (node: Node): string | undefined =>
  node.type === "StringLiteral" ? node.value : keyOf(isCall(node) ? node.callee : node)

function indexSyntax(transforms: ReadonlyArray<TransformDefinition>): Rulebook["syntaxFor"] {
  const all = transforms.flatMap((transform) => (transform.syntax ?? []).map((rule) => ({ transform, rule })))
  const forTypes = memo((type: Node["type"]) =>
    memo((parentType: Node["type"]) => {
      const fitting = all.filter(({ rule }) => rule.on.includes(type) && rule.within?.includes(parentType) !== false)
      const withKey = (key: string | undefined): SyntaxRules =>
        fitting.filter(({ rule }) => rule.keys?.some((each) => each === key) !== false)
      const keys = fitting.flatMap(({ rule }) => rule.keys ?? [])
      return { byKey: new Map<string | undefined, SyntaxRules>(keys.map((key) => [key, withKey(key)])), otherwise: withKey(undefined) }
    })
  )
  return (node, parent) => {
    const { byKey, otherwise } = forTypes(node.type)(parent?.type ?? "File")
    return (byKey.size > 0 && byKey.get(selectingKeyOf(node))) || otherwise
  }
}

function indexFallback(transforms: ReadonlyArray<TransformDefinition>): Rulebook["fallbackFor"] {
  const transform = transforms.find(({ fallback }) => fallback)
  const answers = memo((isType: boolean) =>
    memo((api: string) => {
      const rule = transform?.fallback?.(api, isType)
      return transform && rule && { transform, rule }
    })
  )
  return (api, isType) => answers(isType)(api)
}

export function createRulebook(transforms: ReadonlyArray<TransformDefinition>): Rulebook {
  const index = <Entry>(
    pick: (transform: TransformDefinition) => Rules<Entry> | undefined
  ): Map<string, Owned<Entry>> => {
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
    transforms,
    values: index((transform) => transform.rules),
    operators: index((transform) => transform.operators),
    types: index((transform) => transform.types),
    methods: index((transform) => transform.methods),
    syntaxFor: indexSyntax(transforms),
    fallbackFor: indexFallback(transforms)
  }
}
