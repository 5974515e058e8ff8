import { Effect, Schema, Stream } from "effect"

const parse = Schema.decodeUnknown(Schema.Trim)
const texts = Stream.make(" a", "b ")
const collect = <A, E>(stream: Stream.Stream<A, E>) => [...Effect.runSync(Stream.runCollect(stream))]

export const observe = () => [
  collect(texts.pipe(Stream.map(Schema.decodeSync(Schema.Trim)))),
  collect(Stream.make("1", "2").pipe(Stream.map(Schema.decodeSync(Schema.parseJson(Schema.Int))))),
  collect(Stream.mapEffect(texts, parse, { concurrency: 1 })),
  collect(texts.pipe(Stream.mapEffect(Schema.decodeEither(Schema.Trim))))
]
