// v3's message was a function, asked when the schema's last step failed. v4's is fixed text, on a type or a check.
import {
  annotationOf,
  asValue,
  bindingOf,
  call,
  calleeApiOf,
  closest,
  code,
  constantOf,
  contains,
  definitionOf,
  descendantsOf,
  isCall,
  isFunction,
  isNamed,
  isVariable,
  literalOf,
  type Node,
  originOf,
  type Part,
  patch,
  piped,
  propertyOf,
  rangeOf,
  returnsOf,
  soleResultOf,
  unwrap,
  valueOf
} from "../../../src/kit/index.js"
import { helperIfFaithful } from "../../effect/helpers/faithful.js"
import type { Shape } from "../../effect/shapes/shape.js"
import { readsOnlyActual } from "./issue-parameter.js"
import { callable, type Outcome, type Place, readsParameters } from "./outcome.js"

interface Written {
  readonly value: Node
  readonly at: Node
  /** How to get at the value, if it is written somewhere else. */
  readonly read?: Part
}

interface Message {
  /** Its text, worked out at once. `undefined` if it reads the issue. */
  readonly text: Part | undefined
  /** A function that gives its text. */
  readonly late: Part
  /** The text may change between the building of the schema and a failure. */
  readonly varies: boolean
  readonly overrides: boolean
}

/** A variable that can change, or that is declared further down. */
function isUnsettled(name: Node): boolean {
  const binding = name.type === "Identifier" && isVariable(name) ? bindingOf(name) : undefined
  if (!binding || !/^(VariableDeclarator|ClassDeclaration|TSEnumDeclaration)$/.test(binding.declaration.type))
    return false
  const owner = closest(name, isFunction)
  if (owner && contains(rangeOf(owner), rangeOf(binding.id))) return false
  return originOf(name)?.reassignable === true || rangeOf(binding.declaration).end > rangeOf(name).start
}

function isEffect(node: Node, depth = 0): boolean {
  const made = constantOf(node)
  if (!isCall(made) || depth > 3) return false
  if (calleeApiOf(made)?.startsWith("Effect.")) return true
  if (made.arguments.some((step) => (calleeApiOf(step) ?? "").startsWith("Effect."))) return true
  const fn = definitionOf(made.callee)
  return isFunction(fn) && returnsOf(fn).some((result) => isEffect(result, depth + 1))
}

/** The text in `Effect.succeed(text)` or `Effect.sync(() => text)`. */
function textIn(effect: Node | undefined): Node | undefined {
  const [given] = isCall(effect) ? effect.arguments : []
  const api = calleeApiOf(effect)
  return api === "Effect.succeed" ? given : api === "Effect.sync" && given ? soleResultOf(given) : undefined
}

/** `undefined` if no text can be had from it without v3's issue or a running effect. */
function messageIn({ value, read }: Written): Message | undefined {
  const fn = definitionOf(value)
  const self = read ?? callable(value)
  if (fn.type === "TSFunctionType") {
    const isPlain = fn.parameters.length === 0 && annotationOf(fn)?.type === "TSStringKeyword"
    return isPlain ? { text: code`${self}()`, late: read ?? value, varies: true, overrides: false } : undefined
  }
  if (!isFunction(fn) || !readsOnlyActual(fn)) return undefined
  const isInline = !read && fn === unwrap(value)
  const inPlace = isInline && fn.type === "ArrowFunctionExpression" && fn.body.type !== "BlockStatement"
  const lifted = inPlace ? textIn(fn.body) : undefined
  if (!lifted && returnsOf(fn).some((result) => isEffect(result))) return undefined
  const body = lifted ?? soleResultOf(fn)
  const isFixed = !readsParameters(fn)
  const varies = !body || descendantsOf(body).some((node) => isCall(node) || isUnsettled(node))
  const called = code`${self}(${isFixed ? "" : "issue"})`
  const result = body && unwrap(body)
  if (result?.type !== "ObjectExpression") {
    if (returnsOf(fn).some((each) => unwrap(each).type === "ObjectExpression")) return undefined
    return {
      text: isFixed ? (isInline && body ? body : called) : undefined,
      late: lifted ? patch(fn, [[fn.body, lifted]]) : (read ?? asValue(value)),
      varies,
      overrides: false
    }
  }
  const [text, override] = [propertyOf(result, "message"), propertyOf(result, "override")]
  if (!body || !text || isEffect(valueOf(text))) return undefined
  return {
    text: isFixed ? (isInline ? valueOf(text) : code`${called}.message`) : undefined,
    late: inPlace ? patch(fn, [[fn.body, valueOf(text)]]) : code`(${isFixed ? "" : "issue"}) => ${called}.message`,
    varies,
    overrides: override !== undefined && literalOf(valueOf(override)) !== false
  }
}

/** Whether its text can only be had when a value fails. */
export function isLateMessage(value: Node): boolean {
  const found = messageIn({ value, at: value })
  return found !== undefined && (found.text === undefined || found.varies)
}

/** One failure is all that it can have, so there is nothing to override. */
const failsOneWay = ({ form, hasChecks, isDeclared }: Shape): boolean =>
  !hasChecks && (isDeclared === true || /^(string|number|boolean|literal)$/.test(form))

export const mayEndInConversion = ({ form, hasChecks }: Shape): boolean =>
  !hasChecks && (form === "transformation" || form === "unknown")

const GAPS = {
  overrideMessage: "v4 has no `override`: this message no longer replaces those of the schema's parts.",
  ownMessage: "v4 does not show this message when the conversion fails, and puts it in place of its target's."
}

export function message(key: string, written: Written, { use, target, subject, givesPaths }: Place): Outcome {
  const value = unwrap(written.value)
  if (literalOf(value) !== undefined || value.type === "TemplateLiteral") return undefined
  const found = messageIn(written)
  const isFaithful = use.options.prefer === "faithful"
  const takesSteps = key === "message" && target !== "key" && (target !== "declaration" || found?.text === undefined)
  if (!found || (found.text === undefined && !(takesSteps && isFaithful))) {
    return use.manual(
      {
        message: "v4's message is fixed text; it ignores a function.",
        fix: "Give a string, or return the text from a `Schema.makeFilter` check."
      },
      written.at
    )
  }
  const { text, late, varies, overrides } = found
  const isLate = takesSteps && isFaithful && (text === undefined || varies || givesPaths === true)
  const helper =
    !takesSteps || (target === "declaration" && !overrides)
      ? undefined
      : overrides && (target === "filter" || !subject || !failsOneWay(subject))
        ? "overrideMessage"
        : target === "schema" && subject && mayEndInConversion(subject)
          ? "ownMessage"
          : undefined
  const name = helper && helperIfFaithful(use, helper, GAPS[helper])
  if (name !== undefined) return { step: piped(call(name, isLate ? late : (text ?? late))) }
  if (isLate) {
    // A check sees the decoded value, and v3's `actual` was the input.
    const needsInput = text === undefined && subject !== undefined && /^(transformation|unknown)$/.test(subject.form)
    return target === "filter" && !needsInput
      ? { lateMessage: late }
      : { step: piped(call("SchemaCompat.ownMessage", late)) }
  }
  if (varies)
    use.review(
      {
        message: "The message is now worked out once, when the schema is built, not each time it fails.",
        fix: "Check that it does not depend on anything that changes, such as the locale."
      },
      written.at
    )
  const isShorthand = typeof text === "object" && "type" in text && isNamed(text, key)
  return { entries: [isShorthand ? text : code`${key}: ${text ?? late}`] }
}
