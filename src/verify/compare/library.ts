// The two versions of effect, as loaded from wherever they are installed.
import { createRequire } from "node:module"
import type * as Effect3 from "effect-v3"
import type * as Effect4 from "effect-v4"
import { resolveEffect } from "../modules/resolver.js"
import type { Side } from "../modules/side.js"

export type V3 = typeof Effect3
export type V4 = typeof Effect4

export interface Libraries {
  readonly v3: V3
  readonly v4: V4
}

const nativeRequire = createRequire(import.meta.url)

/** All of it at once, so that loading effect never counts against a module's time limit. */
export const openLibrary = <Library extends V3 | V4>(side: Side): Library =>
  nativeRequire(resolveEffect(side, "effect")) as Library
