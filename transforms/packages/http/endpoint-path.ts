// A path that was a template of schemas becomes a string and an object of parameters.
import {
  code,
  constantValueOf,
  definitionOf,
  isCall,
  type Node,
  type NodeOf,
  object,
  type Part,
  propertyName,
  quoted,
  textOf,
  verbatim
} from "../../../src/kit/index.js"
import { shapeOrUnknown } from "../../effect/shapes/shapes.js"
import { argumentsOf, platformCallOf } from "./names.js"
import { httpTraitsOf } from "./responses.js"

interface Parameter {
  readonly name: string
  readonly isOptional: boolean
  readonly schema: Node
}

/** `undefined` if it may have a name that the source does not show. */
function parameterAt(schema: Node, index: number): Parameter | undefined {
  const naming = httpTraitsOf(schema).findLast((node) => platformCallOf(node) === "HttpApiSchema.param")
  const [label, inner = schema] = argumentsOf(naming)
  const isVisible = isCall(definitionOf(schema)) || shapeOrUnknown(schema).form !== "unknown"
  const name = naming ? constantValueOf(label) : isVisible ? index : undefined
  const isOptional = /optional|exact|transformed/.test(shapeOrUnknown(inner).key ?? "")
  return name === undefined ? undefined : { name: String(name), isOptional, schema }
}

export function templatePath({
  quasis,
  expressions
}: NodeOf<"TemplateLiteral">): { readonly path: Part; readonly params: Part | undefined } | undefined {
  const parameters = expressions.map(parameterAt)
  if (!parameters.every((each) => each !== undefined)) return undefined
  // A colon of the template's own was no parameter.
  const path = quasis.map(({ value }, index) => {
    const parameter = parameters[index]
    return (
      (value.cooked ?? "").replace(":", "::") +
      (parameter ? `:${parameter.name}${parameter.isOptional ? "?" : ""}` : "")
    )
  })
  const entries = parameters.map(({ name, schema }) =>
    textOf(schema) === name ? schema : code`${/^\d+$/.test(name) ? verbatim(name) : propertyName(name)}: ${schema}`
  )
  return {
    path: quoted(path.join("")),
    params: entries.length > 0 ? object(entries) : undefined
  }
}
