// TODO(schema-codemod): @effect/experimental/Machine: Rewrite it without the module.
import { Machine } from "@effect/experimental"
// TODO(schema-codemod): @effect/platform/HttpMultiplex: Rewrite it without the module.
import { HttpMultiplex } from "@effect/platform"
// TODO(schema-codemod): @effect/printer/Doc: Install a prerelease for effect 4 if there is one and adapt the code to it, or replace the package.
import { Doc } from "@effect/printer"

// TODO(schema-codemod): @effect/experimental/Machine.make: Rewrite it without the module.
// TODO(schema-codemod): @effect/platform/HttpMultiplex.empty: Rewrite it without the module.
export const uses = () => [Machine.make, HttpMultiplex.empty, Doc.empty]
