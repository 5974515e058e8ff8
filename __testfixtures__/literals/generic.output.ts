import { Schema } from "effect"

type Names = readonly [string, string, ...Array<string>]

export interface OneOf<Values extends Names> extends Schema.Literals<readonly [...Values]> {}
export interface Only<Value extends string> extends Schema.Literal<Value> {}

export const Side: OneOf<["buy", "sell"]> = Schema.Literals(["buy", "sell"])
export const Buy: Only<"buy"> = Schema.Literal("buy")
