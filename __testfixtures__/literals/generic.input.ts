import { Schema } from "effect"

type Names = readonly [string, string, ...Array<string>]

export interface OneOf<Values extends Names> extends Schema.Literal<[...Values]> {}
export interface Only<Value extends string> extends Schema.Literal<[Value]> {}

export const Side: OneOf<["buy", "sell"]> = Schema.Literal("buy", "sell")
export const Buy: Only<"buy"> = Schema.Literal("buy")
