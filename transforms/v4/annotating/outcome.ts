// What an annotation becomes, and where it stands.
import {
  asValue,
  code,
  type Context,
  isFunction,
  type Node,
  type Part,
  receiver,
  type Step,
  usesOf
} from "../../../src/kit/index.js"
import type { Shape } from "../../effect/shapes/shape.js"

export type Target = "schema" | "key" | "filter" | "declaration"

export interface Place {
  readonly use: Context
  readonly target: Target
  /** For a filter, the schema that it is put on. */
  readonly subject: Shape | undefined
  /** A filter that points at parts of its value. v3 gave its message once, for the whole value. */
  readonly givesPaths?: boolean
}

/** What one entry becomes. `undefined` leaves it as it is. */
export type Outcome =
  | {
      readonly entries?: ReadonlyArray<Part>
      readonly step?: Step
      readonly lateMessage?: Part
      readonly comment?: Part
    }
  | undefined

export const readsParameters = (fn: Node): boolean =>
  isFunction(fn) && fn.params.some((param) => param.type !== "Identifier" || usesOf(param).length > 0)

export const callable = (fn: Node): Part => (fn.type === "ObjectMethod" ? code`(${asValue(fn)})` : receiver(fn))
