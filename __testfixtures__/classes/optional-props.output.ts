import { Effect, Schema } from "effect"

const Paging = Schema.Struct({ size: Schema.Int.pipe(Schema.withDecodingDefaultType(Effect.succeed(10)), Schema.withConstructorDefault(Effect.succeed(10))) })

const paging = (given?: { size?: number }) => Paging.make(given ?? {})

export const observePaging = () => [paging(), paging({ size: 2 })]
