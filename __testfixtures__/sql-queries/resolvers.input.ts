import { SqlError, SqlResolver, SqlSchema } from "@effect/sql"
import { Effect, Schema } from "effect"

const Pet = Schema.Struct({ id: Schema.Int, owner: Schema.String })
const pets = [{ id: 1, owner: "ann" }]
const withIds = (ids: ReadonlyArray<number>) => Effect.succeed(pets.filter(({ id }) => ids.includes(id)))

const query = { Request: Schema.Int, Result: Pet, execute: (id: number) => withIds([id]) }
export const observeQueries = () =>
  Effect.runPromise(Effect.all([SqlSchema.findOne(query)(1), SqlSchema.findOne(query)(2), SqlSchema.single(query)(1)]))

class Search extends Schema.Class<Search>("Search")({ id: Schema.NumberFromString }) {}
const search = SqlSchema.findAll({ Request: Search, Result: Pet, execute: ({ id }) => withIds([Number(id)]) })
export const observePlainRequest = () => Effect.runPromise(search({ id: 1 }))

const passedOn = SqlResolver.findById("PetById", { Id: Schema.Int, Result: Pet, ResultId: (pet) => pet.id, execute: withIds })

export const observeResolvers = () =>
  Effect.gen(function* () {
    const byOwner = yield* SqlResolver.grouped("PetsByOwner", {
      Request: Schema.String,
      RequestGroupKey: (owner) => owner,
      Result: Pet,
      ResultGroupKey: (pet) => pet.owner,
      execute: () => Effect.succeed(pets),
      withContext: false
    })
    const adopt = yield* SqlResolver.ordered("Adopt", {
      Request: Schema.String,
      Result: Pet,
      execute: (owners) => Effect.succeed(owners.map((owner) => ({ id: 2, owner })))
    })
    const byId = yield* passedOn
    const kept = { forget: yield* SqlResolver.void("Forget", { Request: Schema.Int, execute: withIds }) }
    yield* kept.forget.execute(1)
    return [
      yield* byOwner.execute("bob"),
      yield* Effect.forEach(["ann"], byOwner.execute),
      yield* adopt.execute("cy"),
      yield* byId.execute(1),
      yield* byId.execute(9)
    ]
  }).pipe(Effect.runPromise)

const refused = Effect.fail(new SqlError.SqlError({ cause: { code: "23505" }, message: "taken" }))
export const observeErrors = () =>
  Effect.all([
    refused.pipe(Effect.catchTag("SqlError", (error) => Effect.succeed([error.cause, error.message]))),
    refused.pipe(Effect.catchTags({ SqlError: ({ cause }) => Effect.succeed(cause) }))
  ]).pipe(Effect.runPromise)
