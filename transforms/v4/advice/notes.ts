// Differences that hold for the whole library. Each is given once per run, and only if a rule met something it affects.
import type { NoteText } from "../../../src/kit/index.js"

const counted = (details: ReadonlyMap<string, number>): string =>
  [...details]
    .sort(([a, many], [b, more]) => more - many || a.localeCompare(b))
    .map(([name, count]) => `${name} (${count})`)
    .join(", ")

function total(details: ReadonlyMap<string, number>): string {
  const uses = [...details.values()].reduce((sum, count) => sum + count, 0)
  return uses === 1 ? "1 use" : `${uses} uses`
}

export const notes: Readonly<Record<string, NoteText>> = {
  "rest-of-effect": (details) =>
    `Only Schema and Either were migrated. \`--all\` would also take on ${total(details)} of other names that v4 lacks, the names that changed their meaning, and the manifests: ${counted(details)}.`,
  "code-in-strings": (details) =>
    `Strings in these files look like Schema code, which no rule rewrites: ${counted(details)}. If they generate code, migrate them by hand.`,
  "error-text":
    "Error text differs: v4 prints short lines without the offending value (the parse option `reportInput: true` adds it), and issue lists can be shorter. Update snapshots, and code that matches on messages.",
  "thrown-errors":
    "The Sync and Promise runners now throw a SchemaError itself. An exception in a schema's callback arrives wrapped in a plain Error, and an async schema run synchronously throws one, even from the Option and Result runners.",
  constructors:
    "`make`, `new` and `asserts` now throw a plain Error with the issue in `.cause`, not a ParseError. They also accept more: nested defaults apply, and nested plain objects become class instances.",
  "class-encoding":
    "A class schema now encodes only instances of the class; v3 also took a plain object or `{ ...instance }`. Pass `TheClass.make(value)` wherever such an object reaches an encoder, including those of RPC and HTTP libraries.",
  "tagged-classes":
    'A tagged error without a `message` field now has the message ""; v3 printed its fields. Tagged classes and errors encode `_tag` first instead of last, which matters if you hash or compare the JSON text.',
  equality:
    "`Equal.equals` now compares plain structs and arrays by content, so decoded values that were unequal in v3 can be equal, and merge as keys of a HashMap or HashSet.",
  "all-errors":
    'With `errors: "all"`, which Standard Schema uses, v4 goes on to the next check after one fails. You may see more issues per value, and a custom filter added to an already checked schema sees values that v3 kept from it.',
  "json-schema":
    "JSON Schema and OpenAPI output differs: draft 2020-12, open objects, a string branch for `Number`, `null` for `optional`, no `pattern` for a regex without the `u` flag, and only the encoded side's descriptions. Compare the documents that you publish.",
  "skipped-checks":
    "`disableChecks` skips only filters. With `disableValidation`, v3 also built values of the wrong type; v4 throws on them.",
  "brand-errors": "A brand's constructor now fails with one `BrandError`, not an array of `{ message }`.",
  "result-json":
    'A Result prints, and turns into JSON, as `{ _tag: "Success", success }` or `{ _tag: "Failure", failure }`. Check snapshots, and any place that stores or sends an Either without a schema.',
  "result-is-no-effect":
    "A Result is not an Effect or a Stream, as an Either was. It is wrapped in `Effect.fromResult` where the code shows that use; wrap it likewise wherever the compiler finds another.",
  "hash-order":
    "A HashSet or HashMap encodes its entries in the order of their hashes, which changed. That matters if you hash or compare the JSON text.",
  "get-or-throw": "`Result.getOrThrow` throws the failure itself; `Either.getOrThrow` threw a generic Error.",
  void: "`Schema.Void` still accepts any value, but now decodes and encodes it to `undefined`; v3 passed it through.",
  "foreign-fields":
    "Some struct fields are schemas from other packages, which were not read. If one accepts `undefined`, v3 also let its key be missing and v4 does not."
}
