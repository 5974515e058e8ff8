// Differences that hold for the whole library. Each is given once per run, and only if a rule met something it affects.
import type { NoteText } from "../../../src/kit/index.js"

export const notes: Readonly<Record<string, NoteText>> = {
  "error-text":
    "Error text differs: v4 prints short lines without the offending value (the parse option `reportInput: true` adds it), issue lists can be shorter, and a message of your own also shows where v3 ignored it, as on a union. Update snapshots, and code that matches on messages.",
  "thrown-errors":
    "The Sync and Promise runners now throw a SchemaError itself. An exception in a schema's callback arrives wrapped in a plain Error, and an async schema run synchronously throws one, even from the Option and Result runners.",
  equality:
    "`Equal.equals` now compares plain structs and arrays by content, so decoded values that were unequal in v3 can be equal, and merge as keys of a HashMap or HashSet.",
  "all-errors":
    'With `errors: "all"`, v4 goes on to the next check after one fails, and skips the length of an array whose items fail. `SchemaCompat.listIssues` still gives one failed check per value; `error.message` may show more, and a custom filter on an already checked schema sees values that v3 kept from it.',
  "nan-bounds":
    "NaN now passes an upper bound that stands alone on a number. JSON has no NaN, but `parseFloat`, a blank number input and a database can bring one: there, add `Schema.isFinite()`.",
  remainders:
    "`isMultipleOf` computes its remainder differently, so a very small or large number, such as 1e-7 or 1e21, can get the other verdict. Add `Schema.isInt()` where only whole numbers are meant.",
  "invalid-dates":
    'An Invalid Date is now rejected, and so is text that gives one, such as "" or "0000-00-00". v3 let them through. If a column or field can hold such a value, decode it to `Schema.instanceOf(Date)` with `SchemaTransformation.dateFromString`.',
  "zone-names":
    'A DateTime is now also read from text that ends in "GMT" or names a zone, as mail headers and feeds write it, and in that zone. v3 rejected such text or read it as UTC. ISO text is read as before.',
  "astral-letters":
    "Capitalizing and its checks now take a first letter outside the Basic Multilingual Plane, as in Adlam or Deseret, for a letter. v3 left it alone.",
  "proto-key": 'A record now keeps an own "__proto__" key of its input as a key. v3 made its value the prototype.',
  "encoded-defaults":
    "`encodeUnknown*` may now accept an object that lacks a field with a default or an Option. v3 rejected it.",
  "filter-keys":
    "When a struct is encoded, its filter now sees the keys that the struct does not list. v3 stripped them first.",
  "json-schema":
    "JSON Schema and OpenAPI output differs: draft 2020-12, open objects, a string branch for `Number`, `null` for `optional`, half the `minLength` for text, no `pattern` for a regex without the `u` flag, and only the encoded side's descriptions. Compare the documents that you publish.",
  "brand-errors": "A brand's constructor now fails with one `BrandError`, not an array of `{ message }`.",
  "hash-order":
    "A HashSet or HashMap encodes its entries in the order of their hashes, which changed. That matters if you hash or compare the JSON text.",
  void: "`Schema.Void` still accepts any value, but now decodes and encodes it to `undefined`; v3 passed it through."
}
