import * as NodeServices from "@effect/platform-node/NodeServices";
import type { PlatformError } from "effect/PlatformError";
import { fromInput } from "effect/http/Headers";
import * as Path from "effect/Path";
import * as Effect from "effect/Effect";

const joined: Effect.Effect<string, PlatformError, Path.Path> = Effect.map(Path.Path, (path) => path.join("a", "b"));
export const observeJoined = () => Effect.runPromise(Effect.provide(joined, NodeServices.layer));
export const header = fromInput({ A: "1" }).a;
