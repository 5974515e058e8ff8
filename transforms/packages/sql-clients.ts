import {
  type Advice,
  code,
  defineTransform,
  objectOf,
  onSyntax,
  type PlainRule,
  propertyOf,
  type Rules,
  table
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { projectMentions } from "./errors/family.js"
import { byHand, memberRules } from "./platform/services.js"
import { advised, renames, reviewed } from "./services/rows.js"

const MIGRATOR = /Migrator/
const CLIENT = "@effect/sql/SqlClient"
const PG = "@effect/sql-pg/PgClient"
const SQLITE = "@effect/sql-sqlite-node/SqliteClient"

const pgTypes: Advice = {
  message: "v4 does not use the package pg, so its type parsers have no effect.",
  fix: "Give `types` a `PgTypes.Registry`."
}
const pgValues: Advice = {
  message:
    "v4 speaks to PostgreSQL itself, not through the package pg, and some columns come back as other values: `bigint` and `count(*)` as a bigint, not a string; `date` as a string, not a Date; `timestamp` read as UTC, not as local time.",
  fix: "Check the schemas and row types of such columns, and code that reads the driver's errors."
}
const pgClient: PlainRule = {
  ...reviewed(pgValues),
  rewrite: (use) => {
    const config = objectOf(use.args[0])
    return config && propertyOf(config, "types") ? use.manual(pgTypes) : void use.review(pgValues)
  }
}

const nodeSqlite = reviewed({
  message:
    "v4 uses node:sqlite, not better-sqlite3. It needs Node 22, its errors have other codes, and opening the database fails with a SqlError.",
  fix: 'Test `error.reason._tag`, such as "UniqueViolation", in place of a code, and drop better-sqlite3 if nothing else uses it.'
})

const migrationError: Advice = {
  message: 'A MigrationError\'s `reason` is now `kind`, and "bad-state" is "BadState", and so on.',
  fix: "Use `kind`, with the new spellings."
}
const migrators = `sql/Migrator sql-pg/PgMigrator sql-mysql2/MysqlMigrator sql-libsql/LibsqlMigrator
  sql-sqlite-node/SqliteMigrator sql-sqlite-bun/SqliteMigrator sql-sqlite-do/SqliteMigrator sql-sqlite-wasm/SqliteMigrator`

const migrationErrors: Rules<PlainRule> = Object.fromEntries(
  migrators.split(/\s+/).map((module) => [
    `@effect/${module}.MigrationError`,
    {
      becomes: "The same. Building one is a `manual` finding",
      differs: migrationError.message,
      rewrite: (use) => (use.node.type === "NewExpression" ? use.manual(migrationError) : undefined)
    }
  ])
)

export default defineTransform({
  id: "sql-clients",
  kind: "restructure",
  summary: "Says what the SQL drivers now do differently, and keeps the stream of PostgreSQL's notifications",
  rules: {
    ...table(PG, { "make layer layerConfig": pgClient }, (rule) => rule),
    ...table(SQLITE, { "make layer layerConfig": nodeSqlite }, (rule) => rule),
    ...migrationErrors,
    ...advised(PG, {
      "fromPool layerFromPool": {
        message: "v4 speaks to PostgreSQL itself, and cannot take a pool of the package pg.",
        fix: "Give the pool's settings to `PgClient.layer` or `PgClient.make`."
      }
    }),
    [`${CLIENT}.make`]: {
      becomes: "The same. Options that name no `driver` are a `manual` finding",
      rewrite: (use) => {
        const options = objectOf(use.args[0])
        if (options && propertyOf(options, "driver")) return undefined
        return use.manual({
          message: "v4 asks for the name of the driver, and for `executeValuesUnprepared` on each connection.",
          fix: "Add both. `reactiveMailbox` is now `reactiveQueue`."
        })
      }
    },
    ...advised(CLIENT, {
      "TransactionConnection makeWithTransaction": {
        message: "In v4 each client has a service of its own for its transaction.",
        fix: "Use `sql.transactionService`. `makeWithTransaction` takes it as `transactionService`."
      }
    }),
    ...advised("@effect/sql/Migrator.FileSystem", {
      fromFileSystem: {
        message: "v4 has this loader in a module that no barrel exports.",
        fix: 'Import it from "effect/sql/MigratorFileSystem", or take it from the driver\'s migrator.'
      }
    }),
    ...advised("@effect/sql/SqlEventJournal", {
      "make layer": {
        message: "v4 has remade the event log, and its entries are no longer MessagePack.",
        fix: "Use `SqlEventJournal` of effect/eventlog with new tables, and carry the old entries over."
      }
    })
  },
  types: {
    ...renames(PG, PG, { PgClientConfig: "PgPoolConfig" }),
    ...renames("@effect/sql/SqlConnection", "effect/sql/SqlConnection", { "Connection.Acquirer": "Acquirer" })
  },
  syntax: [
    ...memberRules(`${PG}.PgClient`, /PgClient/, {
      listen: {
        becomes: "A stream of the payloads in the queue that `listen` now gives",
        rewrite: (_, node, use) =>
          node
            ? code`${node}.pipe(Effect.map(Stream.fromQueue), Stream.unwrap, Stream.map(({ payload }) => payload))`
            : use.manual({ message: "v4's `listen` gives a queue of notifications.", fix: "Use `Stream.fromQueue`." })
      }
    }),
    ...memberRules(`${SQLITE}.SqliteClient`, /sql-sqlite-node/, {
      export: byHand("node:sqlite cannot give the database as bytes.", "Call `backup` with a path, and read that file.")
    }),
    onSyntax(["MemberExpression", "OptionalMemberExpression"], {
      api: "MigrationError's reason",
      becomes: "A `manual` finding",
      differs: migrationError.message,
      keys: ["reason"],
      when: (node) => projectMentions(node, MIGRATOR) && knownTypeOf(node.object)?.named()?.name === "MigrationError",
      rewrite: (_, use) => use.manual(migrationError)
    })
  ]
})
