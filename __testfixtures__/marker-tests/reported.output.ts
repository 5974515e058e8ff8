import { Channel, Effect, Sink, Stream } from "effect"

export const isStream = (value: unknown) => Stream.isStream(value)
export const isEffect = (value: object) => Effect.isEffect(value)
export const isPart = (value: object) => Sink.isSink(value) || Channel.isChannel(value)
