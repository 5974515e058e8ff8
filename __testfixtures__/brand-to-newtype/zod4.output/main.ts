import { z } from "zod"
import { type Cents, Code, Scores, User, UserId } from "./schemas.js"
import * as Newtype from "./newtype.js"

const shout = (text: string) => text.toUpperCase()
const double = (amount: Cents) => Newtype.wrap<Cents>(Newtype.unwrap(amount) * 2)

const input: z.input<typeof User> = { id: "ada", balance: "21" }
const user = User.parse(input)

console.log(user, shout(Newtype.unwrap(user.id)), double(user.balance), Newtype.unwrap(user.role).length, Newtype.unwrap(user.manager)?.length)
console.log(Scores.parse({ ada: 1 })[Newtype.asKey(user.id)], Scores.safeParse({ a: 1 }).success, UserId.safeParse("x").error?.issues)
console.log(Code.safeParse("toolong").success, z.encode(UserId, user.id), z.toJSONSchema(User, { io: "input" }))
