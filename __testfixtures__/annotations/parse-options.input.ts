import { Option, Schema } from "effect"

const strict = { parseOptions: { onExcessProperty: "error" } } as const

export const Login = Schema.Struct({ user: Schema.String, at: Schema.Struct({ host: Schema.String }) }).annotations(strict)
export const Job = Schema.Struct({ name: Schema.String, tries: Schema.optionalWith(Schema.Int, { default: () => 3 }) }).pipe(
  Schema.annotations({ title: "Job", parseOptions: { onExcessProperty: "error" } })
)

export class Task extends Schema.Class<Task>("Task")(Job) {}

export const Longer = Schema.extend(Login, Schema.Struct({ age: Schema.Int }))
export const Patch = Schema.partial(Login)
export const Picked = Login.pick("user")
export const Checked = Login.pipe(Schema.filter((login) => login.user !== "a"))
export const Spread = Schema.Struct({ ...Login.fields, job: Schema.optional(Job) })
export const Either = Schema.Union(Login, Job)

const extra = { user: "u", at: { host: "h", port: 1 } }

export const observe = () => [
  Job.make({ name: "a" }),
  { ...Task.make({ name: "a" }) },
  { ...new Task({ name: "b" }) },
  Schema.is(Login)(extra),
  Option.isSome(Schema.encodeOption(Login)(extra)),
  Option.isSome(Option.liftThrowable(() => Login.make(extra))()),
  Schema.equivalence(Schema.String.annotations(strict))("a", "a")
]

const Retried = Schema.Struct({ tries: Schema.optionalWith(Schema.Int, { default: () => 3 }) }).annotations({
  parseOptions: { onExcessProperty: "error" }
})
const row = { tries: 1, extra: 2 }
export const observeTypeSide = () => [Schema.is(Retried)(row), Retried.make(row).tries, Schema.decodeUnknownOption(Retried)(row)]
