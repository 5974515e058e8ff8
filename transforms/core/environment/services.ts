// Finds the service class that a name stands for, in whichever file it is declared.
import {
  bindingOf,
  calleeApiOf,
  closest,
  constantOf,
  constantValueOf,
  isCall,
  isClass,
  isNamed,
  isUnrelated,
  keyOf,
  moduleOf,
  type Node,
  type NodeOf,
  objectOf,
  parentOf,
  perNode,
  propertyOf,
  typeArgumentsOf,
  valueOf
} from "../../../src/kit/index.js"

export type Class = NodeOf<"ClassDeclaration" | "ClassExpression">

export interface Service {
  readonly node: Class
  /** What it extends: `Effect.Service`, `Context.Tag` and so on, or `Context.Service` once it is migrated. */
  readonly api: string
  readonly options: NodeOf<"ObjectExpression"> | undefined
  /** The type written for its value. */
  readonly shape: Node | undefined
}

const BASES = /^(Effect\.(Service|Tag)|Context\.(Tag|Reference|Service)|LayerMap\.Service)$/

export const declaredService = perNode((node): Service | undefined => {
  const heritage = isClass(node) ? (node.superClass ?? undefined) : undefined
  const api = isCall(heritage) ? calleeApiOf(heritage.callee) : undefined
  if (!isClass(node) || !isCall(heritage) || api === undefined || !BASES.test(api)) return undefined
  const shape = typeArgumentsOf(heritage)[1] ?? typeArgumentsOf(heritage.callee)[1]
  return { node, api, options: objectOf(heritage.arguments[1]), shape }
})

/** `name` is a value or a type's name, or `this` in a static member. */
export function serviceOf(name: Node): Service | undefined {
  if (name.type === "ThisExpression") {
    const member = closest(name, (node) => parentOf(node)?.type === "ClassBody")
    const owner = member && "static" in member && member.static ? closest(member, isClass) : undefined
    return owner && declaredService(owner)
  }
  const last = name.type === "Identifier" ? name.name : keyOf(name)
  return /^[A-Z]/.test(last ?? "") && !isUnrelated(name) ? declaredService(constantOf(name)) : undefined
}

export function optionOf({ options }: Service, key: string): Node | undefined {
  const property = options && propertyOf(options, key)
  return property && valueOf(property)
}

export const staticOf = ({ node }: Service, key: string): Node | undefined =>
  node.body.body.find((member) => "static" in member && member.static && keyOf(member) === key)

/** In v3 its instances are the service, whether or not its own file has been migrated since. */
export const wasItsOwnShape = (service: Service | undefined): service is Service =>
  service?.api === "Effect.Service" ||
  (service?.api === "Context.Service" && !!optionOf(service, "make") && !!staticOf(service, "Default"))

export const hasAccessors = (service: Service): boolean =>
  /^(Effect\.Tag|Context\.Service)$/.test(service.api) || constantValueOf(optionOf(service, "accessors")) === true

/** Whether a namespace that merges with the class declares `name`. */
export const isNamespaceMember = ({ node }: Service, name: string): boolean =>
  (moduleOf(node).identifiers.get(name) ?? []).some((id) => {
    const namespace = closest(id, (outer) => outer.type === "TSModuleDeclaration")
    return (
      namespace?.type === "TSModuleDeclaration" &&
      isNamed(namespace.id, node.id?.name ?? "") &&
      bindingOf(id)?.id === id
    )
  })
