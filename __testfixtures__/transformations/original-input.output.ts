import { Effect, Schema, SchemaGetter, SchemaIssue } from "effect"

export class Address extends Schema.Class<Address>("Address")({ text: Schema.String }) {}

export const FromText = Schema.String.pipe(Schema.decodeTo(Schema.toType(Address), {
  encode: SchemaGetter.transformEffect((address) => Effect.succeed(address.text)),
  decode: SchemaGetter.transformEffect((text) =>
    text ? Effect.succeed(new Address({ text })) : Effect.fail(new SchemaIssue.InvalidValue(undefined, text)))
}))

export const Length = Schema.NonEmptyString.pipe(Schema.decodeTo(Schema.Int, {
  decode: SchemaGetter.transform((text) => text.length),
  encode: SchemaGetter.transform((length) => String(length))
}))

class Cat extends Schema.TaggedClass<Cat>()("Cat", {}) {}
class Dog extends Schema.TaggedClass<Dog>()("Dog", {}) {}

export const Pet = Schema.Boolean.pipe(Schema.decodeTo(Schema.toType(Schema.Union([Cat, Dog])), {
  decode: SchemaGetter.transform((barks) => (barks ? new Dog() : new Cat())),
  encode: SchemaGetter.transform((pet) => pet._tag === "Dog")
}))
