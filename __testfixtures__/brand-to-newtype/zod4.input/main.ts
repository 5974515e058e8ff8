import { z } from "zod"
import { type Cents, Code, Scores, User, UserId } from "./schemas.js"

const shout = (text: string) => text.toUpperCase()
const double = (amount: Cents) => (amount * 2) as Cents

const input: z.input<typeof User> = { id: "ada", balance: "21" }
const user = User.parse(input)

console.log(user, shout(user.id), double(user.balance), user.role.length, user.manager?.length)
console.log(Scores.parse({ ada: 1 })[user.id], Scores.safeParse({ a: 1 }).success, UserId.safeParse("x").error?.issues)
console.log(Code.safeParse("toolong").success, z.encode(UserId, user.id), z.toJSONSchema(User, { io: "input" }))
