import { Channel, Effect, Predicate, Sink, Stream } from "effect"

export const isStream = (value: unknown) => Predicate.hasProperty(value, Stream.StreamTypeId)
export const isEffect = (value: object) => Effect.EffectTypeId in value
export const isPart = (value: object) => Sink.SinkTypeId in value || Channel.ChannelTypeId in value
