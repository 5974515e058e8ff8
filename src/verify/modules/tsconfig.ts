import { Tsconfigs } from "../../discover/tsconfig.js"

/** A fault in one is passed over: an import that it would have resolved is reported instead. */
export const tsconfigOf = new Tsconfigs(() => {}).of
