import { Schema } from "effect"

const Ship = Schema.Struct({ crew: Schema.optional(Schema.Int), flag: Schema.Literal("NO") })
const Id = Schema.Int.pipe(Schema.brand("Id"))

export const Crew = Ship.fields.crew.schema.members[0]
export const Bare = Id.schema
export const flags = [Ship.fields.flag.literal] as const
export const flag = Ship.fields.flag.literal
