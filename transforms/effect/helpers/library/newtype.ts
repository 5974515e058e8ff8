import { Brand, Newtype, Option, Result, Schema, SchemaAST } from "effect"

/** What a newtype holds. Other members of a union stay as they are. */
export type CarrierOf<T> = T extends Newtype.Newtype<infer _Key, infer Carrier> ? Carrier : T

/** The run-time type under any number of nested newtypes. */
export type BareCarrierOf<T> = T extends Newtype.Newtype<infer _Key, infer Carrier> ? BareCarrierOf<Carrier> : T

/** `T` with every newtype in it, at any depth, replaced by its carrier. */
export type Unwrapped<T> =
  T extends Newtype.Newtype<infer _Key, infer Carrier>
    ? Unwrapped<Carrier>
    : T extends string | number | bigint | boolean | symbol | Date | ArrayBufferView
      ? T
      : T extends (...args: infer Args) => infer Value
        ? [Value] extends [CarrierOf<Value>]
          ? T
          : (...args: Args) => BareCarrierOf<Value>
        : T extends Promise<infer Value>
          ? Promise<Unwrapped<Value>>
          : T extends ReadonlyMap<infer Key, infer Value>
            ? T extends Map<Key, Value>
              ? Map<Unwrapped<Key>, Unwrapped<Value>>
              : ReadonlyMap<Unwrapped<Key>, Unwrapped<Value>>
            : T extends ReadonlySet<infer Item>
              ? T extends Set<Item>
                ? Set<Unwrapped<Item>>
                : ReadonlySet<Unwrapped<Item>>
              : T extends ReadonlyArray<infer Item>
                ? Array<Item> extends T
                  ? T extends Array<Item>
                    ? Array<Unwrapped<Item>>
                    : ReadonlyArray<Unwrapped<Item>>
                  : { [K in keyof T]: Unwrapped<T[K]> }
                : T extends IterableIterator<infer Item>
                  ? IterableIterator<Unwrapped<Item>>
                  : Pick<T, keyof T> extends T
                    ? { [K in keyof T]: Unwrapped<T[K]> }
                    : T

/** The same value, typed as its carrier. It takes unions too, such as `UserId | undefined`. */
export const unwrap = <T>(value: T): CarrierOf<T> => value as CarrierOf<T>

/** The detour through `infer` keeps `wrap` from inferring `T` from its argument. */
type Wrappable<T> = T extends infer Target ? CarrierOf<Target> | BareCarrierOf<Target> : never

/** The same value, typed as the newtype. Nothing is checked. */
export const wrap = <T>(value: Wrappable<T>): T => value as T

/** The same array, object or collection, not a copy, with the newtypes in it typed as their carriers. */
export const unwrapDeep = <T>(value: T): Unwrapped<T> => value as Unwrapped<T>

/** The reverse of `unwrapDeep`. Nothing is checked or copied. */
export const wrapDeep = <T>(value: Unwrapped<T>): T => value as T

/** The same function, typed to take newtypes where it takes their carriers. */
export const unwrapping = <Args extends Array<unknown>, Value>(
  f: (...args: Args) => Value
): ((...args: OrWrapped<Args>) => Value) => f as (...args: OrWrapped<Args>) => Value

type OrWrapped<Args> = { [K in keyof Args]: Args[K] | { readonly "~effect/Newtype": { readonly carrier: Args[K] } } }

/** The same value, typed as its carrier too: for a `Record<string & UserId, V>`, which no other string may index. */
export const asKey = <T>(value: T): T & BareCarrierOf<T> => value as T & BareCarrierOf<T>

/** Any newtype that holds a `Carrier`, for the bound of a type parameter. */
export interface NewtypeOf<Carrier> {
  readonly "~effect/Newtype": { readonly key: string; readonly carrier: Carrier }
}

interface NewtypesAround<Carrier> {
  readonly "~effect/Newtype": { readonly carrier: Carrier | NewtypesAround<Carrier> }
}

/** For `satisfies`: `T`, with a newtype allowed wherever its carrier is. */
export type OrNewtypes<T> =
  | NewtypesAround<T>
  | (T extends (...args: never) => unknown ? T : T extends object ? { [K in keyof T]: OrNewtypes<T[K]> } : T)

/** ts-brand's `make` for a newtype: a function that hands its argument to `validate`, and returns it. */
export const brander =
  <T>(validate?: (carrier: CarrierOf<T>) => void): ((carrier: CarrierOf<T>) => T) =>
  (carrier) => {
    validate?.(carrier)
    return carrier as T
  }

