// In v3 the name of an `Effect.Service` class is the type of the service, and also names it among requirements.
import {
  apiOf,
  bindingOf,
  definitionOf,
  descendantsOf,
  isCall,
  type Node,
  parentOf,
  typeArgumentsOf
} from "../../../src/kit/index.js"
import { usesEverywhere } from "../plain/uses.js"

const HOLDS_VALUES =
  /^(Option|Either|Result|Exit|Fiber|Deferred|\w*Ref|Queue|PubSub|Chunk|\w*Hash(Map|Set)|Array|Record|Types|\w*Pool|\w*Cache|RcMap|Redacted)\./
const SUCCEEDS_WITH =
  /^(Effect\.(Effect|fn\.Return|succeed|sync|async|promise|tryPromise|try)|Stream\.Stream|STM\.STM)$/
const IS_KEY = /^Context\.(Tag|GenericTag|ReadonlyTag)$/
const PASSES_ON = /^TS(Union|Intersection|Parenthesized|Conditional)Type$/

const headOf = (generic: Node): Node | undefined =>
  generic.type === "TSTypeReference"
    ? generic.typeName
    : isCall(generic) || generic.type === "NewExpression"
      ? generic.callee
      : generic.type === "TSExpressionWithTypeArguments" || generic.type === "TSInstantiationExpression"
        ? generic.expression
        : undefined

/** The uses of the type parameter at `index` of what `name` declares. */
function usesOfParameter(name: Node, index: number): Array<Node> {
  const source = definitionOf(name)
  const declaration = parentOf(source)?.type === "TSTypeAliasDeclaration" ? (parentOf(source) as Node) : source
  const list = "typeParameters" in declaration ? declaration.typeParameters : undefined
  const parameter = list?.type === "TSTypeParameterDeclaration" ? list.params[index] : undefined
  return descendantsOf(declaration).filter(
    (node) => parameter && node.type === "TSTypeReference" && bindingOf(node.typeName)?.declaration === parameter
  )
}

/** Whether a type stands among the services that something needs or provides, as opposed to describing a value. */
export function isRequirement(type: Node, depth = 0): boolean {
  const holder = parentOf(type)
  const any = (types: ReadonlyArray<Node | undefined>): boolean =>
    depth < 8 && types.some((each) => each && isRequirement(each, depth + 1))
  if (!holder) return false
  if (PASSES_ON.test(holder.type)) return isRequirement(holder, depth)
  if (holder.type === "TSTypeAliasDeclaration") {
    const isListOfNames = type.type === "TSUnionType" && type.types.every((each) => each.type === "TSTypeReference")
    const uses = (usesEverywhere(holder.id) ?? []).map(parentOf)
    return uses.some((use) => use?.type === "TSTypeReference") ? any(uses) : isListOfNames
  }
  if (holder.type === "TSTypeParameter") {
    const declaration = parentOf(parentOf(holder) as Node) as Node
    const isUse = (node: Node): boolean =>
      node.type === "TSTypeReference" && bindingOf(node.typeName)?.declaration === holder
    return any(descendantsOf(declaration).filter(isUse))
  }
  const generic = holder.type === "TSTypeParameterInstantiation" ? parentOf(holder) : undefined
  const head = generic && headOf(generic)
  if (!generic || !head) return false
  const all = typeArgumentsOf(generic)
  const index = all.indexOf(type)
  const api = apiOf(head)
  if (api === undefined)
    return (head.type === "Identifier" && /^(Exclude|Extract)$/.test(head.name)) || any(usesOfParameter(head, index))
  if (IS_KEY.test(api)) return index === 0
  return !HOLDS_VALUES.test(api) && !(SUCCEEDS_WITH.test(api) && index === 0)
}
