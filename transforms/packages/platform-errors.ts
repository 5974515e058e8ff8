import {
  at,
  calleeApiOf,
  code,
  defineTransform,
  isCall,
  isTypeScript,
  leftForAPerson,
  moduleOf,
  newLine,
  type NodeOf,
  onSyntax,
  type Part,
  patch,
  rangeOf,
  renamed,
  statementOf,
  styleOf,
  table,
  textOf
} from "../../src/kit/index.js"
import { fileMentions } from "./errors/family.js"
import { foldedErrors } from "./errors/folded.js"

const MODULE = "@effect/platform/Error"
const REASONS =
  "AlreadyExists BadResource Busy InvalidData NotFound PermissionDenied TimedOut UnexpectedEof Unknown WouldBlock WriteZero"

const STORES = /KeyValueStore\.KeyValueStore\b/
const fromStore = {
  message: "A KeyValueStore now fails with a KeyValueStoreError, which is no PlatformError.",
  fix: 'If the error comes from a store, handle "KeyValueStoreError".'
}

const errors = foldedErrors({
  module: MODULE,
  parent: "PlatformError.PlatformError",
  hint: /FileSystem|CommandExecutor|Command\.(string|lines|start|exitCode|stream)|PlatformError|SystemError|platform\/Error/,
  moved: ["module", "method", "description"],
  drifts: { Unknown: 'A directory that is not empty now gives "DirectoryNotEmpty", where it gave "Unknown".' },
  caveat: (place) => (fileMentions(place, STORES) ? fromStore : undefined),
  // Path still fails with a bare BadArgument.
  isExempt: (tag, place) =>
    tag === "BadArgument" &&
    /FileUrl\b/.test(textOf(statementOf(place))) &&
    !/FileSystem|\bfs\b/.test(textOf(statementOf(place))),
  members: {
    SystemError: {
      reasons: Object.fromEntries(REASONS.split(" ").map((reason) => [reason, reason])),
      reasonType: "PlatformError.SystemError",
      own: ["syscall", "pathOrDescriptor"],
      test: (reason, isNegated) => code`${reason}._tag ${isNegated ? "===" : "!=="} "BadArgument"`,
      construct: (fields, reason) => code`PlatformError.systemError(${fields(code`_tag: ${reason ?? ""}`)})`
    },
    BadArgument: {
      reasons: { "": "BadArgument" },
      reasonType: "PlatformError.BadArgument",
      construct: (fields) => code`PlatformError.badArgument(${fields()})`
    }
  }
})

const noSchema = {
  message: "v4's platform errors are no schemas.",
  fix: "Use `Schema.instanceOf(PlatformError.PlatformError)`, or map the error to one of your own before it is sent."
}

function withTypeIdField(node: NodeOf<"ClassDeclaration" | "ClassExpression">): Part | undefined {
  const base = node.superClass ?? undefined
  const [id, tag] = isCall(base) ? base.arguments : []
  if (!base || !id || !tag) return undefined
  const typed = isTypeScript(moduleOf(node).file) ? code`readonly [${id}]: typeof ${id}` : code`[${id}]`
  const field = code`${newLine(1)}${typed} = ${id}${styleOf(moduleOf(node)).semicolon()}`
  const body = node.body.body.length === 0 ? code`{${field}${newLine(0)}}` : undefined
  const opening = at(rangeOf(node.body).start + 1)
  return patch(node, [[base, code`Data.TaggedError(${tag})`], body ? [node.body, body] : [opening, field]])
}

export default defineTransform({
  id: "platform-errors",
  kind: "restructure",
  summary: "SystemError and BadArgument become reasons of PlatformError",
  rules: {
    ...errors.rules,
    ...table(
      MODULE,
      {
        "PlatformError SystemErrorReason Module": noSchema,
        TypeIdError: {
          message: "v4 has no such base class.",
          fix: "Extend `Data.TaggedError(tag)`, and declare the type id as a field of the class."
        }
      },
      leftForAPerson
    )
  },
  types: {
    ...errors.types,
    [`${MODULE}.PlatformError`]: {
      becomes: "The same, or `KeyValueStoreError` in a file that uses a store and no file system",
      rewrite: (use) => {
        if (!fileMentions(use.node, STORES)) return undefined
        const isAlone = !fileMentions(use.node, /FileSystem\b|Command|Terminal/)
        return isAlone ? "effect/persistence/KeyValueStore.KeyValueStoreError" : void use.review(fromStore)
      }
    },
    [`${MODULE}.SystemErrorReason`]: renamed("PlatformError.SystemErrorTag")
  },
  syntax: [
    ...errors.syntax,
    onSyntax(["ClassDeclaration", "ClassExpression"], {
      api: "a class that extends TypeIdError",
      becomes: "It extends `Data.TaggedError`, and has the type id as a field",
      isCertain: true,
      when: ({ superClass }) => calleeApiOf(superClass ?? undefined) === `${MODULE}.TypeIdError`,
      rewrite: withTypeIdField
    })
  ]
})
