// The notes on classes, structs, Either, and what this migration leaves to others.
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

export const structureNotes: Readonly<Record<string, NoteText>> = {
  "rest-of-effect": (details) =>
    `Only Schema and Either were migrated. \`--all\` would also take on ${total(details)} of other names that v4 lacks, the names that changed their meaning, and the manifests: ${counted(details)}.`,
  "code-in-strings": (details) =>
    `Strings in these files look like Schema code, which no rule rewrites: ${counted(details)}. If they generate code, migrate them by hand.`,
  constructors:
    "`make`, `new` and `asserts` now throw a plain Error with the issue in `.cause`, not a ParseError. They also accept more: nested defaults apply, and nested plain objects become class instances. A tagged class rejects props that have another `_tag`.",
  "class-encoding":
    "A class schema now encodes only instances of the class; v3 also took a plain object or `{ ...instance }`. Pass `TheClass.make(value)` wherever such an object reaches an encoder, including those of RPC and HTTP libraries.",
  "tagged-classes":
    'A tagged error without a `message` field now has the message ""; v3 printed its fields. Where it is logged or shown, give it a `message` field or getter.',
  "error-names":
    "A tagged error's `name`, which starts its stack and its text, is now its identifier; v3 used its tag. Check what groups or filters logs by it.",
  "key-order":
    "Keys are encoded in another order: `_tag` first instead of last, picked keys as in their struct, and the left side of an `extend` first. That matters if you hash or compare the JSON text.",
  "renamed-keys":
    "Under `encodeKeys`, a field that fails to convert is listed by its own name, not its key on the wire, and only once the wire form of all fields is right. That matters if issue paths go to a form or a client.",
  "written-types":
    "`make` and `new` now compile with any value for a field whose type is written as a `Schema.Codec`. They still check it when they run. Let that type be inferred where you can.",
  "skipped-checks":
    "`disableChecks` skips only filters. With `disableValidation`, v3 also built values of the wrong type; v4 throws on them.",
  "result-json":
    'A Result prints, and turns into JSON, as `{ _tag: "Success", success }` or `{ _tag: "Failure", failure }`. Check snapshots, and any place that stores or sends an Either without a schema.',
  "result-is-no-effect":
    "A Result is not an Effect or a Stream, as an Either was. It is wrapped in `Effect.fromResult` where the code shows that use; wrap it likewise wherever the compiler finds another.",
  "get-or-throw": "`Result.getOrThrow` throws the failure itself; `Either.getOrThrow` threw a generic Error.",
  "foreign-fields":
    "Some struct fields are schemas from other packages, which were not read. If one accepts `undefined`, v3 also let its key be missing and v4 does not."
}
