import { Effect, Effectable } from "effect"

interface Query extends Effect.Effect<string> {
  readonly table: string
}

const QueryPrototype = {
  ...Effectable.Prototype<Effect.Effect<never> & { commit(): Effect.Effect<never> }>({
    label: "Commit",
    evaluate() { return this.commit() }
  }),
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
