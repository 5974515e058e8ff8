// Differences that hold for the whole library. Each is given once per run, and only if a rule met something it affects.
import type { NoteText } from "../../../src/kit/index.js"

export const notes: Readonly<Record<string, NoteText>> = {
  "error-text":
    "Error text differs: v4 prints short lines without the offending value (the parse option `reportInput: true` adds it), and issue lists can be shorter. Update snapshots, and code that matches on messages.",
  "thrown-errors":
    "The Sync and Promise runners now throw a SchemaError itself. An exception in a schema's callback arrives wrapped in a plain Error, and an async schema run synchronously throws one, even from the Option and Result runners.",
  equality:
    "`Equal.equals` now compares plain structs and arrays by content, so decoded values that were unequal in v3 can be equal, and merge as keys of a HashMap or HashSet.",
  "all-errors":
    'With `errors: "all"`, which Standard Schema uses, v4 goes on to the next check after one fails. You may see more issues per value, and a custom filter added to an already checked schema sees values that v3 kept from it.',
  "json-schema":
    "JSON Schema and OpenAPI output differs: draft 2020-12, open objects, a string branch for `Number`, `null` for `optional`, no `pattern` for a regex without the `u` flag, and only the encoded side's descriptions. Compare the documents that you publish.",
  "brand-errors": "A brand's constructor now fails with one `BrandError`, not an array of `{ message }`.",
  "hash-order":
    "A HashSet or HashMap encodes its entries in the order of their hashes, which changed. That matters if you hash or compare the JSON text.",
  void: "`Schema.Void` still accepts any value, but now decodes and encodes it to `undefined`; v3 passed it through."
}
