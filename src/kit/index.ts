// All that a transform may use of the engine.
//
// A transform is metadata, and rules keyed by the old API that they handle:
//
//   export default defineTransform({
//     id: "waiting",
//     kind: "rename",
//     summary: "pause becomes sleep, which takes milliseconds",
//     rules: {
//       ...table("Timer", { stop: "Timer.cancel" }, (to) => renamed(to)),
//       "Timer.pause": {
//         becomes: "`Timer.sleep`",
//         rewrite: (use) =>
//           use.args[0]
//             ? code`Timer.sleep(1000 * ${receiver(use.args[0])})`
//             : use.manual({ message: "It is passed on, not called.", fix: "Wrap `Timer.sleep` in a function." })
//       }
//     }
//   })
//
// A rule changes nothing. It returns a template whose holes are nodes of the original, and the engine goes on into
// the holes, spells and imports the names, and keeps comments and layout. Returning nothing leaves the code as it is.

// Defining transforms, and the rules that are table rows.
export * from "../rules/transform.js"
export * from "./builders.js"

// Writing new code.
export * from "../apply/code.js"

// Syntax: what is written here?
export * from "../parse/nodes.js"
export { hostOf, isMarkdown } from "../parse/kinds.js"
export { isTypeScript } from "../parse/parse.js"
export { indentationAt, positionsIn } from "../parse/text.js"
export { filesMentioning, mentions } from "../resolve/mentions.js"
export { type Module, moduleOf, perModule, textOf } from "../resolve/module.js"
export { type Frame, frameOf, linkOf } from "../rules/frames.js"

// Bindings: which API is this name, and where does this value come from? They work with nothing installed.
export {
  apiOf,
  calleeApiOf,
  importedModule,
  isUnrelated,
  loadedSpecifier,
  memberOf,
  targetOf
} from "../resolve/bindings.js"
export { type Imported, importsApi, importsLibrary, importsOf } from "../resolve/imports.js"
export * from "../resolve/origin.js"
export { bindingOf, isVariable, lookUp, meaningOf, referencesTo, usesOf } from "../resolve/scope.js"

// Types, for what bindings cannot tell. There may be no answer, and then a rule must say so.
export type { Type } from "../resolve/checker.js"
export { expectedTypeOf, typeOf } from "../types/door.js"

// Defining a migration, and judging which version a file is written for.
export type { Packages } from "../discover/packages.js"
export type { Catalog } from "../helpers/catalog.js"
export { isEdited, withoutHelpers } from "../helpers/prune.js"
export { EVERY_HELPER, helperImportsIn, helperUsesIn } from "../helpers/uses.js"
export { hashOf, knownOld } from "../ledger/ledger.js"
export type { Graph } from "../resolve/graph.js"
export { HELPER_MODULE, isHelperModule, type Library } from "../resolve/library.js"
export type { Mode } from "../rules/gate.js"
export type { Draft } from "../run/draft.js"
export type * from "../run/migration.js"
export type { SourceOptions } from "../run/options.js"
export { mixedMark } from "../run/shared-pass.js"

// For a migration that runs passes of its own.
export { importEdits } from "../apply/imports.js"
export { Speller } from "../apply/spelling.js"
export { styleOf } from "../apply/style.js"
export { createRulebook } from "../rules/rulebook.js"
export { rewrite, snapshot } from "../run/pass.js"

// For a migration of manifests.
export { plainRange } from "../discover/manifest.js"
export { DataDocument } from "../parse/data/document.js"
export { moduleCalled, type Obstacle, obstacleTo, resemblesUse } from "../resolve/lost.js"
export { specifiersIn } from "../resolve/reach.js"
export { pendingTest } from "../run/pending.js"
export { isReadOnly } from "../write/change.js"

export { foldersUp, isWithin, relativePath, splitSpecifier } from "../discover/paths.js"
export { groupBy } from "../support/group.js"
export { memo, once } from "../support/memo.js"
export { Refusal } from "../support/refusal.js"
export { didYouMean } from "../support/suggest.js"
