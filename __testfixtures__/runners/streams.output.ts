import { Effect, flow, Schema, Stream } from "effect"

const parse = Schema.decodeUnknownEffect(Schema.Trim)
const texts = Stream.make(" a", "b ")
const collect = <A, E>(stream: Stream.Stream<A, E>) => [...Effect.runSync(Stream.runCollect(stream))]

export const observe = () => [
  collect(texts.pipe(Stream.map((input) => Schema.decodeSync(Schema.Trim)(input)))),
  collect(Stream.make("1", "2").pipe(Stream.map(flow((input) => input, Schema.decodeSync(Schema.fromJsonString(Schema.Int)))))),
  collect(Stream.mapEffect(texts, (input) => parse(input), { concurrency: 1 })),
  collect(texts.pipe(Stream.mapEffect((input) => Effect.fromResult(Schema.decodeResult(Schema.Trim)(input)))))
]
