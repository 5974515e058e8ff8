import {
  apiOf,
  argumentRange,
  calleeApiOf,
  code,
  constantOf,
  defineTransform,
  hole,
  isClass,
  keyOf,
  leftForAPerson,
  literalOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  rangeOf,
  renamed,
  type SyntaxRule,
  table,
  textOf,
  verbatim,
  withName
} from "../../src/kit/index.js"
import { written } from "./environment/forms.js"
import { kindOf } from "./environment/kinds.js"
import { isRequirement } from "./environment/service-types.js"
import { declaredService, type Service, serviceOf, staticOf } from "./environment/services.js"

const argumentsOf = (call: Node): Part => code`(${hole(argumentRange(call))})`
const after = (first: Node, whole: Node): Part => hole({ start: rangeOf(first).end, end: rangeOf(whole).end })

/** `Tag(id)<Self, Shape>()` as `Service<Self, Shape>()(id)`. */
const tagClass = (api: string, differs?: string): SyntaxRule =>
  onSyntax(["CallExpression"], {
    api,
    becomes: "`Context.Service<Self, Shape>()(id)`",
    differs,
    example: `(class Port extends ${api}("Port")<Port, number>() {}).key`,
    isCertain: true,
    when: (node) =>
      node.arguments.length === 0 && node.callee.type === "CallExpression" && calleeApiOf(node.callee) === api,
    rewrite: (node) => code`Context.Service${after(node.callee, node)}${argumentsOf(node.callee)}`
  })

const unfinishedTag = leftForAPerson({
  message: "v4 takes the types first and the key second, and here the two calls are apart.",
  fix: "Write `Context.Service<Self, Shape>()(id)`."
})

/** `ofClass` is for the class's own name, which stands for its instances and is no key in v4. */
const partOfTag = (to: string, ofClass: (tag: Node) => Part): PlainRule => ({
  becomes: `\`${to}\`, or a member of the class`,
  rewrite: (use) => {
    const [tag] = use.args
    return tag?.type === "TSTypeReference" && isClass(constantOf(tag))
      ? serviceOf(tag.typeName)?.api === "Context.Reference"
        ? code`${to}<typeof ${verbatim(textOf(tag))}>`
        : ofClass(tag)
      : patch(use.node, [[use.callee, to]])
  }
})

const tagType: PlainRule = {
  becomes: "`Context.Service`, or `Context.Key` under an interface that has a `use` of its own",
  rewrite(use) {
    const heir = parentOf(use.node)
    const members = heir?.type === "TSInterfaceDeclaration" ? heir.body.body : []
    return withName(
      use,
      members.some((each) => /^use(Sync)?$/.test(keyOf(each) ?? "")) ? "Context.Key" : "Context.Service"
    )
  }
}

const membersOf = (type: Node): ReadonlyArray<Node> => (type.type === "TSUnionType" ? type.types : [type])

const isReference = (type: Node): boolean =>
  type.type === "TSTypeReference" &&
  (/^(Clock|Console|ConfigProvider|Tracer)\.\1$/.test(apiOf(type.typeName) ?? "") ||
    serviceOf(type.typeName)?.api === "Context.Reference")

