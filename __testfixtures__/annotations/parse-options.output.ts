import { Effect, Option, Schema, Struct } from "effect"
import * as SchemaCompat from "../schema-compat"

const strict = { parseOptions: { onExcessProperty: "error" } } as const

export const Login = Schema.Struct({ user: Schema.String, at: Schema.Struct({ host: Schema.String }) }).pipe(SchemaCompat.parseWith(strict.parseOptions))
export const Job = Schema.Struct({ name: Schema.String, tries: Schema.Int.pipe(Schema.withDecodingDefaultType(Effect.succeed(3)), Schema.withConstructorDefault(Effect.succeed(3))) })
  .annotate({ title: "Job" })
  .pipe(SchemaCompat.parseWith({ onExcessProperty: "error" }, { typeSide: false }))

export class Task extends Schema.Class<Task>("Task")(Job) {}

export const Longer = Login.pipe(Schema.fieldsAssign({ age: Schema.Int }))
export const Patch = Login.mapFields(Struct.map(Schema.optional))
export const Picked = Login.mapFields(Struct.pick(["user"]))
export const Checked = Login.check(Schema.makeFilter((login) => login.user !== "a"))
export const Spread = Schema.Struct({ ...Login.fields, job: Schema.optional(Job) })
export const Either = Schema.Union([Login, Job])

const extra = { user: "u", at: { host: "h", port: 1 } }

export const observe = () => [
  Job.make({ name: "a" }),
  { ...Task.make({ name: "a" }) },
  { ...new Task({ name: "b" }) },
  Schema.is(Login)(extra),
  Option.isSome(Schema.encodeOption(Login)(extra)),
  Option.isSome(Option.liftThrowable(() => Login.make(extra))()),
  Schema.toEquivalence(Schema.String.pipe(SchemaCompat.parseWith(strict.parseOptions)))("a", "a")
]

const Retried = Schema.Struct({ tries: Schema.Int.pipe(Schema.withDecodingDefaultType(Effect.succeed(3)), Schema.withConstructorDefault(Effect.succeed(3))) }).pipe(SchemaCompat.parseWith({ onExcessProperty: "error" }, { typeSide: false }))
const row = { tries: 1, extra: 2 }
export const observeTypeSide = () => [Schema.is(Retried)(row), Retried.make(row).tries, Schema.decodeUnknownOption(Retried)(row)]
