// v3 had five errors. v4 has one, whose reasons are more, and are cut along other lines.
import {
  call,
  code,
  isLaidOutInLines,
  keyOf,
  list,
  object,
  objectLiteral,
  type Part,
  type PlainRule,
  propertyOf,
  table,
  type Transform
} from "../../../src/kit/index.js"
import type { Member } from "../errors/family.js"
import { foldedErrors } from "../errors/folded.js"

const OLD = "@effect/ai/AiError"
const NEW = "effect/ai/AiError"

/** The first reason of each is the one that its constructor builds. */
const reasons: Readonly<Record<string, string>> = {
  MalformedOutput: "InvalidOutputError StructuredOutputError ToolParameterValidationError ToolNotFoundError",
  MalformedInput: "InvalidUserInputError InvalidToolResultError ToolResultEncodingError",
  HttpRequestError: "NetworkError",
  HttpResponseError: `InternalProviderError RateLimitError QuotaExhaustedError AuthenticationError ContentPolicyError
    InvalidRequestError`,
  UnknownError: "UnknownError"
}

const memberOf = (names: string): Member => ({
  reasons: Object.fromEntries(names.split(/\s+/).map((name) => [name, name])),
  reasonType: names.replace(/\w+/g, `${NEW}.$&`).replace(/\s+/g, " | ")
})

const folded = foldedErrors({
  module: OLD,
  parent: `${NEW}.AiError`,
  hint: /@effect\/ai/,
  moved: [],
  members: Object.fromEntries(Object.entries(reasons).map(([tag, names]) => [tag, memberOf(names)]))
})

const built = (_: null, api: string): PlainRule => {
  const reason = `${NEW}.${reasons[api.replace(/.*\./, "")]?.split(" ")[0]}`
  return {
    becomes: `\`AiError.make\`, with the reason \`${reason.replace(/.*\./, "")}\``,
    differs: "It has no `cause`.",
    rewrite: (use) => {
      const fields = use.node.type === "NewExpression" ? objectLiteral(use.args[0]) : undefined
      if (!fields?.properties.every(keyOf)) return folded.rules[api]?.rewrite(use)
      if (propertyOf(fields, "cause"))
        use.review({ message: "v4's reason has no `cause`.", fix: "Put what matters of it into the `description`." })
      const place = fields.properties.filter((field) => /^(module|method)$/.test(keyOf(field) ?? ""))
      const description: Part = propertyOf(fields, "description") ?? 'description: ""'
      const all = [...place, code`reason: new ${reason}(${object([description])})`]
      return call(`${NEW}.make`, list("{", all, "}", isLaidOutInLines(fields.properties[0]) || "wide"))
    }
  }
}

export const aiErrors: Required<Pick<Transform, "rules" | "types" | "syntax">> = {
  ...folded,
  rules: { ...folded.rules, ...table(OLD, { "MalformedOutput MalformedInput UnknownError": null }, built) }
}
