import { Effect, flow, Schema } from "effect"
import { SqlError, SqlResolver, SqlSchema } from "effect/sql"
import * as SchemaCompat from "../schema-compat"

const Pet = Schema.Struct({ id: Schema.Int, owner: Schema.String })
const pets = [{ id: 1, owner: "ann" }]
const withIds = (ids: ReadonlyArray<number>) => Effect.succeed(pets.filter(({ id }) => ids.includes(id)))

const query = { Request: Schema.Int, Result: Pet, execute: (id: number) => withIds([id]) }
export const observeQueries = () =>
  Effect.runPromise(Effect.all([SqlSchema.findOneOption(query)(1), SqlSchema.findOneOption(query)(2), SqlSchema.findOne(query)(1)]))

class Search extends Schema.Class<Search>("Search")({ id: SchemaCompat.NumberFromString }) {}
const search = SqlSchema.findAll({ Request: Search, Result: Pet, execute: ({ id }) => withIds([Number(id)]) })
export const observePlainRequest = () => Effect.runPromise(search(new Search({ id: 1 })))

const passedOn = Effect.succeed({
  execute: flow(SqlResolver.request(SqlResolver.findById({ Id: Schema.Int, Result: Pet, ResultId: (pet) => pet.id, execute: withIds })), Effect.catchNoSuchElement)
})

export const observeResolvers = () =>
  Effect.gen(function* () {
    const byOwner = SqlResolver.grouped({
      Request: Schema.String,
      RequestGroupKey: (owner) => owner,
      Result: Pet,
      ResultGroupKey: (pet) => pet.owner,
      execute: () => Effect.succeed(pets)
    })
    const adopt = SqlResolver.ordered({
      Request: Schema.String,
      Result: Pet,
      execute: (owners) => Effect.succeed(owners.map((owner) => ({ id: 2, owner })))
    })
    const byId = yield* passedOn
    const kept = { forget: {
      execute: SqlResolver.request(SqlResolver.void({ Request: Schema.Int, execute: withIds }))
    } }
    yield* kept.forget.execute(1)
    return [
      yield* SqlResolver.request("bob", byOwner).pipe(Effect.catchTag("NoSuchElementError", () => Effect.succeed([]))),
      yield* Effect.forEach(["ann"], flow(SqlResolver.request(byOwner), Effect.catchTag("NoSuchElementError", () => Effect.succeed([])))),
      yield* SqlResolver.request("cy", adopt),
      yield* byId.execute(1),
      yield* byId.execute(9)
    ]
  }).pipe(Effect.runPromise)

const refused = Effect.fail(new SqlError.SqlError({ reason: new SqlError.UnknownError({ cause: { code: "23505" }, message: "taken" }) }))
export const observeErrors = () =>
  Effect.all([
    refused.pipe(Effect.catchTag("SqlError", (error) => Effect.succeed([error.reason.cause, error.message]))),
    refused.pipe(Effect.catchTags({ SqlError: ({ reason: { cause } }) => Effect.succeed(cause) }))
  ]).pipe(Effect.runPromise)
