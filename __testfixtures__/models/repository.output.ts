import { Effect, Exit, Layer, Option, Schema, Stream } from "effect"
import { Reactivity } from "effect/reactivity"
import { Model } from "effect/schema"
import { SqlClient, Statement } from "effect/sql"
import * as SchemaCompat from "../schema-compat"

class Note extends Model.Class<Note>("Note")({
  id: Model.FieldOnly(["select", "update", "json"])(Schema.Int),
  text: Schema.String,
  editedAt: Model.DateTimeUpdate
}) {}

const statements: Array<unknown> = []
const execute = (sql: string, params: ReadonlyArray<unknown>) => {
  statements.push([sql, params.map((param) => (String(param).endsWith("Z") ? "a time" : param))])
  const row = { id: 1, text: params.includes(13) ? null : "a", editedAt: "2024-01-01T00:00:00.000Z" }
  return Effect.succeed(params[0] === 0 ? [] : [row])
}
const values = () => Effect.succeed([])
const connection = {
  execute,
  executeRaw: execute,
  executeUnprepared: execute,
  executeValues: values,
  executeValuesUnprepared: values,
  executeStream: () => Stream.empty
}
const options = { driver: "log", acquirer: Effect.succeed(connection), compiler: Statement.makeCompilerSqlite(), spanAttributes: [] }
const Sql = Layer.effect(SqlClient.SqlClient, SqlClient.make(options)).pipe(Layer.provide(Reactivity.layer))
const table = { tableName: "notes", spanPrefix: "Notes", idColumn: "id" } as const

export const observeRepository = () =>
  Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const notes = yield* SchemaCompat.repositoryOrDie(Note, table)
    const loaders = yield* SchemaCompat.loadersOrDie(Note, { ...table, window: 1 })
    const note = yield* notes.insert(Note.insert.make({ text: "a" }))
    yield* notes.updateVoid({ ...note, text: "b", editedAt: undefined })
    yield* sql`insert into notes ${sql.insert(SchemaCompat.nonEmpty(["c", "d"].map((text) => ({ text }))))}`
    const unreadable = yield* Effect.exit(Effect.ignore(notes.findById(13)))
    const batch = yield* Effect.all([loaders.findById(1), loaders.findById(2)], { concurrency: 2 })
    return [yield* notes.findById(0), Exit.isFailure(unreadable), batch.map(Option.map(({ text }) => text)), statements]
  }).pipe(Effect.scoped, Effect.provide(Sql), Effect.runPromise)
