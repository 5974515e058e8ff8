import {
  calleeApiOf,
  code,
  defineTransform,
  importsLibrary,
  keyOf,
  leftForAPerson,
  literalOf,
  moduleOf,
  type NodeOf,
  onSyntax,
  parentOf,
  patch,
  type PlainRule,
  propertyOf,
  quoted,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { isTagInUse, newTag, pickerOf, retagged, TAGS } from "./effects/error-tags.js"
import { errorReads } from "./effects/error-reads.js"

const each = (name: (tag: string) => string): Record<string, string> =>
  Object.fromEntries(TAGS.map((tag) => [name(tag), `Cause.${newTag(name(tag))}`]))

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
    "Effect.timeout": {
      becomes: "The same. It fails with a `TimeoutError`",
      rewrite: (use) => void use.note("error-names")
    },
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
    ...table("Cause", { ...each((tag) => tag), ...each((tag) => `is${tag}`) }, (to) => renamed(to)),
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
    ...errorReads
  ]
})
