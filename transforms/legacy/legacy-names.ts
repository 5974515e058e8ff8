import {
  call,
  code,
  inTicks,
  isCall,
  keyOf,
  list,
  type Node,
  object,
  parentOf,
  type Part,
  type PlainRule,
  renamed,
  table,
  type Use,
  withName
} from "../../src/kit/index.js"
import { writtenFor } from "./advice/examples.js"
import { constantNamed, defineLegacy, hasPlainArguments, hiddenArguments } from "./old-api/define.js"
import { oldCalleeOf } from "./old-api/names.js"
import { CONSTANTS, FILTER_IDS, FUNCTIONS } from "./old-api/renames.js"
import { isBefore } from "./releases/release.js"

/** A name that meant the primitive until 0.34, and its string form from then on. */
const primitive = (name: string): PlainRule => ({
  becomes: `${inTicks(`Schema.${name}FromSelf`)} before 0.35, then ${inTicks(`Schema.${name}`)}`,
  isConstant: true,
  rewrite: (use) => `Schema.${name}${isBefore(use, "0.35") ? "FromSelf" : ""}`
})

const voidGap = "`Void` now accepts any value. `Undefined` checks what it did, but its type is `undefined`, not `void`."

/** There the type matters, since handlers return `void`, and no input is checked against it. */
function isOutcome(node: Node): boolean {
  const holder = parentOf(node)
  const taker = holder && keyOf(holder) === "success" ? parentOf(parentOf(holder) ?? holder) : holder
  if (!isCall(taker)) return false
  return oldCalleeOf(taker.callee) === "Schema.TaggedRequest" || /^Schema\.exit/i.test(oldCalleeOf(taker))
}

const secretGap = "The value is now a Redacted, which `Secret.value` cannot read."

const secret = (to: string): PlainRule => ({
  becomes: inTicks(`Schema.${to}(Schema.String)`),
  differs: secretGap,
  isConstant: true,
  rewrite: (use) => {
    use.review({ message: secretGap, fix: "Read it with `Redacted.value`, and make one with `Redacted.make`." })
    return `Schema.${to}(Schema.String)`
  }
})

const durationGap = "effect 3 reads `[seconds, nanos]` too, but writes `{ _tag, millis }` or `{ _tag, nanos }`."

const pairOfNumbers = "Schema.NonNegative.pipe(Schema.finite())"

function optionFromNullable(use: Use): Part | undefined {
  if (!isBefore(use, "0.19")) return withName(use, "Schema.OptionFromNullOr")
  return hasPlainArguments(use)
    ? call("Schema.OptionFromNullishOr", ...use.args, "null")
    : hiddenArguments(use, "Schema.OptionFromNullishOr(value, null)")
}

export default defineLegacy({
  id: "legacy-names",
  summary: "Gives schemas their effect 3 names: struct becomes Struct, nullable becomes NullOr",
  rules: {
    ...table("Schema", { ...CONSTANTS, ...FILTER_IDS }, (to) => constantNamed(`Schema.${to}`)),
    ...table("Schema", FUNCTIONS, (to) => renamed(`Schema.${to}`)),
    ...table("Schema", { bigint: "BigInt", symbol: "Symbol" }, primitive),
    ...table("Schema", { Secret: "Redacted", SecretFromSelf: "RedactedFromSelf" }, secret),
    ...table("Schema", { void: true, Void: false }, (isLowerCase) => ({
      becomes: "`Schema.Undefined` before 0.69; `Schema.Void` as the result of a request or an Exit",
      differs: voidGap,
      isConstant: true,
      rewrite: (use) => {
        if (isOutcome(use.node)) return isLowerCase ? "Schema.Void" : undefined
        if (!isLowerCase && !isBefore(use, "0.69")) return undefined
        use.review({ message: voidGap, fix: "Use `Schema.Void` if you need the type `void` more than the check." })
        return "Schema.Undefined"
      }
    })),
    "Schema.ParseJson": constantNamed("Schema.parseJson()"),
    "Schema.DateFromString": {
      becomes: "`Schema.Date` before 0.14, when it rejected invalid dates",
      isConstant: true,
      rewrite: (use) => (isBefore(use, "0.14") ? "Schema.Date" : undefined)
    },
    "Schema.Duration": {
      becomes: "A transformation that keeps the wire form `[seconds, nanos]`; unchanged with `--prefer idiomatic`",
      differs: durationGap,
      example: writtenFor("0.75.5", "Schema.Duration"),
      isConstant: true,
      rewrite: (use) => {
        if (use.options.prefer === "idiomatic")
          return void use.review({ message: durationGap, fix: "Check whatever reads the encoded form." })
        const callbacks = [
          "decode: ([seconds, nanos]) => Duration.nanos(BigInt(seconds) * BigInt(1e9) + BigInt(nanos))",
          "encode: (duration) => Duration.toHrTime(duration)"
        ]
        const pair = call("Schema.Tuple", pairOfNumbers, pairOfNumbers)
        return code`Schema.transform${list("(", [pair, "Schema.DurationFromSelf", object(callbacks, true)], ")", true)}`
      }
    },
    "Schema.option": {
      becomes: "`Schema.Option`; in 0.1, what `optionFromNullable` becomes",
      rewrite: (use) => (isBefore(use, "0.2") ? optionFromNullable(use) : withName(use, "Schema.Option"))
    },
    "Schema.optionFromNullable": {
      becomes: "`Schema.OptionFromNullOr`; before 0.19, `Schema.OptionFromNullishOr(value, null)`",
      example: writtenFor("0.64.20", "Schema.optionFromNullable(Schema.string)"),
      rewrite: optionFromNullable
    }
  }
})
