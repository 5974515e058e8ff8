// v4's schedules hand their callbacks one object, where v3's handed them an input, an output or a delay.
import {
  annotationOf,
  call,
  calleeApiOf,
  code,
  definitionOf,
  hole,
  isFunction,
  isTypeScript,
  moduleOf,
  type Node,
  object,
  type Part,
  patch,
  rangeOf,
  receiver,
  returnsOf,
  textOf,
  usesOf,
  verbatim
} from "../../../src/kit/index.js"
import { knownTypeOf } from "../../effect/values/types.js"
import { reshaped, type Shape } from "../streaming/results.js"
import { freshName } from "../streaming/template.js"
import { appliedTo } from "./rows.js"

export type Field = "input" | "output" | "duration"

const unchanged: Shape = { any: (value) => value, whole: (node) => node }

/** What the place of a v3 callback gave it, if the file has a name for each part of that. */
function inferredInputOf(callback: Node): Part | undefined {
  const text = knownTypeOf(callback)?.signatures()[0]?.parameters()[0]?.text() ?? "unknown"
  const names = text.replace(/"[^"]*"/g, "").match(/\b[A-Z]\w*/g) ?? []
  const isWritable = names.every((name) => name === "Error" || moduleOf(callback).identifiers.has(name))
  return isWritable && !/\b(unknown|any|never)\b|\.\.\.|Exception|ParseError/.test(text) ? verbatim(text) : undefined
}

/** The type that `callback` declares for the input, which v3's schedule took over. */
export function inputTypeFor(callback: Node): Part | undefined {
  if (!isTypeScript(moduleOf(callback).file)) return undefined
  const source = definitionOf(callback)
  const [parameter] = isFunction(source) ? source.params : []
  const written = parameter && annotationOf(parameter)
  const isGeneric = isFunction(source) && !!source.typeParameters
  if (source === callback && isFunction(source)) return written ?? (parameter && inferredInputOf(callback))
  if (written && !isGeneric && moduleOf(written) === moduleOf(callback)) return verbatim(textOf(written))
  const isNamed = /^[\w$.]+$/.test(textOf(callback))
  return isNamed && (written || !isFunction(source))
    ? code`Parameters<typeof ${verbatim(textOf(callback))}>[0]`
    : undefined
}

function binding(field: Field, parameter: Node): Array<Part> {
  if (parameter.type === "Identifier" && usesOf(parameter).length === 0) return []
  const type = annotationOf(parameter)
  const end = type
    ? textOf(parameter)
        .slice(0, rangeOf(type).start - rangeOf(parameter).start)
        .lastIndexOf(":")
    : undefined
  const name = textOf(parameter).slice(0, end).trim()
  return [
    name === field
      ? field
      : [`${field}: `, hole({ start: rangeOf(parameter).start, end: rangeOf(parameter).start + name.length })]
  ]
}

const parameterCountOf = (callback: Node): number | undefined =>
  knownTypeOf(callback)?.signatures().at(-1)?.parameters().length ?? (calleeApiOf(callback) ? 1 : undefined)

interface Adaptation {
  readonly shape?: Shape | undefined
  /** Further fields that the shape reads. */
  readonly also?: ReadonlyArray<Part>
  readonly isTyped?: boolean
}

/** `callback` as a function of the metadata. `fields` stand for its parameters. */
export function ofMetadata(
  callback: Node,
  fields: ReadonlyArray<Field>,
  { shape = unchanged, also = [], isTyped = true }: Adaptation = {}
): Part {
  const type = isTyped && fields.join() === "input" ? inputTypeFor(callback) : undefined
  const head = (bindings: ReadonlyArray<Part>): Part => {
    const all = [...new Set([...bindings, ...also])]
    const written = type && code`: Schedule.InputMetadata<${type}>`
    return all.length === 0 ? "()" : code`(${object(all)}${written ?? ""})`
  }
  const written = annotationOf(callback)
  if (
    callback.type === "ArrowFunctionExpression" &&
    (!written || /^TS(BooleanKeyword|TypePredicate)$/.test(written.type))
  ) {
    const bindings = fields.flatMap((field, index) =>
      callback.params[index] ? binding(field, callback.params[index]) : []
    )
    const { body } = callback
    const result =
      body.type === "BlockStatement"
        ? patch(
            body,
            returnsOf(callback).map((each) => [each, reshaped(each, shape)])
          )
        : reshaped(body, shape)
    return code`${head(bindings)} => ${result}`
  }
  const source = definitionOf(callback)
  const used = fields.slice(0, isFunction(source) ? source.params.length : parameterCountOf(callback))
  const names = used.map((field) => freshName(field, callback))
  const result = names.length === 1 ? appliedTo(callback, names) : call(receiver(callback), ...names)
  const bindings = used.map((field, index) => (names[index] === field ? field : `${field}: ${names[index]}`))
  return code`${head(bindings)} => ${shape.any(result, callback)}`
}
