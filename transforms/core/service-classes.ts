import {
  argumentRange,
  bindingOf,
  calleeApiOf,
  code,
  constantValueOf,
  defineTransform,
  definitionOf,
  hole,
  isCall,
  isFunction,
  isMember,
  keyOf,
  leftForAPerson,
  literalOf,
  moduleOf,
  type Node,
  onSyntax,
  originOf,
  outermost,
  parentOf,
  patch,
  type Property,
  propertyOf,
  quoted,
  receiver,
  textOf,
  valueOf,
  verbatim
} from "../../src/kit/index.js"
import { dropping } from "./environment/properties.js"
import { rewriteServiceClass } from "./environment/service-class.js"
import { isRequirement } from "./environment/service-types.js"
import { declaredService, serviceOf, type Service, wasItsOwnShape } from "./environment/services.js"
import { pipeAround } from "./plain/duals.js"

const isOwnShape = (name: Node): boolean => wasItsOwnShape(serviceOf(name))

const keyOfService = ({ node: { superClass } }: Service): unknown =>
  superClass && isCall(superClass) ? constantValueOf(superClass.arguments[0]) : undefined

/** The services that an object literal may be the value of: those that a call around it names. */
function servicesAround(node: Node, depth = 0): Array<Service> {
  const holder = parentOf(outermost(node))
  if (!holder || depth > 6) return []
  const annotation = holder.type === "VariableDeclarator" && "typeAnnotation" in holder.id && holder.id.typeAnnotation
  const type = annotation && "typeAnnotation" in annotation ? annotation.typeAnnotation : undefined
  const call = isCall(holder) || holder.type === "NewExpression" ? holder : undefined
  const callee = call?.callee
  const names = [
    ...(call?.arguments ?? []),
    ...(isCall(callee) ? callee.arguments : [isMember(callee) ? callee.object : callee]),
    type?.type === "TSTypeReference" ? type.typeName : undefined
  ]
  return [...names.flatMap((name) => (name && serviceOf(name)) ?? []), ...servicesAround(holder, depth + 1)]
}

/** The name of the class that `value` is the service of: by `yield*`, by its type, or as a callback's parameter. */
function classOf(value: Node): Node | undefined {
  const source = definitionOf(value)
  const fn = source.type === "Identifier" ? parentOf(bindingOf(source)?.id ?? source) : undefined
  const call = isFunction(fn) ? parentOf(fn) : undefined
  const written = originOf(value)?.node
  const names = [
    source.type === "YieldExpression" ? source.argument : undefined,
    written?.type === "TSTypeReference" ? written.typeName : undefined,
    isCall(call) && isMember(call.callee) && keyOf(call.callee) === "use" ? call.callee.object : undefined,
    isCall(call) && /^Effect\.(map|flatMap|andThen|tap)$/.test(calleeApiOf(call) ?? "")
      ? (pipeAround(call)?.previous ?? call.arguments[0])
      : undefined
  ]
  return (
    names.find((name) => name && moduleOf(name) === moduleOf(value) && serviceOf(name)?.api === "Effect.Service") ??
    undefined
  )
}

