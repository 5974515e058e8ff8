// v3's ConfigError was a tree of kinds. v4's is one class around a cause.
import {
  code,
  importsApi,
  leftForAPerson,
  moduleOf,
  onSyntax,
  type PlainRule,
  receiver,
  type Rules,
  type SyntaxRule
} from "../../../src/kit/index.js"
import { inPlaceOf, reviewed, within, written } from "./forms.js"
import { kindOf } from "./kinds.js"

export const configError = (fields: string): string =>
  `new Config.ConfigError(new ConfigProvider.SourceError({ ${fields} }))`

const failure = (parameters: string): PlainRule => written(parameters, configError("message: $message"))

const kinds = leftForAPerson({
  message: "v4's ConfigError has no kinds.",
  fix: "Read its `message`, or its `cause`: a SchemaError or a SourceError. For a missing value use `Config.option` or `Config.withDefault`."
})

export const configErrors: Rules<PlainRule> = within("ConfigError", {
  "InvalidData Unsupported": failure("path, message, options"),
  SourceUnavailable: written("path, message, cause, options", configError("message: $message, cause: $cause")),
  MissingData: reviewed(
    failure("path, message, options"),
    "In v4 an error that code makes never counts as a missing value, so `withDefault` and `option` do not apply to it.",
    "If they did, use `Config.orElse`."
  ),
  isConfigError: {
    becomes: "`error instanceof Config.ConfigError`",
    rewrite: ({ node, args: [first] }) =>
      first
        ? inPlaceOf(node, code`${receiver(first)} instanceof Config.ConfigError`)
        : "(error) => error instanceof Config.ConfigError"
  },
  "And Or isAnd isOr isInvalidData isMissingData isMissingDataOnly isSourceUnavailable isUnsupported prefixed reduceWithContext":
    kinds
})

export const configErrorMessage: SyntaxRule = onSyntax(["MemberExpression"], {
  api: "ConfigError.message",
  becomes: "A `review` finding",
  keys: ["message"],
  when: (node) => importsApi(moduleOf(node), /^Config/),
  rewrite: ({ object }, use) => {
    if (kindOf(object) !== "config error") return undefined
    use.review({
      message: "v4 words a ConfigError differently: it prints the SchemaError or SourceError that is its cause.",
      fix: "Adapt any code or test that relies on this text.",
      oncePerDeclaration: true
    })
    return undefined
  }
})
