// TODO(schema-codemod): @effect/experimental/Machine: Serve an RpcGroup whose handlers share a Ref, or use an Entity of effect/cluster.
import { Machine } from "@effect/experimental"
// TODO(schema-codemod): @effect/platform/HttpMultiplex: Choose the app in an effect that reads `HttpServerRequest`, and serve that.
import { HttpMultiplex } from "@effect/platform"
// TODO(schema-codemod): @effect/printer/Doc: Install a prerelease for effect 4 if there is one and adapt the code to it, or replace the package.
import { Doc } from "@effect/printer"

// TODO(schema-codemod): @effect/experimental/Machine.make: Serve an RpcGroup whose handlers share a Ref, or use an Entity of effect/cluster.
// TODO(schema-codemod): @effect/platform/HttpMultiplex.empty: Choose the app in an effect that reads `HttpServerRequest`, and serve that.
export const uses = () => [Machine.make, HttpMultiplex.empty, Doc.empty]
