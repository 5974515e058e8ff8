import type { Migration } from "../../src/run/migration.js"
import { withTightHeap } from "../../src/support/heap.js"
import { notes } from "./notes.js"
import { requireProject } from "./preconditions.js"
import brandToNewtype from "./brand-to-newtype.js"

export const newtype: Migration = {
  id: "newtype",
  title: "Brands to newtypes",
  transforms: [brandToNewtype],
  isOptIn: true,
  notes,
  introduction: "[docs/newtypes.md](docs/newtypes.md) lists what each declaration and each use becomes.",
  async run(session) {
    const surroundings = requireProject(session)
    // The compiler takes a second to load.
    const { run } = await import("./run.js")
    withTightHeap(() => run(session, surroundings))
  }
}