export default defineTransform({
  id: "service-classes",
  kind: "removed",
  summary: "Effect.Service becomes Context.Service, with its layers as static members",
  pullsIn: ["service-accessors"],
  rules: {
    "Effect.Service": leftForAPerson({
      message:
        "No class extends it here, its options are not in sight, or the class has a `make` or `Default` of its own.",
      fix: "Extend `Context.Service<Self>()(id, { make })`, and add `static Default = Layer.effect(this, this.make)`."
    })
  },
  syntax: [
    onSyntax(["ClassDeclaration", "ClassExpression"], {
      api: "Effect.Service",
      becomes: "`Context.Service<Self>()(id, { make })`, with `Default` and `DefaultWithoutDependencies` as statics",
      differs: "The service is what `make` gives: it has no `_tag`, and is no instance of the class.",
      isCertain: true,
      when: (node) => declaredService(node)?.api === "Effect.Service",
      rewrite: (node, use) => rewriteServiceClass(declaredService(node) as Service, use)
    }),
    onSyntax(["NewExpression"], {
      api: "new service",
      becomes: "`X.of(value)`",
      isCertain: true,
      when: ({ callee }) => isOwnShape(callee),
      rewrite: (node) => code`${receiver(node.callee)}.of(${hole(argumentRange(node))})`
    }),
    onSyntax(["MemberExpression"], {
      api: "service.make",
      becomes: "`X.of`, since `X.make` is now the Effect that builds the service",
      keys: ["make"],
      isCertain: true,
      when: ({ object }) => serviceOf(object)?.api === "Effect.Service",
      rewrite: (node) => patch(node, [[node.property, "of"]])
    }),
    onSyntax(["TSTypeReference", "TSExpressionWithTypeArguments"], {
      api: "service class as a type",
      becomes: '`X["Service"]` where a value is meant; among requirements it stays `X`',
      when: (node) => {
        const holder = parentOf(node)
        const isRead =
          holder?.type === "TSIndexedAccessType" &&
          holder.indexType.type === "TSLiteralType" &&
          literalOf(holder.indexType.literal) === "Service"
        return !isRead && isOwnShape("typeName" in node ? node.typeName : node.expression) && !isRequirement(node)
      },
      rewrite: (node) =>
        node.type === "TSTypeReference" ? code`${node}["Service"]` : code`Context.Service.Shape<typeof ${node}>`
    }),
    onSyntax(["ObjectExpression"], {
      api: "service._tag",
      becomes: "Dropped from a value that is written out for the service, and `X.key` where it is read",
      when: (node) => propertyOf(node, "_tag") !== undefined,
      rewrite: (node) => {
        const tag = constantValueOf(valueOf(propertyOf(node, "_tag") as Property))
        const isOfService = servicesAround(node).some((each) => wasItsOwnShape(each) && keyOfService(each) === tag)
        return isOfService ? patch(node, dropping(node, ["_tag"])) : undefined
      }
    }),
    onSyntax(["MemberExpression"], {
      api: "service._tag",
      becomes: "`X.key`",
      keys: ["_tag"],
      isCertain: true,
      rewrite: ({ object }) => {
        const name = classOf(object)
        const key = name && keyOfService(serviceOf(name) as Service)
        // The name of a type may have been imported as a type alone.
        if (name && parentOf(name)?.type === "TSTypeReference") return typeof key === "string" ? quoted(key) : undefined
        return name && [verbatim(textOf(name)), ".key"]
      }
    }),
    onSyntax(["ObjectProperty"], {
      api: "service._tag",
      becomes: "A `manual` finding where it is destructured",
      keys: ["_tag"],
      within: ["ObjectPattern"],
      isCertain: true,
      rewrite: (property, use) => {
        const declarator = parentOf(parentOf(property) as Node)
        if (declarator?.type !== "VariableDeclarator" || !declarator.init || !classOf(declarator.init)) return undefined
        return use.manual({ message: "In v4 a service has no `_tag`.", fix: "Read the `key` of its class." })
      }
    }),
    onSyntax(["BinaryExpression"], {
      api: "instanceof service",
      becomes: "A `manual` finding",
      isCertain: true,
      when: ({ operator, right }) => operator === "instanceof" && serviceOf(right)?.api === "Effect.Service",
      rewrite: (_, use) =>
        use.manual({
          message: "In v4 a service is no instance of its class, so this is never true.",
          fix: "Test a member of the service instead."
        })
    }),
    onSyntax(["MemberExpression"], {
      api: "LayerMap.Service",
      becomes: "`layer` for `Default`, `layerNoDeps` for `DefaultWithoutDependencies`, `contextEffect` for `runtime`",
      keys: ["Default", "DefaultWithoutDependencies", "runtime"],
      isCertain: true,
      when: ({ object }) => serviceOf(object)?.api === "LayerMap.Service",
      rewrite: (node) => {
        const name = keyOf(node) === "Default" ? "layer" : keyOf(node) === "runtime" ? "contextEffect" : "layerNoDeps"
        return patch(node, [[node.property, name]])
      }
    })
  ]
})
