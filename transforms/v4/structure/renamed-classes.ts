// The part of the `rename-keys` transform for classes, and for functions that are given a struct with renamed keys.
import {
  annotationOf,
  type Call,
  calleeApiOf,
  code,
  type Context,
  definitionOf,
  isCall,
  isFunction,
  keyOf,
  type Node,
  parentOf,
  type Part,
  patch,
  receiver,
  usesOf
} from "../../../src/kit/index.js"
import { helperOr } from "../../effect/helpers/faithful.js"
import { shapeOf, shapeOrUnknown } from "../../effect/shapes/shapes.js"
import { wireKeysOf } from "./keys.js"

export const isClassCall = (node: Node | undefined): node is Call =>
  isCall(node) &&
  isCall(node.callee) &&
  calleeApiOf(node.callee) !== "Schema.TaggedRequest" &&
  shapeOf(node)?.form === "class"

export function renameInClass(node: Call, use: Context): Part | undefined {
  const api = calleeApiOf(node.callee)
  const fields = node.arguments[api?.includes("Tagged") ? 1 : 0]
  const isDone = [parentOf(node), fields].some((each) => calleeApiOf(each)?.startsWith("SchemaCompat.renamed"))
  const keys = isDone ? undefined : wireKeysOf(shapeOrUnknown(node).fields, node)
  if (!fields || !keys) return undefined
  const struct = shapeOf(fields)
  const isPlain = api === "Schema.Class" && !struct
  const helper = helperOr(use, isPlain ? "renamedFields" : "renamedClass", {
    differs: "A v4 class cannot rename its keys on the wire."
  })
  if (helper === undefined) return undefined
  if (isPlain) return patch(node, [[fields, code`${helper}(${fields}, ${keys})`]])
  if (!struct?.hasRenamedKeys || isClassFields(fields)) return code`${helper}(${node}, ${keys})`
  if (!struct.hasChecks && !struct.isOpaque)
    return code`${helper}(${patch(node, [[fields, code`${receiver(fields)}.to`]])}, ${keys})`
  return use.manual({
    message: "A v4 class cannot take a struct that has both renamed keys and checks.",
    fix: "Build the class from the plain checked struct, and decode through `TheClass.pipe(Schema.encodeKeys({...}))`."
  })
}

/** `Schema.Class("A")(Schema.Struct({...}))` needs the struct itself, not a codec around it. */
export const isClassFields = (struct: Node): boolean =>
  calleeApiOf(struct) === "Schema.Struct" && isClassCall(parentOf(struct))

function needsFields(parameter: Node | undefined): boolean {
  const written = parameter && annotationOf(parameter)
  const isRead = (use: Node): boolean => /^(fields|pick|omit)$/.test(keyOf(parentOf(use) as Node) ?? "")
  return (
    (written && shapeOf(written)?.form === "struct") ||
    (parameter?.type === "Identifier" && usesOf(parameter).some(isRead))
  )
}

export function reportGivenStruct({ callee, arguments: args }: Call, use: Context): undefined {
  const fn = definitionOf(callee)
  for (const [index, given] of args.entries()) {
    const struct = shapeOf(given)
    if (!isFunction(fn) || !struct?.hasRenamedKeys || !needsFields(fn.params[index])) continue
    use.manual(
      {
        message: "This function needs the fields, and in v4 they do not carry their wire keys.",
        fix: "Pass the plain struct, and apply `Schema.encodeKeys` to what the function builds."
      },
      given
    )
  }
}
