import type { Migration } from "../src/run/session.js"
import { legacy } from "./legacy/index.js"
import { newtype } from "./newtype/index.js"
import { v4 } from "./v4/index.js"

/** In running order. */
export const migrations: ReadonlyArray<Migration> = [legacy, v4, newtype]
