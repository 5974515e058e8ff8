import { Formatter, Schema, SchemaAST, Struct } from "effect"
import { Defect } from "./failures"
import { missingAsUndefined } from "./fields"
import { unsupported, withChanges } from "./reshaping"

/** `Defect` as a field whose key may be missing, as the cause of an error often is. */
export const DefectOrMissing = missingAsUndefined(Defect)

/** A tagged error's fields as its message: `{ "id": 1 }`. Without a `message` field, v4 leaves it empty. */
export const describeFields = (error: Error): string => {
  const keys = Reflect.ownKeys(Reflect.get(error.constructor, "fields")).filter((key) => key !== "_tag")
  return `{ ${keys.map((key) => `${Formatter.format(key)}: ${Formatter.format(Reflect.get(error, key))}`).join(", ")} }`
}

/** A tagged class of the payload, with the request's `success` and `failure` schemas as static members. */
export const TaggedRequest =
  <Self>(identifier?: string) =>
  <
    Tag extends string,
    const Payload extends Schema.Struct.Fields,
    Success extends Schema.Constraint,
    Failure extends Schema.Constraint
  >(
    tag: Tag,
    options: { readonly payload: Payload; readonly success: Success; readonly failure: Failure },
    annotations?: Schema.Annotations.Documentation<never>
  ): Schema.Class<Self, Schema.TaggedStruct<Tag, Payload>, {}> & {
    readonly success: Success
    readonly failure: Failure
  } => {
    const base = Reflect.apply(Schema.TaggedClass(identifier), undefined, [tag, options.payload, annotations])
    return Object.assign(base, { success: options.success, failure: options.failure })
  }

/** The Encoded type of a struct of these fields, under `Schema.encodeKeys(keys)`. */
export type EncodedWithKeys<
  Fields extends Schema.Struct.Fields,
  Keys extends { readonly [K in keyof Fields]?: PropertyKey }
> = Schema.encodeKeys<Schema.Struct<Fields>, Keys>["Encoded"]

/** `Schema.encodeKeys` that parses each field under its key on the wire, so that issues have that path and the field's own messages. */
export const encodeKeys =
  <
    S extends Schema.Constraint & { readonly fields: Schema.Struct.Fields },
    const Keys extends { readonly [K in keyof S["fields"]]?: PropertyKey }
  >(
    keys: Keys
  ) =>
  (struct: S) => {
    const { ast, from } = Schema.encodeKeys<S, Keys>(keys)(struct)
    const { transformation } = (ast.encoding ?? unsupported("encodeKeys", ast))[0]
    const stored = Schema.Struct(Struct.renameKeys<Schema.Struct.Fields, {}>(struct.fields, keys))
    const renamed = withChanges<SchemaAST.AST>(SchemaAST.toType(ast), {
      encoding: [new SchemaAST.Link(stored.ast, transformation)]
    })
    return Schema.make<Schema.encodeKeys<S, Keys>>(renamed, { from, to: struct })
  }

export interface RenamedFields<
  Fields extends Schema.Struct.Fields,
  Keys extends { readonly [K in keyof Fields]?: PropertyKey }
>
  extends
    Schema.BottomLazy<SchemaAST.Objects, Schema.Struct<Fields>>,
    Pick<Schema.Struct<Fields>, "fields" | "mapFields"> {
  readonly Type: Schema.Struct<Fields>["Type"]
  readonly Encoded: EncodedWithKeys<Fields, Keys>
  readonly DecodingServices: Schema.Struct<Fields>["DecodingServices"]
  readonly EncodingServices: Schema.Struct<Fields>["EncodingServices"]
  readonly "~type.make.in": Schema.Struct<Fields>["~type.make.in"]
  readonly "~type.make": Schema.Struct<Fields>["~type.make"]
  readonly Iso: Schema.Struct<Fields>["Iso"]
}

/** Fields for a class whose keys differ on the wire. `Schema.encodeKeys` alone gives a schema that a class does not take. */
export const renamedFields = <
  const Fields extends Schema.Struct.Fields,
  const Keys extends { readonly [K in keyof Fields]?: PropertyKey }
>(
  fields: Fields,
  keys: Keys
): RenamedFields<Fields, Keys> =>
  Schema.make(encodeKeys<Schema.Struct<Fields>, Keys>(keys)(Schema.Struct(fields)).ast, {
    fields,
    mapFields: (change: (fields: Fields) => Fields) => renamedFields(change(fields), keys)
  })

/** A class under `Schema.encodeKeys(keys)` that is still a class. A tagged or extending one rebuilds its struct, and so loses `renamedFields`. */
export function renamedClass<
  Self,
  Fields extends Schema.Struct.Fields,
  Inherited,
  const Keys extends { readonly [K in keyof Fields]?: PropertyKey }
>(
  base: Schema.Class<Self, Schema.Struct<Fields>, Inherited>,
  keys: Keys
): Schema.Class<Self, RenamedFields<Fields, Keys>, Inherited>
export function renamedClass(
  base: Pick<Schema.Struct<Schema.Struct.Fields>, "fields"> & (new (...args: Array<never>) => object),
  keys: Record<string, PropertyKey>
): unknown {
  let renamed: SchemaAST.AST | undefined
  const withKeys = (own: SchemaAST.Declaration) => {
    const [link] = own.encoding ?? unsupported("renamedClass", own)
    const { ast } = Schema.make<Schema.Struct<Schema.Struct.Fields>>(link.to as SchemaAST.Objects, {
      fields: base.fields
    }).pipe(encodeKeys(keys))
    return withChanges(own, { typeParameters: [ast], encoding: [new SchemaAST.Link(ast, link.transformation)] })
  }
  return class extends base {
    static get ast() {
      return (renamed ??= withKeys(Reflect.get(base, "ast", this)))
    }
  }
}
