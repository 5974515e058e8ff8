import type { AdminId, Big, Bytes, Cents, Point, Ref, UserId } from "./brands.js"

export interface User {
  id: UserId
  balance: Cents
  manager?: UserId
}

const environment: Record<string, string | undefined> = { ADMIN: "root" }

export const ada = "ada" as UserId
export const root = environment["ADMIN"] as UserId
export const admin = ada as AdminId
export const price = (40 + 2) as Cents
export const big = 10n as Big
export const origin = { x: 1, y: 2 } as Point
export const bytes = new Uint8Array([1, 2]) as Bytes
export const ids = "b,a".split(",") as UserId[]
export const users = [{ id: "bob", balance: 5 }] as User[]
export const ref = "r1" as Ref<User>
export const nobody = environment["NOBODY"] as UserId | undefined
