// What the rules for use sites share.
import { ts } from "ts-morph"
import { code, type Part } from "../../../src/apply/code.js"
import { asArgument } from "../compiler/syntax.js"
import type { Newtype, Types } from "../compiler/types.js"
import { type Concern, type Fix, replace } from "../output/fix.js"

export interface Context {
  readonly file: string
  readonly types: Types
  readonly options: ts.CompilerOptions
  readonly hasEffect: boolean
  readonly mayWiden: (parameter: ts.TypeParameterDeclaration) => boolean
  readonly nameOf: (newtype: Newtype) => string
  /** Whether the compiler has an error for exactly this node. */
  readonly hasError: (node: ts.Node, ...codes: ReadonlyArray<number>) => boolean
  readonly hasErrorWithin: (node: ts.Node) => boolean
}

export type Rule = (node: ts.Node, context: Context) => Fix | ReadonlyArray<Fix> | undefined

/** `how` goes on from "It leaked into its carrier here,". */
export const leak = ({ nameOf }: Context, newtype: Newtype, how: string): Concern => ({
  api: nameOf(newtype),
  message: `It leaked into its carrier here, ${how}, and is now unwrapped.`,
  fix: "Keep this if the carrier is what is meant. If not, have the code that receives it take the newtype."
})

/** `value`, of type `type`, unwrapped `times` times: by default down to the bare carrier. */
export function unwrapped({ types }: Context, value: Part, type: ts.Type, times?: number): Part {
  return types
    .layersOf(type)
    .slice(0, times ?? -1)
    .reduce((inner, layer) => {
      const unwrap = layer.every((member) => types.asNewtype(member)) ? "Newtype.value" : "SchemaCompat.unwrap"
      return code`${unwrap}(${inner})`
    }, value)
}

/** Keeps the key of `{ id }`. */
export function replaceValue({ file }: Context, node: ts.Node, value: Part, review?: Concern): Fix {
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
  return replace(file, node, isShorthand ? code`${asArgument(node)}: ${value}` : value, review)
}

/** Unwraps an expression if it may be one of our newtypes. */
export function unwrap(context: Context, node: ts.Node, how: string, times?: number): Array<Fix> {
  const newtype = times === 0 ? undefined : context.types.newtypeAt(node)
  if (!newtype) return []
  const value = unwrapped(context, asArgument(node), context.types.at(node), times)
  return [replaceValue(context, node, value, leak(context, newtype, how))]
}

/** Nothing if that has been tried: some types, such as classes with private members, cannot be mapped. */
export function unwrapDeep(context: Context, node: ts.Node, newtype: Newtype): Fix | undefined {
  if (ts.isCallExpression(node) && node.expression.getText().endsWith(".unwrapDeep")) return undefined
  const review = leak(context, newtype, "inside another value")
  return replaceValue(context, node, code`SchemaCompat.unwrapDeep(${asArgument(node)})`, review)
}
