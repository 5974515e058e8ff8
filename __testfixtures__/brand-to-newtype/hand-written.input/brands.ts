declare const centsTag: unique symbol
declare const tag: unique symbol

/** Who someone is. */
export type UserId = string & { readonly __brand: "UserId" }
export type AdminId = UserId & { readonly __admin: true }
export type Cents = number & { readonly [centsTag]: void }
export type Big = bigint & { readonly __brand: unique symbol }

export type Branded<T, K> = T & { readonly [tag]: K }
export type Email = Branded<string, "Email">
export type Point = Branded<{ x: number; y: number }, "Point">
export type Bytes = Branded<Uint8Array, "Bytes">

type Keyed<K extends string> = string & { [P in K]: never }
export type Slug = Keyed<"Slug">

export type Ref<Entity> = string & { readonly __entity: Entity }

export const brand = <T, K extends string>(value: T): Branded<T, K> => value as Branded<T, K>

export const isEmail = (text: string): text is Email => text.includes("@")

export function assertSlug(text: string): asserts text is Slug {
  if (text.includes(" ")) throw new Error(`${text} is no slug`)
}
