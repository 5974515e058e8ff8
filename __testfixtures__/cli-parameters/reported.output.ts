import { Config, HashMap } from "effect"
import { Argument, Flag } from "effect/cli"
import * as SchemaCompat from "../schema-compat"

const port = Flag.Int("port").pipe(Flag.withDefault(80))
// TODO(schema-codemod): @effect/cli/Options.withFallbackConfig: Put this step before `withDefault` or `optional`.
export const configured = port.pipe(Flag.withFallbackConfig(Config.Int("PORT")))
export const host = Flag.String("host").pipe(Flag.withAlias("h"))
export const defines = Flag.KeyValuePair("define").pipe(Flag.map((pairs) => HashMap.fromIterable(Object.entries(pairs))), Flag.optional)
export const source = Flag.String("url").pipe(Flag.orElse(() => Flag.String("path").pipe(Flag.mapEffect(SchemaCompat.checkPath("file")))))
// TODO(schema-codemod): @effect/cli/Options.all: Nest them in the command's configuration, and combine their values in its handler.
export const pair = Flag.all([Flag.String("user"), Flag.String("group")]).pipe(Flag.optional)
// TODO(schema-codemod): @effect/cli/Args.boolean: Write `Argument.ChoiceWithValue(name, [["true", true], ["false", false]])`. v3 also took 1, y, yes, on, 0, n, no and off.
export const answer = Argument.boolean()