interface TypeofResults {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
  object: object | null
}

type WithTypeof<T, Name extends keyof TypeofResults> = T extends unknown
  ? BareCarrierOf<T> extends TypeofResults[Name]
    ? T
    : never
  : never

/** `typeof value === name`. The operator itself narrows wrongly, because the compiler takes a newtype for an object. */
export const hasTypeof = <T, Name extends keyof TypeofResults>(
  value: T,
  name: Name
): value is Extract<T, WithTypeof<T, Name>> => typeof value === name

/** `Schema.brand`, but the result is opaque. Checks, encoding, JSON Schema and `make` are those of the schema. */
export interface asNewtype<S extends Schema.Top, Key extends string> extends Schema.BottomLazy<
  S["ast"],
  asNewtype<S, Key>,
  S["~type.parameters"],
  S["~type.mutability"],
  S["~type.optionality"],
  S["~type.constructor.default"],
  S["~encoded.mutability"],
  S["~encoded.optionality"]
> {
  readonly Type: Newtype.Newtype<Key, S["Type"]>
  readonly Encoded: S["Encoded"]
  readonly DecodingServices: S["DecodingServices"]
  readonly EncodingServices: S["EncodingServices"]
  readonly Iso: Newtype.Newtype<Key, S["Iso"]>
  readonly "~type.make.in": S["~type.make.in"]
  readonly "~type.make": Newtype.Newtype<Key, S["Type"]>
  readonly schema: S
  readonly identifier: string
  check(...checks: CheckList<BareCarrierOf<S["Type"]>>): this["Rebuild"]
  check(...checks: CheckList<this["Type"]>): this["Rebuild"]
}
export const asNewtype =
  <Key extends string>(identifier: Key) =>
  <S extends Schema.Top>(schema: S): asNewtype<S["Rebuild"], Key> =>
    Schema.make(schema.ast, { schema, identifier })

type CheckList<T> = readonly [SchemaAST.Check<T>, ...Array<SchemaAST.Check<T>>]

/** A newtype's schema, with all its checks, typed as its carrier's: for the keys of a record, say. */
export const carrierSchema = <S extends Schema.Top, Key extends string>(schema: asNewtype<S, Key>): S =>
  schema as Schema.Top as S

/** A newtype's schema for the keys of a record. They are typed `string & UserId`, so no other string is one. */
export interface keySchema<S extends Schema.Top> extends Schema.Codec<
  string & S["Type"],
  S["Encoded"],
  S["DecodingServices"],
  S["EncodingServices"]
> {
  readonly "~type.make": string & S["Type"]
  readonly Iso: string & S["Type"]
}
export const keySchema = <S extends Schema.Top>(schema: S): keySchema<S> => schema as unknown as keySchema<S>

/** `Brand.Constructor` for a newtype. It throws and fails with the same `BrandError`. */
export interface NewtypeConstructor<N> {
  (carrier: BareCarrierOf<N>): N
  option(carrier: BareCarrierOf<N>): Option.Option<N>
  result(carrier: BareCarrierOf<N>): Result.Result<N, Brand.BrandError>
  is(carrier: BareCarrierOf<N>): carrier is BareCarrierOf<N> & N
  readonly checks?: CheckList<BareCarrierOf<N>>
}

/** `Brand.nominal` for a newtype. */
export const nominalNewtype = Brand.nominal as unknown as <N>() => NewtypeConstructor<N>

/** `Brand.make` for a newtype. */
export const makeNewtype = Brand.make as unknown as <N>(
  filter: (carrier: BareCarrierOf<N>) => Schema.FilterOutput
) => NewtypeConstructor<N>

/** `Brand.check` for a newtype. */
export const checkNewtype = Brand.check as unknown as <N>(
  ...checks: CheckList<BareCarrierOf<N>>
) => NewtypeConstructor<N>

/** `Schema.fromBrand` for a newtype. */
export const fromNewtype = Schema.fromBrand as unknown as <N extends Newtype.Newtype.Any>(
  identifier: Newtype.Newtype.Key<N>,
  constructor: NewtypeConstructor<N>
) => <S extends Schema.Top & { readonly Type: Newtype.Newtype.Carrier<N> }>(
  schema: S
) => asNewtype<S["Rebuild"], Newtype.Newtype.Key<N>>
