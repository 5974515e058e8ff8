import {
  apiOf,
  callOf,
  defineTransform,
  importsApi,
  inTicks,
  keyOf,
  moduleOf,
  type Node,
  objectLiteral,
  onSyntax,
  patch,
  type PlainRule,
  reference,
  table,
  textOf,
  withName
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { fileMentions, projectMentions } from "./errors/family.js"

const VITEST = /@effect\/vitest/
const TESTERS: Readonly<Record<string, string>> = { scoped: "effect", scopedLive: "live" }

/** Templates take only capitalised modules for names of the library. */
const now = (api: string, shown: string): PlainRule => ({
  becomes: inTicks(shown),
  rewrite: (use) => withName(use, reference(api))
})

/** The package's `it`, or the one that `layer` hands to its callback. */
function isTester(node: Node): boolean {
  const api = apiOf(node)
  if (api !== undefined) return api === "@effect/vitest/it"
  if (/^(it|test)$/.test(textOf(node)) && importsApi(moduleOf(node), VITEST)) return true
  return projectMentions(node, VITEST) && /^Methods(NonLive)?$/.test(knownTypeOf(node)?.named()?.name ?? "")
}

export default defineTransform({
  id: "vitest",
  kind: "rename",
  summary: "it.scoped becomes it.effect, and the assertions on Exit and Either take their new names",
  rules: {
    ...Object.fromEntries(
      Object.entries(TESTERS).map(([name, to]) => [
        `@effect/vitest/${name}`,
        now(`@effect/vitest/it.${to}`, `it.${to}`)
      ])
    ),
    ...table(
      "@effect/vitest/utils",
      {
        assertSuccess: "assertExitSuccess",
        assertFailure: "assertExitFailure",
        assertRight: "assertSuccess",
        assertLeft: "assertFailure"
      },
      (to) => now(`@effect/vitest/utils.${to}`, to)
    ),
    "@effect/vitest/addEqualityTesters": {
      becomes: "The same, and a note",
      differs: "It registers nothing in v4.",
      rewrite: (use) => void use.note("equality-testers")
    }
  },
  syntax: [
    onSyntax(["MemberExpression"], {
      api: "it.scoped",
      becomes: "`it.effect`, and `it.live` for `it.scopedLive`. Both have a scope",
      keys: Object.keys(TESTERS),
      isCertain: true,
      // With an object, it is vitest's own method for fixtures.
      when: (node) => !objectLiteral(callOf(node)?.arguments[0]) && isTester(node.object),
      rewrite: (node) => patch(node, [[node.property, TESTERS[keyOf(node) ?? ""] ?? ""]])
    }),
    onSyntax(["ObjectProperty"], {
      api: "it.prop",
      becomes: "A `manual` finding for its `fastCheck` options",
      keys: ["fastCheck"],
      when: (node) => fileMentions(node, VITEST),
      rewrite: (_, use) =>
        use.manual({
          message: "v4 checks properties with its own Arbitrary, not with fast-check.",
          fix: "Pass `arbitrary` options in place of `fastCheck`."
        })
    })
  ]
})
