import { Context, Effect } from "effect"

class Region extends Context.Tag("app/Region")<
  Region,
  { readonly name: string } // as the provider spells it
>() {}
class Retries extends Context.Reference<Retries>()("app/Retries", { defaultValue: () => 3 }) {}
const Token = Context.GenericTag<string>("app/Token")

const north: Context.Tag.Service<Region> = { name: "north" }
const south: Context.Tag.Service<typeof Region> = { name: "south" }
const both: Context.Context<Context.Tag.Identifier<Region> | string> = Context.make(Region, north).pipe(
  Context.add(Token, "t")
)

export const read = Effect.runSync(Effect.provide(Effect.all([Region, Retries, Token]), both))
export const others = [south, Context.unsafeGet(both, Token), Context.isTag(Token)]
