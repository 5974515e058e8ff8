import type { MethodRule, OperatorRule, PlainRule, Rules, SyntaxRule, TransformDefinition } from "./transform.js"

export interface Owned<Entry> {
  readonly transform: TransformDefinition
  readonly rule: Entry
}

/** The rules of one pass, indexed for dispatch. It holds those that are switched off too: they still own their API. */
export interface Rulebook {
  readonly transforms: ReadonlyArray<TransformDefinition>
  readonly values: ReadonlyMap<string, Owned<PlainRule>>
  readonly operators: ReadonlyMap<string, Owned<OperatorRule>>
  readonly types: ReadonlyMap<string, Owned<PlainRule>>
  readonly methods: ReadonlyMap<string, Owned<MethodRule>>
  readonly syntax: ReadonlyMap<string, ReadonlyArray<Owned<SyntaxRule>>>
  readonly fallback: TransformDefinition | undefined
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
  const syntax = new Map<string, Array<Owned<SyntaxRule>>>()
  for (const transform of transforms) {
    for (const rule of transform.syntax ?? []) {
      for (const type of rule.on) syntax.set(type, [...(syntax.get(type) ?? []), { transform, rule }])
    }
  }
  return {
    transforms,
    values: index((transform) => transform.rules),
    operators: index((transform) => transform.operators),
    types: index((transform) => transform.types),
    methods: index((transform) => transform.methods),
    syntax,
    fallback: transforms.find((transform) => transform.fallback)
  }
}
