import { Effect, Schema, type SchemaAST, SchemaGetter, type SchemaIssue, SchemaParser } from "effect"
import { intercepted } from "./intercepting"

/** Decodes to the value beside the input that it came from. */
const withOriginal = (schema: Schema.Codec<unknown>, wire: Schema.Codec<unknown>) =>
  wire.pipe(
    Schema.decodeTo(Schema.Any, {
      decode: SchemaGetter.transformEffect((original, options) =>
        Effect.map(SchemaParser.decodeEffect(schema)(original, options), (value) => ({ value, original }))
      ),
      encode: SchemaGetter.transformEffect(({ value }, options) => SchemaParser.encodeEffect(schema)(value, options))
    })
  )

export type FallibleConversion<Value, Original, Result, Services> = (
  value: Value,
  options: SchemaAST.ParseOptions,
  ast: SchemaAST.AST,
  original: Original
) => Effect.Effect<Result, SchemaIssue.Issue, Services>

/** `Schema.decodeTo` for effects that also take the AST, and the input as it was before its own schema ran. */
export const transformOrFail =
  <To extends Schema.Constraint, From extends Schema.Constraint, RD = never, RE = never>(
    to: To,
    options:
      | {
          readonly decode: FallibleConversion<
            NoInfer<From["Type"]>,
            NoInfer<From["Encoded"]>,
            NoInfer<To["Encoded"]>,
            RD
          >
          readonly encode: FallibleConversion<NoInfer<To["Encoded"]>, NoInfer<To["Type"]>, NoInfer<From["Type"]>, RE>
          readonly strict?: true
        }
      | {
          readonly decode: FallibleConversion<NoInfer<From["Type"]>, NoInfer<From["Encoded"]>, unknown, RD>
          readonly encode: FallibleConversion<NoInfer<To["Encoded"]>, NoInfer<To["Type"]>, unknown, RE>
          readonly strict: false
        }
  ) =>
  (from: From) => {
    const source = Schema.make<Schema.Codec<unknown>>(from.ast)
    const target = Schema.flip(Schema.make<Schema.Codec<unknown>>(to.ast))
    const encoded = Schema.toEncoded(source)
    // A struct would strip the keys that it does not list.
    const wire = /^(String|Number|Boolean|Unknown)$/.test(encoded.ast._tag)
      ? encoded
      : intercepted(encoded, (parse) => (input, given) => Effect.as(parse(input, given), input))
    const getter = <Value, Original>(convert: FallibleConversion<Value, Original, unknown, RD | RE>) =>
      SchemaGetter.transformEffect((pair: { readonly value: Value; readonly original: Original }, given) =>
        Effect.map(convert(pair.value, given, to.ast, pair.original), (value) => ({ value }))
      )
    const { ast } = withOriginal(source, wire).pipe(
      Schema.decodeTo(Schema.flip(withOriginal(target, Schema.toEncoded(target))), {
        decode: getter(options.decode),
        encode: getter(options.encode)
      })
    )
    return Schema.make<Schema.decodeTo<To, From, RD, RE>>(ast, { from, to })
  }

/** `Schema.decodeTo` for functions that also take the input as it was before its own schema ran. */
export const transform = <To extends Schema.Constraint, From extends Schema.Constraint>(
  to: To,
  options:
    | {
        readonly decode: (value: NoInfer<From["Type"]>, original: NoInfer<From["Encoded"]>) => NoInfer<To["Encoded"]>
        readonly encode: (value: NoInfer<To["Encoded"]>, original: NoInfer<To["Type"]>) => NoInfer<From["Type"]>
        readonly strict?: true
      }
    | {
        readonly decode: (value: NoInfer<From["Type"]>, original: NoInfer<From["Encoded"]>) => unknown
        readonly encode: (value: NoInfer<To["Encoded"]>, original: NoInfer<To["Type"]>) => unknown
        readonly strict: false
      }
) =>
  transformOrFail<To, From>(to, {
    strict: false,
    decode: (value, _, __, original) => Effect.succeed(options.decode(value, original)),
    encode: (value, _, __, original) => Effect.succeed(options.encode(value, original))
  })
