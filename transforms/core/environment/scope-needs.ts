import { type Context, type Node, type Type } from "../../../src/kit/index.js"
import { apiOfType, knownTypeOf } from "../../effect/values/types.js"

const needsScope = (effect: Type): boolean =>
  apiOfType(effect) === "Effect.Effect" &&
  (effect.typeArguments()[2]?.members() ?? []).some((each) => apiOfType(each) === "Scope.Scope")

/** For the Effect of a layer that is not `scoped`, or a function that gives one. */
export function reportCallersScope(effect: Node, use: Context): void {
  const type = knownTypeOf(effect)
  if (!type || !needsScope(type.signatures()[0]?.result() ?? type)) return
  use.review({
    message: "This Effect needs a Scope. v3 left that to whoever provides the layer; v4 closes it with the layer.",
    fix: "If its finalizers must outlive the layer, pass the outer scope in and apply `Scope.provide(scope)`."
  })
}
