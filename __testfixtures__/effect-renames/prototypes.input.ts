import { Effect, Effectable } from "effect"

interface Query extends Effect.Effect<string> {
  readonly table: string
}

const QueryPrototype = {
  ...Effectable.CommitPrototype,
  commit(this: Query) {
    return Effect.succeed(`select * from ${this.table}`)
  }
}

const query = (table: string): Query => Object.assign(Object.create(QueryPrototype), { table })

export const rows = Effect.runSync(
  Effect.gen(function* () {
    return [yield* query("users"), yield* query("posts").pipe(Effect.map((text) => text.length))]
  })
)
