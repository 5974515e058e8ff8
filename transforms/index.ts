import type { Suite } from "../src/kit/index.js"
import { builtins } from "./builtins/index.js"
import { core } from "./core/index.js"
import { dependencies } from "./dependencies/index.js"
import helpers from "./effect/helpers/catalog.cjs"
import { gaps } from "./effect/helpers/gaps.js"
import { library } from "./effect/library.js"
import { legacy } from "./legacy/index.js"
import { newtype } from "./newtype/index.js"
import { packages } from "./packages/index.js"
import { v4 } from "./v4/index.js"

/** In running order. */
export const migrations: Suite["migrations"] = [legacy, v4, core, packages, builtins, dependencies, newtype]

export const suite: Suite = { library, migrations, helpers, builtins: gaps }
