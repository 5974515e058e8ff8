import {
  apiOf,
  calleeApiOf,
  code,
  type Context,
  defineTransform,
  importsApi,
  importsLibrary,
  isCall,
  isMember,
  keyOf,
  leftForAPerson,
  literalOf,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  outermost,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  propertyOf,
  quoted,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { isTagInUse, newTag, pickerOf, retagged, TAGS } from "./effects/error-tags.js"
import { apisOf, ownerTypeOf } from "./effects/reads.js"
import { renamedClass } from "./effects/rows.js"

const each = (name: (tag: string) => string): Record<string, string> =>
  Object.fromEntries(TAGS.map((tag) => [name(tag), `Cause.${newTag(name(tag))}`]))

const isCompared = (read: Node): boolean => {
  const holder = parentOf(outermost(read))
  const other = holder?.type === "BinaryExpression" ? (holder.left === read ? holder.right : holder.left) : undefined
  const isLookedUp = isCall(holder) && /^(has|includes)$/.test(keyOf(holder.callee) ?? "")
  const isExpected = isCall(holder) && holder.callee.type === "Identifier" && holder.callee.name === "expect"
  return (
    holder?.type === "SwitchStatement" ||
    literalOf(other) !== undefined ||
    isLookedUp ||
    isExpected ||
    (isMember(holder) && holder.property === read)
  )
}

const CHANGED_TEXT: Readonly<Record<string, readonly [RegExp, string]>> = {
  _tag: [
    /Exception$/,
    'The tags of Effect\'s errors now end in "Error", not "Exception", and this one goes elsewhere.'
  ],
  name: [
    /Exception$/,
    'The names of Effect\'s errors now end in "Error", not "Exception", and this one goes elsewhere.'
  ],
  message: [
    /UnknownException$/,
    'The message of an `UnknownError` now starts "An error occurred", not "An unknown error occurred".'
  ]
}

function readOfError(
  read: NodeOf<"MemberExpression" | "OptionalMemberExpression" | "ObjectProperty">,
  use: Context
): Part | undefined {
  const key = keyOf(read) ?? ""
  const apis = apisOf(ownerTypeOf(read))
  if (key === "error") {
    if (!apis.some((api) => api.startsWith("Cause.Unknown"))) return undefined
    if (apis.length > 1) return use.manual({ message: "An `UnknownError` has no `error`.", fix: "Read its `cause`." })
    if (isMember(read)) return patch(read, [[read.property, read.computed ? quoted("cause") : "cause"]])
    return read.shorthand ? code`cause: ${read.value}` : patch(read, [[read.key, "cause"]])
  }
  const [pattern, message] = CHANGED_TEXT[key] ?? []
  if (message && apis.some((api) => api.startsWith("Cause.") && pattern?.test(api)))
    use.review({ message, fix: "Check whatever stores, shows or matches this text.", oncePerDeclaration: true })
  return undefined
}

const ownClass = (name: string): PlainRule =>
  leftForAPerson({
    message: `v4 has no \`${name}\`.`,
    fix: `Declare your own: \`class ${name} extends Data.TaggedError("${name}")<{ message: string }> {}\`.`
  })

/** As a defect, it needs no tag. */
const asDefect = (name: string): PlainRule => ({
  ...ownClass(name),
  becomes: "`new Error(...)` where it is thrown or is a defect; elsewhere a `manual` finding",
  rewrite(use) {
    const holder = parentOf(use.node)
    const isDefect = holder?.type === "ThrowStatement" || /^\w+\.die$/.test(calleeApiOf(holder) ?? "")
    return isDefect ? patch(use.node, [[use.callee, "Error"]]) : ownClass(name).rewrite(use)
  }
})

export default defineTransform({
  id: "error-classes",
  kind: "rename",
  summary: 'Effect\'s own errors end in "Error", not "Exception": their classes, guards and tags',
  rules: {
    "Cause.isRuntimeException": {
      becomes: "`Predicate.isError`, with a `review` finding",
      example: 'Cause.isRuntimeException("no")',
      rewrite(use) {
        use.review({
          message: "v4 has no `RuntimeException`, and `dieMessage` now makes a plain Error. This test takes any Error.",
          fix: "To tell these defects from others, die with a class of your own."
        })
        return withName(use, "Predicate.isError")
      }
    },
    ...table("Cause", { ...each((tag) => tag), ...each((tag) => `is${tag}`) }, renamedClass),
    ...table("Cause", { RuntimeException: "RuntimeException", InterruptedException: "InterruptedException" }, asDefect)
  },
  types: {
    ...table(
      "Cause",
      each((tag) => tag),
      (to) => renamed(to)
    ),
    ...table("Cause", { "RuntimeException InterruptedException InvalidPubSubCapacityException": 0 }, (_, api) =>
      ownClass(api.slice("Cause.".length))
    )
  },
  syntax: [
    onSyntax(["StringLiteral"], {
      api: "tag of an Effect error",
      becomes: '`"TimeoutError"` for `"TimeoutException"`, and so on. A project\'s own error of that tag is left alone',
      example:
        'Effect.runSync(Effect.fromNullable(null).pipe(Effect.catchTag("NoSuchElementException", () => Effect.succeed(0))))',
      isCertain: true,
      keys: [...TAGS, ...TAGS.map(newTag)],
      when: isTagInUse,
      rewrite: (node, use) => retagged(node.value, node, use, quoted)
    }),
    onSyntax(["ObjectProperty", "ObjectMethod"], {
      api: "tag of an Effect error",
      becomes: "Likewise as a key of `catchTags`, or of a table",
      isCertain: true,
      keys: [...TAGS, ...TAGS.map(newTag)],
      within: ["ObjectExpression"],
      when: (property) => pickerOf(property) !== undefined || importsLibrary(moduleOf(property)),
      rewrite(property, use) {
        const tag = keyOf(property) ?? ""
        const bag = parentOf(property) as NodeOf<"ObjectExpression">
        if (TAGS.includes(tag) && propertyOf(bag, newTag(tag))) {
          return use.manual({
            message: `Effect's "${tag}" is now tagged "${newTag(tag)}", which has an entry of its own here.`,
            fix: `Merge the two, and tell the errors apart with \`Cause.is${newTag(tag)}\`.`
          })
        }
        return retagged(tag, property, use, (key) =>
          property.type === "ObjectProperty" && property.shorthand
            ? code`${key}: ${property.value}`
            : patch(property, [[property.key, literalOf(property.key) === undefined ? key : quoted(key)]])
        )
      }
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression", "ObjectProperty"], {
      api: "member of an Effect error",
      becomes:
        "`.cause` for the `.error` of an `UnknownException`. A tag or message that is passed on gets a `review` finding",
      example: 'Effect.runSync(Effect.try(() => { throw "no" }).pipe(Effect.catchAll((e) => Effect.succeed(e.error))))',
      isCertain: true,
      keys: ["error", ...Object.keys(CHANGED_TEXT)],
      when: (read) =>
        (isMember(read)
          ? apiOf(read.object) === undefined && !(keyOf(read) !== "error" && isCompared(read))
          : parentOf(read)?.type === "ObjectPattern") &&
        importsApi(moduleOf(read), /^(Effect|Cause|Exit|Stream)(\.|$)/),
      rewrite: readOfError
    })
  ]
})
