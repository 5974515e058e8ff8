import * as NodeContext from "@effect/platform-node/NodeContext";
import type { PlatformError } from "@effect/platform/Error";
import { fromInput } from "@effect/platform/Headers";
import * as Path from "@effect/platform/Path";
import * as Effect from "effect/Effect";

const joined: Effect.Effect<string, PlatformError, Path.Path> = Effect.map(Path.Path, (path) => path.join("a", "b"));
export const observeJoined = () => Effect.runPromise(Effect.provide(joined, NodeContext.layer));
export const header = fromInput({ A: "1" }).a;
