import type * as Newtype from "./newtype.js"

/** Who someone is. */
export type UserId = Newtype.Newtype<"UserId", string>
export type AdminId = Newtype.Newtype<"AdminId", UserId>
export type Cents = Newtype.Newtype<"Cents", number>
export type Big = Newtype.Newtype<"Big", bigint>

export type Branded<T, K extends string> = Newtype.Newtype<K, T>
export type Email = Branded<string, "Email">
export type Point = Branded<{ x: number; y: number }, "Point">
export type Bytes = Branded<Uint8Array, "Bytes">

type Keyed<K extends string> = Newtype.Newtype<K, string>
export type Slug = Keyed<"Slug">

export type Ref<Entity> = Newtype.Newtype<"Ref", string> & { readonly __entity: Entity }

export const brand = <T, K extends string>(value: T): Branded<T, K> => value as Branded<T, K>

export const isEmail = (text: string): text is string & Email => text.includes("@")

export function assertSlug(text: string): asserts text is string & Slug {
  if (text.includes(" ")) throw new Error(`${text} is no slug`)
}
