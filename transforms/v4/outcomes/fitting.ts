// Whether what a callback returns would also compile without `strict: false`. In doubt, the answer is no.
import {
  annotationOf,
  branchesOf,
  isFunction,
  keyOf,
  literalOf,
  type Node,
  returnsOf,
  type Type,
  typeOf
} from "../../../src/kit/index.js"

const isList = (type: Type): boolean => /^(Readonly)?Array$/.test(type.named()?.name ?? "")
/** Not `any`, which v3 also gives where it has lost track of a type that v4 knows. */
const isLoose = (type: Type): boolean => type.kind === "unknown"
const isRecordLike = (type: Type): boolean => type.kind === "object" && !isList(type) && type.signatures().length === 0
const isOptionalIn = (type: Type, key: string): boolean => type.text().split(/[\s{]/).includes(`${key}?:`)

function typeFits(given: Type | undefined, wanted: Type | undefined, depth = 0): boolean {
  if (!given || !wanted || depth > 6) return false
  if (isLoose(wanted) || given.kind === "any" || given.kind === "never") return true
  if (given.kind === "union") return given.members().every((member) => typeFits(member, wanted, depth))
  if (wanted.kind === "union") return wanted.members().some((member) => typeFits(given, member, depth))
  const text = wanted.text()
  if (given.text() === text && !text.includes("...")) return true
  if (/^(string|number|bigint|boolean)$/.test(text)) return given.parts().some(({ kind }) => kind === text)
  if (isList(given) && wanted.named()?.name === "ReadonlyArray")
    return typeFits(given.typeArguments()[0], wanted.typeArguments()[0], depth + 1)
  if (!isRecordLike(given) || !isPlainObject(wanted)) return false
  return wanted
    .keys()
    .every((key) =>
      given.has(key)
        ? !isOptionalIn(given, key) &&
          !isOptionalIn(wanted, key) &&
          typeFits(given.property(key), wanted.property(key), depth + 1)
        : isOptionalIn(wanted, key)
    )
}

const isPlainObject = (type: Type): boolean => isRecordLike(type) && /^\{ (?!.*\[\w+: )/.test(type.text())

/** A literal is looked at part by part: without a type to aim at, the compiler has widened it. */
function fits(node: Node, wanted: Type | undefined): boolean {
  if (!wanted) return false
  const value = literalOf(node)
  if (value !== undefined && wanted.members().some((member) => member.literal() === value)) return true
  if (
    node.type === "ObjectExpression" &&
    node.properties.every((entry) => entry.type === "ObjectProperty" && keyOf(entry))
  ) {
    const entries = new Map(
      node.properties.flatMap((entry) =>
        entry.type === "ObjectProperty" ? [[keyOf(entry), entry.value] as const] : []
      )
    )
    const fitsMember = (member: Type): boolean =>
      isPlainObject(member) &&
      member.keys().every((key) => {
        const entry = entries.get(key)
        if (!entry) return isOptionalIn(member, key)
        // An optional key may not take `undefined`, though reading it gives that.
        const mayBeUndefined =
          typeOf(entry)
            ?.members()
            .some((each) => each.text() === "undefined") !== false
        return !(isOptionalIn(member, key) && mayBeUndefined) && fits(entry, member.property(key))
      })
    return isLoose(wanted) || wanted.members().some(fitsMember)
  }
  return node.type === "ConditionalExpression"
    ? branchesOf(node).every((branch) => fits(branch, wanted))
    : typeFits(typeOf(node), wanted)
}

/** `canFail`: the callback gives an effect, of which only the success counts. */
export function resultFits(callback: Node, wanted: Type | undefined, canFail: boolean): boolean {
  if (isFunction(callback) && !annotationOf(callback) && !callback.async && !canFail)
    return returnsOf(callback).length > 0 && returnsOf(callback).every((result) => fits(result, wanted))
  const signatures = typeOf(callback)?.signatures() ?? []
  const result = signatures.length === 1 ? signatures[0]?.result() : undefined
  if (!canFail) return typeFits(result, wanted)
  return result?.members().every((effect) => typeFits(successOf(effect), wanted)) === true
}

function successOf(effect: Type): Type | undefined {
  const name = effect.named()?.name
  return effect.typeArguments()[name === "Effect" ? 0 : name === "Left" || name === "Right" ? 1 : Infinity]
}
