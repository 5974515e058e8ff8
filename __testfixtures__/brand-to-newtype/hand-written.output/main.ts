import * as uses from "./uses.js"
import { ada, users } from "./values.js"

console.log(uses.passing(), await uses.returning(), uses.members(), uses.members(users[0]), uses.arithmetic())
console.log(uses.comparing(ada), uses.comparing(1), uses.keys(), uses.objects(), uses.guards("slug"))
console.log(uses.callbacks())
