// Which of the brands in a trial a newtype, or a place in the code, has to do with.
import { ts } from "ts-morph"
import type { Newtype, Types } from "../compiler/types.js"
import type { Brand } from "../declarations/site.js"

export class Lineup {
  private readonly byKey: ReadonlyMap<string | undefined, Brand>
  private readonly factories: ReadonlyArray<Brand>
  /** By file, the brands for which a bound in it was widened. Its generic code sees them as a newtype without a key. */
  private readonly admitted = new Map<string, ReadonlyArray<Brand>>()

  constructor(
    private readonly brands: ReadonlyArray<Brand>,
    private readonly oldKeys: ReadonlySet<string>
  ) {
    this.factories = brands.filter(({ isFactory }) => isFactory)
    this.byKey = new Map(brands.flatMap((brand) => (brand.isFactory ? [] : [[brand.key, brand]])))
  }

  readonly isOurs = (key: string | undefined): boolean =>
    key === undefined || this.byKey.has(key) || (this.factories.length > 0 && !this.oldKeys.has(key))

  /** Whether it is certainly the key of a newtype in this trial. */
  isNewtype(key: string): boolean {
    return this.byKey.has(key) || this.oldKeys.has(key)
  }

  admit(file: string, name: string): void {
    const named = this.brands.filter((brand) => brand.name === name)
    this.admitted.set(file, [...new Set([...(this.admitted.get(file) ?? []), ...named])])
  }

  private behind(file: string, { key }: Newtype): ReadonlyArray<Brand> {
    const own = this.byKey.get(key)
    return own ? [own] : [...(key === undefined ? (this.admitted.get(file) ?? []) : []), ...this.factories]
  }

  nameOf(file: string, newtype: Newtype): string {
    const [brand] = this.behind(file, newtype)
    const declaredHere = (): Brand | undefined =>
      this.brands.find(({ sites }) => sites.some((site) => site.file === file))
    return this.byKey.get(newtype.key)?.name ?? newtype.key ?? (brand ?? declaredHere() ?? this.brands[0])?.name ?? ""
  }

  /** Those at `node` and right around it, each with the ones that it is stacked on, and those that `message` names. */
  suspectsAt(file: string, types: Types, node: ts.Node, message: string): Array<Brand> {
    const near = [node]
    const holders = ts.isSourceFile(node) ? [] : ts.isPropertyAccessExpression(node.parent) ? [node.parent] : [node]
    for (const holder of holders) ts.forEachChild(holder, (child) => void near.push(child))
    const expected = ts.isExpression(node) ? types.checker.getContextualType(node) : undefined
    const found = near.filter((each) => ts.isExpression(each) || ts.isTypeNode(each)).map((each) => types.at(each))
    const newtypes = [...found, ...(expected ? [expected] : [])]
      .flatMap((type) => types.layersOf(type).flat())
      .flatMap((member) => types.newtypeIn(member) ?? [])
    const words = new Set(message.split(/[^\w$]+/))
    const named = this.brands.filter(({ names }) => [...names].some((name) => words.has(name)))
    return [...new Set([...newtypes.flatMap((newtype) => this.behind(file, newtype)), ...named])]
  }
}
