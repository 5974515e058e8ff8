import type { AdminId, Big, Bytes, Cents, Point, Ref, UserId } from "./brands.js"
import * as Newtype from "./newtype.js"

export interface User {
  id: UserId
  balance: Cents
  manager?: UserId
}

const environment: Record<string, string | undefined> = { ADMIN: "root" }

export const ada = Newtype.wrap<UserId>("ada")
export const root = Newtype.wrap<UserId>(environment["ADMIN"] as string)
export const admin = Newtype.wrap<AdminId>(ada)
export const price = Newtype.wrap<Cents>(40 + 2)
export const big = Newtype.wrap<Big>(10n)
export const origin = Newtype.wrap<Point>({ x: 1, y: 2 })
export const bytes = Newtype.wrap<Bytes>(new Uint8Array([1, 2]))
export const ids = Newtype.wrapDeep<UserId[]>("b,a".split(","))
export const users = Newtype.wrapDeep<User[]>([{ id: "bob", balance: 5 }])
export const ref = Newtype.wrap<Ref<User>>("r1")
export const nobody = environment["NOBODY"] as UserId | undefined
