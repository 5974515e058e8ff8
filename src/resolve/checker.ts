// What may be asked of a type checker, whichever it is. src/types has the answers.
import type { Node } from "../parse/nodes.js"

export type TypeKind =
  | "any"
  | "unknown"
  | "never"
  /** `void`, `undefined` or `null`. */
  | "nothing"
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "symbol"
  | "union"
  | "intersection"
  | "parameter"
  | "object"

export interface Signature {
  parameters(): ReadonlyArray<Type>
  result(): Type
  isGuard(): boolean
}

export interface Type {
  readonly kind: TypeKind
  /** Its class, interface or alias, and the file that declares that. */
  named(): { readonly name: string; readonly file: string } | undefined
  /** Of a union; any other type is its only member. */
  members(): ReadonlyArray<Type>
  /** Of an intersection; any other type is its only part. */
  parts(): ReadonlyArray<Type>
  /** Without `null` and `undefined`, and for a type parameter its constraint. */
  apparent(): Type
  has(property: string): boolean
  property(name: string): Type | undefined
  /** A key that is a symbol has its name inside the string. */
  keys(): ReadonlyArray<string>
  typeArguments(): ReadonlyArray<Type>
  signatures(): ReadonlyArray<Signature>
  /** The value of a string or number literal type. */
  literal(): string | number | undefined
  /** It extends something that did not resolve, so it could be anything. */
  hasUnknownBase(): boolean
  text(): string
}

/** An answer is `undefined` where the compiler cannot see the node, or what it comes from. */
export interface Checker {
  /** The nodes are of one module. Many at once cost less than one at a time. */
  typesOf(nodes: ReadonlyArray<Node>): Array<Type | undefined>
  /** What the place of an expression asks for. */
  expectedTypeOf(node: Node): Type | undefined
  close(): void
}
