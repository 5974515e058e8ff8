import { Option, Schema } from "effect"

export const Settings = Schema.Struct({
  exact: Schema.optionalWith(Schema.Int, { exact: true }),
  mode: Schema.optionalWith(Schema.Literal("a", "b"), { default: () => "a" }),
  window: Schema.optionalWith(Schema.Struct({ side: Schema.Literal("l", "r") }), { default: () => ({ side: "l" as const }) }),
  nullable: Schema.Date.pipe(Schema.optionalWith({ nullable: true, exact: true })),
  option: Schema.optionalWith(Schema.Int, { as: "Option", nullable: true, onNoneEncoding: () => Option.some(null) }),
  blank: Schema.optionalWith(Schema.Int, { as: "Option", onNoneEncoding: () => Option.some(undefined) }),
  both: Schema.optional(Schema.Int).pipe(
    Schema.withDecodingDefault(() => 2),
    Schema.withConstructorDefault(() => 1)
  )
})

export const observe = () => Settings.make({ option: Option.none(), blank: Option.none() })
