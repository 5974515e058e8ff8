// What to write for the members of the plain modules that v4 has no short form for.
import { type Advice, leftForAPerson, type PlainRule, type Rules, table } from "../../../src/kit/index.js"

type Fixes = Readonly<Record<string, Readonly<Record<string, string>>>>

const lacking = (fix: string): Advice => ({ message: "v4 has nothing that does the same.", fix })
export const rulesOf = (fixes: Fixes): Rules<PlainRule> =>
  Object.assign(
    {},
    ...Object.entries(fixes).map(([module, rows]) => table(module, rows, (fix) => leftForAPerson(lacking(fix))))
  )

const removing = "Test the index against the length, then use `remove`."
const listed = (module: string): string => `Use \`${module}.Tuple([...])\`, which takes a fixed list.`
const differs = "Implement the `Differ` interface by hand, or derive one with `Schema.toDifferJsonPatch`."
const redactable = "Use the `Redactable` module, whose method is given a Context instead of FiberRefs."
const mutableList =
  "v4's MutableList is a queue: `make()`, `append`, `prepend`, `take`, `toArray` and `.length`. Or use an array."

export const gone = rulesOf({
  Array: { removeOption: removing },
  Chunk: { removeOption: removing },
  Tuple: { mapBoth: "Use `Tuple.evolve(self, [onFirst, onSecond])`." },
  HashSet: {
    "beginMutation endMutation mutate": "Chain `HashSet.add` and `HashSet.remove`, or use a MutableHashSet.",
    toggle: "Write `HashSet.has(self, a) ? HashSet.remove(self, a) : HashSet.add(self, a)`.",
    partition: "Call `HashSet.filter` twice. v3 put the values that fail first."
  },
  Data: { Structural: "Extend `Data.Class`, or nothing: v4 compares any object by content." },
  Order: { "all productMany": listed("Order") },
  Equivalence: { "all productMany": listed("Equivalence"), symbol: "Use `Equivalence.strictEqual<symbol>()`." },
  Predicate: { "all productMany": listed("Predicate") },
  Ordering: { combineMany: "Use `Ordering.Reducer.combineAll([self, ...others])`." },
  Symbol: { Equivalence: "Use `Equivalence.strictEqual<symbol>()`." },
  Match: { SafeRefinementId: "Use the `Match.SafeRefinement` type." },
  Duration: {
    match: "Use v4's `Duration.match`, with an `onInfinity` that calls `onMillis(Infinity)`.",
    matchWith: "Use `Duration.matchPair`, which also needs `onInfinity`."
  },
  Inspectable: { "symbolRedactable withRedactableContext": redactable },
  Encoding: {
    encodeUriComponent: "Use `Result.try(() => encodeURIComponent(text))`.",
    decodeUriComponent: "Use `Result.try(() => decodeURIComponent(text))`."
  },
  Graph: { Edge: "Write the object `{ source, target, data }`." },
  MutableList: {
    "empty make fromIterable append prepend isEmpty length tail head forEach reset shift pop": mutableList
  },
  Differ: {
    "chunk combine diff empty environment hashMap hashSet make orElseEither patch readonlyArray transform update updateWith zip":
      differs
  }
})

export const goneTypes = rulesOf({
  Data: { "Case.Constructor": "Write the function type: `(args: Omit<A, Tag>) => A`." },
  Tuple: { TupleTypeLambda: "Declare the type lambda yourself." },
  Types: { MatchRecord: "Write `{} extends S ? OnTrue : OnFalse`.", Ctor: "Write `new (...args: Array<any>) => T`." },
  Match: { SafeRefinementId: "Use the `Match.SafeRefinement` type." },
  Inspectable: { Redactable: redactable },
  Graph: { Proto: "Use `Graph.Graph`." },
  Differ: {
    [["Chunk", "Context", "HashMap", "HashSet", "Or", "ReadonlyArray"].map((name) => `Differ.${name}.Patch`).join(" ")]:
      differs
  }
})

export const without = (module: string, fix: string): [string, Advice] => [
  module,
  { message: `v4 has no ${module} module.`, fix }
]
const sorted = "Keep the entries in a HashMap or HashSet, and sort them with `Array.sort` where order matters."

export const goneModules = Object.fromEntries([
  without("List", "Use a Chunk, which the other uses of List become."),
  without("SortedMap", sorted),
  without("SortedSet", sorted),
  without("RedBlackTree", sorted),
  without(
    "MutableQueue",
    "Use a MutableList: `append`, and `take`, which gives `MutableList.Empty` if there is nothing. Bound it yourself."
  ),
  without("Secret", "Use a `Redacted` of the string."),
  without("Encoding", "Use `effect/encoding`. Its one error is `EncodingError`, with a `kind`."),
  without("FastCheck", 'Install `fast-check`, and write `import * as FastCheck from "fast-check"`.')
])
