import { Effect, Option, Schema } from "effect"
import * as SchemaCompat from "../schema-compat"

export const Settings = Schema.Struct({
  exact: Schema.optionalKey(Schema.Int),
  mode: Schema.Literals(["a", "b"]).pipe(
    Schema.withDecodingDefaultType(Effect.succeed("a" as const)),
    Schema.withConstructorDefault(Effect.succeed("a" as const))
  ),
  window: SchemaCompat.optionalWithDefault(Schema.Struct({ side: Schema.Literals(["l", "r"]) }), () => ({ side: "l" as const })),
  nullable: SchemaCompat.optionalKeyNullable(Schema.DateFromString),
  option: Schema.OptionFromOptionalNullOr(Schema.Int, { onNoneEncoding: null }),
  blank: SchemaCompat.OptionFromOptionalAsUndefined(Schema.Int),
  both: Schema.Int.pipe(
    Schema.withDecodingDefaultType(Effect.succeed(2)),
    Schema.withConstructorDefault(Effect.succeed(1))
  )
})

export const observe = () => Settings.make({ option: Option.none(), blank: Option.none() })
