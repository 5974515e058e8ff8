import { Effect, Newtype, Option, Schema } from "effect"
import { AdminId, Port, Size, User, UserId } from "./ids.js"
import { Int, IntSchema, Percent, Sku } from "./numbers.js"
import * as SchemaCompat from "./schema-compat.js"

const attempt = (work: () => unknown) => {
  try {
    return JSON.stringify(work())
  } catch (error) {
    return String(error)
  }
}
const shout = (text: string) => text.toUpperCase()
const greet = (id: UserId) => `hello ${id}`
const lookUp = (id: UserId): Effect.Effect<string> => Effect.succeed(Newtype.value(id))

const ada = UserId.make("ada")
const user = Schema.decodeUnknownSync(User)({ id: "bob", nick: "b", friends: ["ada"], scores: { ada: 1, x: 2 } })
const raw: string = "eve"

console.log(shout(Newtype.value(ada)), greet(Newtype.value(AdminId.make("root"))), greet(Newtype.makeIso<UserId>().set("x")), Effect.runSync(lookUp(ada)))
console.log(SchemaCompat.unwrap(user.nick)?.length, user.scores[SchemaCompat.asKey(ada)], Schema.encodeSync(User)(user), UserId.make(Newtype.value(ada)))
console.log(Newtype.value(Schema.decodeSync(Port)("80")) + 1, Newtype.value(Size.make({ width: 2 })).width, Schema.is(UserId)(raw) && greet(raw))
console.log(JSON.stringify([User, Port, Size, IntSchema].map((schema) => Schema.toJsonSchemaDocument(schema))))
console.log([1, 2].map(Int), Newtype.value(Sku("a")).length, Newtype.value(Percent(5)) / Newtype.value(Int(2)), Option.isNone(Int.option(0.5)), Percent.is(101))
console.log(
  attempt(() => UserId.make("x")),
  attempt(() => Schema.decodeSync(Port)("70000")),
  attempt(() => Int(0.5)),
  attempt(() => Schema.decodeSync(IntSchema)(0.5))
)

const size = (text: string) => text.length
const maybe = Schema.decodeOption(UserId)("kim")
const decoded = Schema.decodeEffect(UserId)("lee")
const widened: Effect.Effect<string, unknown> = Effect.map(decoded, Newtype.value)
console.log(Option.getOrNull(Option.map(maybe, Newtype.value).pipe(Option.map(size))), Effect.runSync(widened))
