import { ParseResult, Schema } from "effect"

export class Address extends Schema.Class<Address>("Address")({ text: Schema.String }) {}

export const FromText = Schema.transformOrFail(Schema.String, Schema.typeSchema(Address), {
  strict: true,
  encode: (_, __, ___, address) => ParseResult.succeed(address.text),
  decode: (_, __, ast, text) =>
    text ? ParseResult.succeed(new Address({ text })) : ParseResult.fail(new ParseResult.Type(ast, text))
})

export const Length = Schema.transform(Schema.NonEmptyString, Schema.Int, {
  decode: (_, text) => text.length,
  encode: (_, length) => String(length)
})

class Cat extends Schema.TaggedClass<Cat>()("Cat", {}) {}
class Dog extends Schema.TaggedClass<Dog>()("Dog", {}) {}

export const Pet = Schema.transform(Schema.Boolean, Schema.typeSchema(Schema.Union(Cat, Dog)), {
  decode: (barks) => (barks ? new Dog() : new Cat()),
  encode: (_, pet) => pet._tag === "Dog"
})
