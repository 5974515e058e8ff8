import { calleeApiOf, defineTransform, isClass, leftForAPerson, onSyntax } from "../../src/kit/index.js"
import { rewriteServiceClass } from "./environment/service-class.js"

export default defineTransform({
  id: "service-classes",
  kind: "removed",
  summary: "Effect.Service becomes Context.Service, with its layers as static members",
  rules: {
    "Effect.Service": leftForAPerson({
      message: "No class extends it here, or its options are not written out.",
      fix: "Extend `Context.Service<Self>()(id, { make })`, and add `static Default = Layer.effect(this, this.make)`."
    })
  },
  syntax: [
    onSyntax(["ClassDeclaration", "ClassExpression"], {
      api: "Effect.Service",
      becomes: "`Context.Service<Self>()(id, { make })`, with `Default` and `DefaultWithoutDependencies` as statics",
      isCertain: true,
      when: (node) =>
        isClass(node) &&
        node.superClass?.type === "CallExpression" &&
        calleeApiOf(node.superClass.callee) === "Effect.Service",
      rewrite: rewriteServiceClass
    })
  ]
})
