// Rpc, Sql and Model, Cli, Ai, cluster, workflow, and what @effect/experimental held.
import type { Part } from "../effect/part.js"
import models from "./models.js"
import { unchangedInSql } from "./services/unchanged-sql.js"
import sqlClients from "./sql-clients.js"
import sqlQueries from "./sql-queries.js"

const notes = {
  "model-stamps":
    "A model's timestamps are now taken when a row is built with `make`, not when it is encoded, and `make` does not ask a TestClock. Build each row just before it is written.",
  "model-options":
    "`Model.FieldOption` now reads `null` as `None` in the variant `json` too, and its JSON variants reject a key that holds `undefined`."
}

export const services: Part = {
  transforms: [models, sqlQueries, sqlClients],
  notes,
  unchanged: [...unchangedInSql],
  goneModules: {}
}
