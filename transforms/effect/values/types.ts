// Which of Effect's types a checker's answer is.
import { type Node, type Type, typeOf } from "../../../src/kit/index.js"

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
