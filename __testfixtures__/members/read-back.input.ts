import { Schema } from "effect"

const Ship = Schema.Struct({ crew: Schema.optional(Schema.Int), flag: Schema.Literal("NO") })
const Id = Schema.Int.pipe(Schema.brand("Id"))

export const Crew = Ship.fields.crew.from
export const Bare = Id.from
export const flags = Ship.fields.flag.literals
export const flag = Ship.fields.flag.literals[0]
