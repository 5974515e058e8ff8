import { Effect, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

class Jammed extends Schema.TaggedError<Jammed>()("Jammed", { tray: Schema.Int, paper: Schema.String }) {
  override get message(): string {
    return SchemaCompat.describeFields(this)
  }
}
class Offline extends Schema.TaggedError<Offline>("printer/Offline")("Offline", { tries: Schema.Array(Schema.Int) }) {
  static {
    this.prototype.name = "Offline"
  }
  override get message(): string {
    return SchemaCompat.describeFields(this)
  }
  readonly isTransient = true
}
class Empty extends Schema.TaggedError<Empty>()("Empty", { colour: Schema.String }) {
  override get message(): string {
    return SchemaCompat.describeFields(this)
  }
}
export class Unread extends Schema.TaggedError<Unread>()("Unread", { page: Schema.Int }) {}

const explain = (problem: unknown) => (problem instanceof Empty ? problem.message : "")

export const observeText = () => [
  Effect.runSync(Effect.fail(new Jammed({ tray: 2, paper: "A4" })).pipe(Effect.catchTag("Jammed", ({ message }) => Effect.succeed(message)))),
  `${new Offline({ tries: [1, 2] })}`,
  explain(new Empty({ colour: "cyan" }))
]

class Torn extends Jammed.extend<Torn>("Torn")({ sheet: Schema.Int }) {
  static {
    this.prototype.name = "Jammed"
  }
}
const errors = [Jammed, Empty]
const tag: InstanceType<typeof Empty>["_tag"] = "Empty"

export const observeNames = () => [new Torn({ tray: 1, paper: "A3", sheet: 2 }).name, errors.map((error) => error.fields._tag.schema.literal), tag]
