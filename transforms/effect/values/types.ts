// Which of Effect's types a checker's answer is.
import { expectedTypeOf, type Node, type Type, typeOf } from "../../../src/kit/index.js"

const DECLARATION = /\/(?:(@effect(?:-atom)?\/[\w-]+)|effect[^/]*)\/(?:dist|src)\/(?:dts\/)?(\w+)(?:\.d)?\.ts$/

/** As a rule would name it: `Option.Some`, `Queue.Queue`, `@effect/platform/HttpClient.With`. */
export function apiOfType(type: Type): string | undefined {
  const { name, file = "" } = type.named() ?? {}
  const [, companion, module] = DECLARATION.exec(file) ?? []
  return module && `${companion ? `${companion}/` : ""}${module}.${name}`
}

/** `undefined` if nothing is known of the expression: there is no checker, or it says `any`. */
export function knownTypeOf(node: Node): Type | undefined {
  const type = typeOf(node)
  return type?.kind === "any" ? undefined : type
}

/** Whether a value carries a module's marker, as an Option and a Ref do `EffectTypeId` in v3. */
export const hasTypeId = (type: Type, marker: string): boolean =>
  type
    .apparent()
    .keys()
    .some((key) => key.startsWith(`__@${marker}@`))

/** Under the marker of either version, as a run works with either installed. */
export const isEffectType = (type: Type): boolean =>
  hasTypeId(type, "EffectTypeId") || type.apparent().has("~effect/Effect")

/** The type of what a step of a pipe is given. */
export function inputTypeOf(step: Node): Type | undefined {
  const type = expectedTypeOf(step)?.signatures()[0]?.parameters()[0]
  return type?.kind === "any" ? undefined : type
}

/** The success, error and requirements of an Effect, or of an Exit. */
export const channelsOf = (type: Type | undefined): ReadonlyArray<Type> => {
  const [first] = type?.members() ?? []
  return first && /^(Effect\.Effect|Exit\.\w+)$/.test(apiOfType(first) ?? "") ? first.typeArguments() : []
}
