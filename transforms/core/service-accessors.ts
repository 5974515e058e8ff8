import {
  apiOf,
  callOf,
  code,
  type Context,
  defineTransform,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Node,
  object,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyName,
  soleResultOf,
  type Use
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { type Access, asFunction, calling, reportUnknown, using } from "./environment/accessors.js"
import { filled, within } from "./environment/forms.js"
import { liftOfType, memberOf, writtenResultOf } from "./environment/members.js"
import { declaredService, hasAccessors, isNamespaceMember, serviceOf, staticOf } from "./environment/services.js"

/** What a tag has of its own. */
const OF_TAG =
  /^(Default(WithoutDependencies)?|Service|Identifier|of|make|use|useSync|context|key|stack|name|pipe|prototype|toJSON|toString|_op)$/

function isAccessor(tag: Node, name: string | undefined): name is string {
  const service = name === undefined || OF_TAG.test(name) ? undefined : serviceOf(tag)
  if (!service || !hasAccessors(service) || staticOf(service, name ?? "")) return false
  return !isNamespaceMember(service, name ?? "")
}

function accessOf(tag: Node, name: string, place: Node, use: Context): Access {
  const member = memberOf(tag, serviceOf(tag), name)
  if (member.lift === undefined) reportUnknown(use)
  return { ...member, tag, name, place }
}

const asValue = (access: Access): Part => (access.parameters ? asFunction(access) : using(access))

/** An object with the accessors that a pattern takes from it. */
function destructured(pattern: Node, tag: Node, use: Context): Part | undefined {
  const names = pattern.type === "ObjectPattern" ? pattern.properties.map(keyOf) : [undefined]
  if (!names.every((name) => name !== undefined)) return undefined
  const entry = (name: string): Part => code`${propertyName(name)}: ${asValue(accessOf(tag, name, tag, use))}`
  return object(names.map(entry), true)
}

const byHand = (use: Use): undefined =>
  use.manual({
    message: "v4 derives no accessors from a service.",
    fix: "Write `Tag.use((service) => service.member(...))` at each use, or `useSync` where the member gives no Effect."
  })

const allMembers: PlainRule = {
  becomes: "An object of `Tag.use(...)` calls, where it is destructured at once",
  rewrite: (use) => {
    const [holder, [tag]] = [parentOf(use.node), use.args]
    return (tag && holder?.type === "VariableDeclarator" && destructured(holder.id, tag, use)) || byHand(use)
  }
}

const oneFunction: PlainRule = {
  becomes: "`(...args) => Tag.use((service) => service.member(...args))`",
  rewrite: (use) => {
    const [tag, pick] = use.args
    const picked = pick && soleResultOf(pick)
    const name = isMember(picked) && picked.object.type === "Identifier" ? keyOf(picked) : undefined
    if (!tag || name === undefined) return byHand(use)
    const lift = use.api === "Effect.serviceFunction" ? "value" : "$x"
    return asFunction({ tag, name, place: use.node, lift, parameters: [undefined] })
  }
}

export default defineTransform({
  id: "service-accessors",
  kind: "removed",
  summary: "The members that v3 put on a service's tag are reached through `use` and `useSync`",
  rules: within("Effect", {
    "serviceFunctions serviceConstants": allMembers,
    "serviceFunction serviceFunctionEffect": oneFunction
  }),
  syntax: [
    onSyntax(["ClassDeclaration"], {
      api: "service accessor",
      becomes: "A note at each exported class that had accessors, for the code outside the run",
      within: ["ExportNamedDeclaration", "ExportDefaultDeclaration"],
      rewrite: (node, use) => {
        const service = declaredService(node)
        if (service?.api.startsWith("Effect.") && hasAccessors(service)) use.note("accessors")
        return undefined
      }
    }),
    onSyntax(["CallExpression"], {
      api: "service accessor",
      becomes: "`X.use((x) => x.member(a))` if the member gives an Effect, `X.useSync(...)` if a plain value",
      isCertain: true,
      when: ({ callee }) => isMember(callee) && isAccessor(callee.object, keyOf(callee)),
      rewrite: (node, use) =>
        isMember(node.callee)
          ? calling(accessOf(node.callee.object, keyOf(node.callee) ?? "", node, use), node)
          : undefined
    }),
    onSyntax(["MemberExpression"], {
      api: "service accessor",
      becomes: "The same for a constant, and a function around it for a method that is passed on",
      isCertain: true,
      when: (node) => !callOf(node) && isAccessor(node.object, keyOf(node)),
      rewrite: (node, use) => {
        const holder = parentOf(node)
        if (holder?.type === "AssignmentExpression" && holder.left === node) return undefined
        const access = accessOf(node.object, keyOf(node) ?? "", node, use)
        const isOperand = /^(Member|Logical|Binary|TSAs|TSSatisfies)Expression$/.test(holder?.type ?? "")
        return access.parameters && isOperand ? code`(${asValue(access)})` : asValue(access)
      }
    }),
    onSyntax(["MemberExpression"], {
      api: "service accessor",
      becomes: "The same for one member of `Effect.serviceFunctions(X)` or `Effect.serviceConstants(X)`",
      isCertain: true,
      when: ({ object }) => isCall(object) && /^Effect\.service(Functions|Constants)$/.test(apiOf(object.callee) ?? ""),
      rewrite: (node, use) => {
        const [tag] = isCall(node.object) ? node.object.arguments : []
        const name = keyOf(node)
        if (!tag || name === undefined) return undefined
        const accessor = asValue(accessOf(tag, name, node, use))
        return callOf(node) ? code`(${accessor})` : accessor
      }
    }),
    onSyntax(["VariableDeclarator"], {
      api: "service accessor",
      becomes: "The same for members that are destructured from the tag",
      isCertain: true,
      when: ({ id, init }) =>
        id.type === "ObjectPattern" && !!init && id.properties.every((each) => isAccessor(init, keyOf(each))),
      rewrite: (node, use) => {
        const members = node.init && destructured(node.id, node.init, use)
        return node.init && members ? patch(node, [[node.init, members]]) : undefined
      }
    }),
    onSyntax(["CallExpression"], {
      api: "service.use",
      becomes: "`useSync` if the callback gives a plain value, and `Effect.tryPromise` inside if a Promise",
      keys: ["use"],
      when: ({ callee }) => {
        const service = isMember(callee) ? serviceOf(callee.object) : undefined
        return service !== undefined && service.api.startsWith("Effect.") && !staticOf(service, "use")
      },
      rewrite: (node, use) => {
        const [callback] = node.arguments
        if (!callback || !isMember(node.callee)) return undefined
        const lift =
          (isFunction(callback) ? writtenResultOf(callback) : undefined) ??
          liftOfType(knownTypeOf(callback)?.signatures()[0]?.result())
        if (lift === undefined) reportUnknown(use)
        if (lift === undefined || lift === "$x") return undefined
        if (lift === "value") return patch(node, [[node.callee.property, "useSync"]])
        const form = `(%service) => ${lift.replace("$x", () => "$f(%service)")}`
        return patch(node, [[callback, filled(form, { f: callback }, node)]])
      }
    })
  ]
})
