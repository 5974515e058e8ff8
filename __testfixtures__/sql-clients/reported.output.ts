import { PgClient } from "@effect/sql-pg"
import { SqliteClient, SqliteMigrator } from "@effect/sql-sqlite-node"
import { Effect, Stream } from "effect"

export const settings: PgClient.PgPoolConfig = { database: "shop", maxConnections: 4 }
export const Pg = PgClient.layer(settings)
export const Sqlite = SqliteClient.layer({ filename: ":memory:" })

export const orders = Effect.map(PgClient.PgClient, (sql) => sql.listen("orders").pipe(Effect.map(Stream.fromQueue), Stream.unwrap, Stream.map(({ payload }) => payload)))
// TODO(schema-codemod): SqliteClient's export: Call `backup` with a path, and read that file.
export const dump = Effect.flatMap(SqliteClient.SqliteClient, (sql) => sql.export)
// TODO(schema-codemod): MigrationError's reason: Use `kind`, with the new spellings.
export const isLocked = (error: SqliteMigrator.MigrationError) => error.reason === "locked"