export default defineTransform({
  id: "context-tags",
  kind: "rename",
  summary: "Tags and references become Context.Service and Context.Reference",
  pullsIn: ["service-accessors"],
  rules: {
    "Effect.contextWith": written("f", "Effect.contextWith((%context) => Effect.succeed($f(%context)))"),
    "Effect.contextWithEffect": renamed("Effect.contextWith"),
    "Effect.mapInputContext": renamed("Effect.updateContext"),
    "Effect.serviceOptional": written("tag", "Effect.flatMap(Effect.serviceOption($tag), Effect.fromOption)"),
    ...table(
      "Context",
      { GenericTag: "Service", isTag: "isKey", unsafeGet: "getUnsafe", unsafeMake: "makeUnsafe" },
      (to) => renamed(`Context.${to}`)
    ),
    "Context.Tag": unfinishedTag,
    "Effect.Tag": unfinishedTag
  },
  types: {
    ...table("Context", { ReadonlyTag: "Key", TagClass: "ServiceClass", TagClassShape: "ServiceClass.Shape" }, (to) =>
      renamed(`Context.${to}`)
    ),
    "Context.Tag": tagType,
    "Context.ValidTagsById": {
      becomes: "`Context.Key<R, any>`",
      rewrite: ({ args }) => code`Context.Key<${args}, any>`
    },
    ...table("Context", { "Reference ReferenceClass": "`Context.Reference<Value>`" }, (becomes) => ({
      becomes,
      rewrite: ({ args }) => (args.length > 1 ? code`Context.Reference<${args.slice(-1)}>` : undefined)
    })),
    "Context.Tag.Service": partOfTag("Context.Service.Shape", (tag) => code`${tag}["Service"]`),
    "Context.Tag.Identifier": partOfTag("Context.Service.Identifier", (tag) => tag)
  },
  syntax: [
    tagClass("Context.Tag"),
    tagClass("Effect.Tag", "The class has no accessors. `service-accessors` rewrites their uses."),
    onSyntax(["CallExpression"], {
      api: "Context.Reference",
      becomes: "`Context.Reference(id, options)`",
      example: '(class Size extends Context.Reference<Size>()("Size", { defaultValue: () => 20 }) {}).defaultValue()',
      isCertain: true,
      when: ({ callee }) =>
        callee.type === "CallExpression" &&
        callee.arguments.length === 0 &&
        calleeApiOf(callee) === "Context.Reference",
      rewrite: (node) => code`Context.Reference${argumentsOf(node)}`
    }),
    onSyntax(["TSTypeReference", "TSUnionType"], {
      api: "reference class as a type",
      becomes: "Dropped from requirements, as are Clock, Console and ConfigProvider: in v4 a reference is none",
      when: (node) => membersOf(node).some(isReference) && isRequirement(node),
      rewrite: (node) => {
        const kept = membersOf(node).filter((each) => !isReference(each))
        return kept.length === 0 ? "never" : kept.map((each, index) => (index === 0 ? each : [" | ", each]))
      }
    }),
    onSyntax(["TSIndexedAccessType"], {
      api: "Tag[Type]",
      becomes: '`X["Service"]` for `X["Type"]`, and `X["key"]` for `X["Id"]`',
      isCertain: true,
      rewrite: ({ objectType, indexType }) => {
        const key = indexType.type === "TSLiteralType" ? literalOf(indexType.literal) : undefined
        const tag = objectType.type === "TSTypeReference" && (key === "Type" || key === "Id") ? objectType : undefined
        if (!tag || !serviceOf(tag.typeName)?.api.endsWith(".Tag")) return undefined
        return key === "Type" ? code`${tag}["Service"]` : code`${tag}["key"]`
      }
    }),
    onSyntax(["ClassDeclaration", "ClassExpression"], {
      api: "static use",
      becomes: "A `review` finding for a tag with a static `use` or `useSync` of its own",
      when: (node) => declaredService(node)?.api === "Context.Tag",
      rewrite: (node, use) => {
        const service = declaredService(node) as Service
        const own = staticOf(service, "use") ?? staticOf(service, "useSync")
        const message = "v4's tags have a method of this name, which this member now overrides."
        if (own) use.review({ message, fix: "Drop it if it does the same, or give it another name." }, own)
        return undefined
      }
    }),
    onSyntax(["MemberExpression"], {
      api: "context.unsafeMap",
      becomes: "`mapUnsafe`, which is read-only",
      keys: ["unsafeMap"],
      isCertain: true,
      rewrite: (node) => (kindOf(node.object) === "context" ? patch(node, [[node.property, "mapUnsafe"]]) : undefined)
    })
  ]
})
