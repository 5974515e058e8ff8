import { Machine } from "@effect/experimental"
import { HttpMultiplex } from "@effect/platform"
import { Doc } from "@effect/printer"

export const uses = () => [Machine.make, HttpMultiplex.empty, Doc.empty]
