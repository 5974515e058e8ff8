import {
  argumentRange,
  code,
  constantOf,
  defineTransform,
  hole,
  isClass,
  leftForAPerson,
  type Node,
  type Part,
  patch,
  type PlainRule,
  rangeOf,
  renamed,
  type SyntaxRule,
  table,
  onSyntax,
  calleeApiOf
} from "../../src/kit/index.js"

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
      ? ofClass(tag)
      : patch(use.node, [[use.callee, to]])
  }
})

export default defineTransform({
  id: "context-tags",
  kind: "rename",
  summary: "Tags and references become Context.Service and Context.Reference",
  rules: {
    ...table(
      "Context",
      { GenericTag: "Service", isTag: "isKey", unsafeGet: "getUnsafe", unsafeMake: "makeUnsafe" },
      (to) => renamed(`Context.${to}`)
    ),
    "Context.Tag": unfinishedTag,
    "Effect.Tag": unfinishedTag
  },
  types: {
    ...table(
      "Context",
      { Tag: "Service", ReadonlyTag: "Key", TagClass: "ServiceClass", TagClassShape: "ServiceClass.Shape" },
      (to) => renamed(`Context.${to}`)
    ),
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
    })
  ]
})
