import {
  call,
  code,
  inTicks,
  type Node,
  objectOf,
  type Part,
  type PlainRule,
  renamed,
  sequence,
  table,
  typeArguments,
  typeArgumentsOf,
  unwrap,
  type Use,
  withName
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { defineLegacy, hiddenArguments } from "./old-api/define.js"
import { oldNameOf } from "./old-api/names.js"
import { inCurrentOrder } from "./releases/type-order.js"
import { pipeAround } from "./reading/steps.js"
import { isBefore, mayBeBefore } from "./releases/release.js"

const isPlain = (node: Node | undefined): boolean => /^Schema\.(string|number|boolean)$/.test(oldNameOf(node) ?? "")

/** `schema` after `subject`, or as a step of a pipe. */
function composed(subject: Node | undefined, schema: Part): Part {
  if (isPlain(subject)) return schema
  return call("Schema.compose", ...(subject ? [subject] : []), schema)
}

/** Functions of a schema, until 0.54. The ready-made schema that each left behind does the same. */
const combinators = {
  numberFromString: "NumberFromString",
  bigintFromString: "BigInt",
  bigintFromNumber: "BigIntFromNumber",
  symbolFromString: "Symbol",
  uint8ArrayFromNumbers: "Uint8Array",
  base64: "Uint8ArrayFromBase64",
  base64url: "Uint8ArrayFromBase64Url",
  hex: "Uint8ArrayFromHex",
  bigDecimalFromString: "BigDecimal",
  bigDecimalFromNumber: "BigDecimalFromNumber",
  durationFromMillis: "DurationFromMillis",
  durationFromNanos: "DurationFromNanos",
  not: "Not"
}

const combinator = (to: string): PlainRule => ({
  becomes: inTicks(`Schema.compose(schema, Schema.${to})`),
  rewrite: ({ args: [subject] }) => composed(subject, `Schema.${to}`)
})

const recheckGap = "The schema's own filters and brand also applied to the result; now they only see the input."

const normalising = (to: string): PlainRule => ({
  ...combinator(to),
  differs: recheckGap,
  rewrite: (use) => {
    const frame = pipeAround(use.node)
    const subject = use.args[0] ?? (frame?.links[0]?.node === use.node ? frame.subject : undefined)
    if (!isPlain(subject))
      use.review({ message: recheckGap, fix: "Repeat them after this step if they must hold there." })
    return composed(use.args[0], `Schema.${to}`)
  }
})

function parseJson(use: Use): Part | undefined {
  const [subject, ...options] = use.args
  if ((use.isCalled && (!subject || objectOf(subject))) || !isBefore(use, "0.55")) return undefined
  return composed(subject, call("Schema.parseJson", ...options))
}

function split(use: Use): Part | undefined {
  const [first, separator] = use.args
  if (separator) return composed(first, call("Schema.split", separator))
  if (!pipeAround(use.node) && !isBefore(use, "0.55")) return undefined
  return first ? composed(undefined, call("Schema.split", first)) : hiddenArguments(use, "Schema.split(separator)")
}

/** `lazy<I, A>(() => x)` says the same as `lazy((): Schema<I, A> => x)`, which needs no third argument. */
function typedThunk(use: Use, thunk: Node): Part {
  const written = typeArgumentsOf(use.node)
  const fn = unwrap(thunk)
  if (written.length === 0 || fn.type !== "ArrowFunctionExpression" || fn.returnType) return thunk
  return code`(): Schema.Schema${typeArguments(inCurrentOrder(use, written) ?? written)} => ${fn.body}`
}

function suspend(use: Use): Part | undefined {
  const [thunk, annotations] = use.args
  if (!thunk || (!annotations && typeArgumentsOf(use.node).length === 0))
    return use.api.endsWith(".lazy") ? withName(use, "Schema.suspend") : undefined
  const result = call("Schema.suspend", typedThunk(use, thunk))
  return annotations ? sequence(result, call(".annotations", annotations)) : result
}

const pluckGap = "It used to check the whole struct, and now checks only the plucked key."

export default defineLegacy({
  id: "legacy-combinators",
  summary: "Turns lazy into suspend, and numberFromString and its kin into compose",
  rules: {
    ...table("Schema", combinators, combinator),
    ...table("Schema", { trim: "Trim", lowercase: "Lowercase", uppercase: "Uppercase" }, normalising),
    "Schema.dateFromString": {
      becomes: "`Schema.compose(schema, Schema.Date)`; from 0.50, with `Schema.DateFromString`",
      example: writtenFor("0.33.2", "Schema.string.pipe(Schema.minLength(10), Schema.dateFromString)"),
      rewrite: (use) => composed(use.args[0], isBefore(use, "0.50") ? "Schema.Date" : "Schema.DateFromString")
    },
    "Schema.parseJson": {
      becomes: "Before 0.55, `Schema.compose(schema, Schema.parseJson())`",
      example: writtenFor("0.54.1", "Schema.parseJson(Schema.string)"),
      rewrite: parseJson
    },
    "Schema.fromJson": renamed("Schema.parseJson"),
    "Schema.split": {
      becomes: "Before 0.55, `Schema.compose(schema, Schema.split(separator))`",
      example: writtenFor("0.33.2", 'Schema.string.pipe(Schema.split(","))'),
      rewrite: split
    },
    ...table("Schema", { "lazy suspend": "" }, () => ({
      becomes: "`Schema.suspend`; type arguments become the return type of its function",
      rewrite: suspend
    })),
    "Schema.make": {
      becomes: "Its type arguments take the order `<A, I, R>`",
      rewrite: (use) => {
        const ordered = inCurrentOrder(use, typeArgumentsOf(use.node))
        return ordered && call([use.callee, typeArguments(ordered)], ...use.args)
      }
    },
    "Schema.pluck": {
      becomes: "Unchanged, with a `review` finding before 0.64",
      differs: pluckGap,
      rewrite: (use) => {
        const form = "Schema.pluck(schema, key)"
        if (objectOf(use.args.at(-1)))
          return use.manual({
            message: "`pluck` no longer takes options.",
            fix: `Use the field's own schema, \`struct.fields[key]\`, or \`${form}\` to decode from the struct.`
          })
        if (mayBeBefore(use, "0.64"))
          use.review({ message: pluckGap, fix: "Decode the struct first if its other keys must be valid." })
        return undefined
      }
    }
  }
})
