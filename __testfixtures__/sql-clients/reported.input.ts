import { PgClient } from "@effect/sql-pg"
import { SqliteClient, SqliteMigrator } from "@effect/sql-sqlite-node"
import { Effect } from "effect"

export const settings: PgClient.PgClientConfig = { database: "shop", maxConnections: 4 }
export const Pg = PgClient.layer(settings)
export const Sqlite = SqliteClient.layer({ filename: ":memory:" })

export const orders = Effect.map(PgClient.PgClient, (sql) => sql.listen("orders"))
export const dump = Effect.flatMap(SqliteClient.SqliteClient, (sql) => sql.export)
export const isLocked = (error: SqliteMigrator.MigrationError) => error.reason === "locked"
