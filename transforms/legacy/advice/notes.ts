// Differences that hold for the whole library. Each is given once per run, and only if a rule met something it affects.
import type { NoteText, Session } from "../../../src/kit/index.js"

const listed = (details: ReadonlyMap<string, number>): string => {
  const names = [...details.keys()].sort()
  return names.length > 8 ? `${names.slice(0, 8).join(", ")} and ${names.length - 8} more` : names.join(", ")
}

const ON_V3: Readonly<Record<string, NoteText>> = {
  "tied-libraries": (details) =>
    `Tied to @effect/schema, and unable to read effect's schemas: ${listed(details)}. The schemas passed to them were migrated and their own calls were left. Upgrade or replace them in the same step.`,
  "left-behind": (details) =>
    `These files still use @effect/schema, whose schemas cannot be combined with effect's: ${listed(details)}. Migrate them too before you run the code.`,
  "effect-2":
    "This release of @effect/schema ran on effect 2 or its forerunners, and only Schema was migrated. Your other uses of Effect need their own upgrade.",
  "effect-type-order":
    "`Effect<R, E, A>` is now `Effect<A, E, R>`, and `Either<E, A>` is `Either<A, E>`. Those of effect that name a ParseError were reordered; reorder the others yourself.",
  "parse-errors":
    "Error text differs from that of @effect/schema, and the Sync runners throw a ParseError where early releases threw a plain Error. Decoded objects may list their keys in another order. Update snapshots, and code that matches on messages.",
  "error-fields":
    "A ParseError holds its tree in `issue` (once `errors`, then `error`), and `Key`, `Index`, `TypeLiteral`, `TupleType`, `Union` and `Member` issues became `Pointer` and `Composite`. `.error` was rewritten where the source shows that it is a ParseError's; check any other code that walks issues.",
  "custom-messages":
    "Before 0.67 a custom message also stood in for the failures of the schema and filters before it. Now it covers only its own, unless it returns `{ message, override: true }`.",
  "brand-constructors": "`Id.make(x)` throws a ParseError; `Id(x)` threw a plain Error or a list of brand errors.",
  "edge-values": (details) => `Some schemas treat unusual values differently. ${[...details.keys()].sort().join(" ")}`,
  "json-schema-text":
    "`JSONSchema.make` describes the same data in other words: fewer default titles and descriptions, `enum` for `const`, and `$defs` for schemas with an identifier, classes among them. Update snapshots.",
  "ast-shape":
    'AST nodes changed shape before 0.68: the tags "Tuple", "Transform" and "Lazy" are now "TupleType", "Transformation" and "Suspend", and a tuple\'s `rest` is a list of `{ type }`. Tags were rewritten, and such members reported, where the source shows an AST; check any other code that walks one.',
  "type-arguments":
    "Some Schema functions are called with explicit type arguments, and many have other type parameters in effect 3. Remove those that the compiler rejects: they are inferred.",
  "re-exports":
    "A whole module of @effect/schema is re-exported, and now offers effect 3's names. Uses in this run were migrated; code elsewhere that imports it must be too."
}

/** What a note says instead when the run goes on to effect 4, whose own notes tell the rest. */
const ON_V4: Readonly<Record<string, string>> = {
  "parse-errors": "Decoded objects may list their keys in another order than under @effect/schema.",
  "error-fields":
    "The tree of issues has changed twice since this release: a failure is a SchemaError, with a `SchemaIssue` in `issue`. Check any code that walks issues.",
  "custom-messages":
    "Before 0.67 a custom message also stood in for the failures of the schema and filters before it. Now it covers only its own.",
  "brand-constructors":
    "`Id.make(x)` throws an Error with the issue in `.cause`; `Id(x)` threw a plain Error or a list of brand errors.",
  "json-schema-text": "The JSON Schema of @effect/schema had more default titles and descriptions. Update snapshots.",
  "ast-shape": "The AST has changed twice since this release. Check code that walks it against effect 4's `SchemaAST`.",
  "type-arguments":
    "Some Schema functions are called with explicit type arguments, and many have other type parameters now. Remove those that the compiler rejects: they are inferred.",
  "re-exports":
    "A whole module of @effect/schema is re-exported, and now offers effect 4's names. Uses in this run were migrated; code elsewhere that imports it must be too."
}

const GOES_ON = "goes on to effect 4"

export const notes: Readonly<Record<string, NoteText>> = {
  ...ON_V3,
  ...Object.fromEntries(
    Object.entries(ON_V4).map(([id, text]): [string, NoteText] => [
      id,
      (details) => (details.has(GOES_ON) ? text : String(ON_V3[id]))
    ])
  )
}

export function wordNotesForV4({ noteRequests }: Session): void {
  for (const id of Object.keys(ON_V4))
    if (noteRequests.some((request) => request.id === id)) noteRequests.push({ id, detail: GOES_ON })
}
