// The types that have no counterpart in v4, and what to write instead.
import type { Advice } from "../../../src/kit/index.js"

export const inferIt = "Let the type be inferred, use `typeof` a schema, or write `Schema.Codec<A, I>`."

export const removedTypes: Readonly<Record<string, Advice>> = {
  "PropertySignature.Token PropertySignature.AST PropertySignature.Annotations OptionalOptions Element Element.Annotations Element.Token Struct.Key Struct.EncodedOptionalKeys Struct.OptionalEncodedPropertySignature Struct.OptionalTypePropertySignature Struct.PropertySignatureWithDefault":
    {
      message: "In v4 a field or element is a schema like any other.",
      fix: "Use `Schema.Top`, or the type of the field's schema, such as `Schema.optionalKey<S>`."
    },
  "TypeLiteral.Type TypeLiteral.Encoded TypeLiteral.Constructor IndexSignature.Record IndexSignature.Records IndexSignature.NonEmptyRecords IndexSignature.MergeTuple IndexSignature.Type IndexSignature.Encoded IndexSignature.Context":
    {
      message: "Index signatures moved to `StructWithRest`.",
      fix: "Use `Schema.Struct<Fields>`, or `Schema.StructWithRest<S, Records>` and its namespace."
    },
  "TupleType.ElementsType TupleType.ElementsEncoded TupleType.Rest TupleType.Type TupleType.Encoded": {
    message: "Rest elements moved to `TupleWithRest`.",
    fix: "Use `Schema.Tuple<Elements>`, or `Schema.TupleWithRest<S, Rest>` and its namespace."
  },
  "Class TaggedClass TaggedErrorClass": {
    message: "v4's class type takes the struct, not seven parameters.",
    fix: "Write `Schema.Class<Self, Schema.Struct<Fields>, Inherited>`."
  },
  "Annotable AnnotableClass AnnotableDeclare Schema.Variance Schema.AsSchema declare": {
    message: "v4 builds its schema types on `Schema.Bottom`.",
    fix: inferIt
  },
  NonEmptyChunkFromSelf: { message: "What this type described is now built differently.", fix: inferIt },
  "DurationEncoded ExitEncoded": {
    message: "v4 does not define v3's wire formats.",
    fix: "Use `typeof TheSchema.Encoded` of the migrated schema."
  },
  ParseJsonOptions: {
    message: "v4 does not name these options.",
    fix: "Write `Parameters<typeof Schema.fromJsonString>[1]`."
  }
}
