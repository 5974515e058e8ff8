import { Context, Effect } from "effect"

class Region extends Context.Service<
  Region,
  { readonly name: string } // as the provider spells it
>()("app/Region") {}
class Retries extends Context.Reference("app/Retries", { defaultValue: () => 3 }) {}
const Token = Context.Service<string>("app/Token")

const north: Region["Service"] = { name: "north" }
const south: Context.Service.Shape<typeof Region> = { name: "south" }
const both: Context.Context<Region | string> = Context.make(Region, north).pipe(
  Context.add(Token, "t")
)

export const read = Effect.runSync(Effect.provide(Effect.all([Region, Retries, Token]), both))
export const others = [south, Context.getUnsafe(both, Token), Context.isKey(Token)]
