// Rpc, Sql and Model, Cli, Ai, cluster, workflow, and what @effect/experimental held.
import type { Part } from "../effect/part.js"
import aiModels from "./ai-models.js"
import aiTools from "./ai-tools.js"
import { goneFromAi, unchangedInAi } from "./ai/rest.js"
import classInstances from "./class-instances.js"
import cliCommands from "./cli-commands.js"
import cliParameters from "./cli-parameters.js"
import { goneFromCli, unchangedInCli } from "./cli/rest.js"
import experimentalServices from "./experimental-services.js"
import models from "./models.js"
import rpcGroups from "./rpc-groups.js"
import rpcMiddleware from "./rpc-middleware.js"
import rpcProtocols from "./rpc-protocols.js"
import { goneFromRpc, unchangedInRpc } from "./rpc/rest.js"
import { goneElsewhere, unchangedElsewhere } from "./services/rest.js"
import { unchangedInSql } from "./services/unchanged-sql.js"
import sqlClients from "./sql-clients.js"
import sqlQueries from "./sql-queries.js"
import workflows from "./workflows.js"

const notes = {
  "rpc-instances":
    "A server now encodes only instances of these classes. A handler that answers with a plain object of the same fields still compiles, and fails with a defect.",
  "rpc-client-middleware": "Where a request has several middlewares on the client, they now run last to first.",
  "ai-schemas":
    "A model is now shown another JSON Schema for these: it allows additional properties, `null` for an optional field and three strings for a number.",
  "cli-usage":
    'These programs lay out their help and errors anew, and each usage error is a "ShowHelp". Names of flags and subcommands are now case-sensitive, `--no-name` turns a boolean off, and a value that starts with "-" needs `--name=value`, or `--` before it.',
  "model-stamps":
    "A model's timestamps are now taken when a row is built with `make`, not when it is encoded, and `make` does not ask a TestClock. Build each row just before it is written.",
  "sql-lists": "`sql.csv` now joins with `,`, where v3 wrote `, `. The statement means the same, and its text differs.",
  "model-options":
    "`Model.FieldOption` now reads `null` as `None` in the variant `json` too, and its JSON variants reject a key that holds `undefined`."
}

export const services: Part = {
  transforms: [
    rpcGroups,
    rpcMiddleware,
    rpcProtocols,
    classInstances,
    models,
    sqlQueries,
    sqlClients,
    cliParameters,
    cliCommands,
    aiTools,
    aiModels,
    experimentalServices,
    workflows
  ],
  notes,
  unchanged: [...unchangedInRpc, ...unchangedInSql, ...unchangedInCli, ...unchangedInAi, ...unchangedElsewhere],
  goneModules: { ...goneFromRpc, ...goneFromCli, ...goneFromAi, ...goneElsewhere }
}
