import { type Duration, Effect, RequestResolver } from "effect"
import type { Model } from "effect/schema"
import { SqlModel, SqlResolver } from "effect/sql"

type IdColumn<S extends Model.Any> = keyof S["Type"] & keyof S["update"]["Type"] & keyof S["fields"]

interface Table<Id> {
  readonly tableName: string
  readonly spanPrefix: string
  readonly idColumn: Id
}

const writing =
  <Variant extends Model.Any["insert"], A, E, R>(
    variant: Variant,
    write: (row: Variant["Type"]) => Effect.Effect<A, E, R>
  ) =>
  (row: Variant["~type.make.in"]): Effect.Effect<A, never, R> =>
    Effect.orDie(Effect.flatMap(variant.makeEffect(row), write))

/**
 * `SqlModel.makeRepository`, where a missing row is `None` and any failure is a defect. A timestamp that is given as
 * `undefined` is set when the row is written.
 */
export const repositoryOrDie = <S extends Model.Any, Id extends IdColumn<S>>(model: S, table: Table<Id>) =>
  Effect.map(SqlModel.makeRepository(model, table), (rows) => ({
    insert: writing<S["insert"], S["Type"], unknown, S["DecodingServices"] | S["insert"]["EncodingServices"]>(
      model.insert,
      rows.insert
    ),
    insertVoid: writing<S["insert"], void, unknown, S["insert"]["EncodingServices"]>(model.insert, rows.insertVoid),
    update: writing<S["update"], S["Type"], unknown, S["DecodingServices"] | S["update"]["EncodingServices"]>(
      model.update,
      rows.update
    ),
    updateVoid: writing<S["update"], void, unknown, S["update"]["EncodingServices"]>(model.update, rows.updateVoid),
    findById: (id: S["fields"][Id]["Type"]) => Effect.orDie(Effect.catchNoSuchElement(rows.findById(id))),
    delete: (id: S["fields"][Id]["Type"]) => Effect.orDie(rows.delete(id))
  }))

/** `SqlModel.makeResolvers` as functions that gather calls for `window`, with the results of `repositoryOrDie`. */
export const loadersOrDie = <S extends Model.Any, Id extends IdColumn<S>>(
  model: S,
  table: Table<Id> & { readonly window: Duration.Input; readonly maxBatchSize?: number | undefined }
) =>
  Effect.map(SqlModel.makeResolvers(model, table), (resolvers) => {
    const batched = <In, A, E, R>(resolver: RequestResolver.RequestResolver<SqlResolver.SqlRequest<In, A, E, R>>) =>
      SqlResolver.request(
        RequestResolver.batchN(RequestResolver.setDelay(resolver, table.window), table.maxBatchSize ?? Infinity)
      )
    const find = batched(resolvers.findById)
    const remove = batched(resolvers.delete)
    return {
      insert: writing<S["insert"], S["Type"], unknown, S["DecodingServices"] | S["insert"]["EncodingServices"]>(
        model.insert,
        batched(resolvers.insert)
      ),
      insertVoid: writing<S["insert"], void, unknown, S["insert"]["EncodingServices"]>(
        model.insert,
        batched(resolvers.insertVoid)
      ),
      findById: (id: S["fields"][Id]["Type"]) => Effect.orDie(Effect.catchNoSuchElement(find(id))),
      delete: (id: S["fields"][Id]["Type"]) => Effect.orDie(remove(id))
    }
  })

/** The items, typed as holding at least one. It throws if there are none. */
export function nonEmpty<Item>(items: ReadonlyArray<Item>): [Item, ...Array<Item>] {
  const [first, ...others] = items
  if (first === undefined) throw new RangeError("Expected at least one item")
  return [first, ...others]
}
