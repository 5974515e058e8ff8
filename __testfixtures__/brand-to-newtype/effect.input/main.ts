import { Effect, Option, Schema } from "effect"
import { AdminId, Port, Size, User, UserId } from "./ids.js"
import { Int, IntSchema, Percent, Sku } from "./numbers.js"

const attempt = (work: () => unknown) => {
  try {
    return JSON.stringify(work())
  } catch (error) {
    return String(error)
  }
}
const shout = (text: string) => text.toUpperCase()
const greet = (id: UserId) => `hello ${id}`
const lookUp = (id: UserId): Effect.Effect<string> => Effect.succeed(id)

const ada = UserId.make("ada")
const user = Schema.decodeUnknownSync(User)({ id: "bob", nick: "b", friends: ["ada"], scores: { ada: 1, x: 2 } })
const raw: string = "eve"

console.log(shout(ada), greet(AdminId.make("root")), greet("x" as UserId), Effect.runSync(lookUp(ada)))
console.log(user.nick?.length, user.scores[ada], Schema.encodeSync(User)(user), UserId.make(ada))
console.log(Schema.decodeSync(Port)("80") + 1, Size.make({ width: 2 }).width, Schema.is(UserId)(raw) && greet(raw))
console.log(JSON.stringify([User, Port, Size, IntSchema].map((schema) => Schema.toJsonSchemaDocument(schema))))
console.log([1, 2].map(Int), Sku("a").length, Percent(5) / Int(2), Option.isNone(Int.option(0.5)), Percent.is(101))
console.log(
  attempt(() => UserId.make("x")),
  attempt(() => Schema.decodeSync(Port)("70000")),
  attempt(() => Int(0.5)),
  attempt(() => Schema.decodeSync(IntSchema)(0.5))
)

const size = (text: string) => text.length
const maybe = Schema.decodeOption(UserId)("kim")
const decoded = Schema.decodeEffect(UserId)("lee")
const widened: Effect.Effect<string, unknown> = decoded
console.log(Option.getOrNull(maybe.pipe(Option.map(size))), Effect.runSync(widened))
