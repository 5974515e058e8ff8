import { z } from "zod"
import type * as Newtype from "./newtype.js"
import * as ZodNewtype from "./zod3-newtype.js"

export const UserId = ZodNewtype.asNewtype(z.string().min(3), "UserId")
export type UserId = z.infer<typeof UserId>

export const Cents = ZodNewtype.asNewtype(
  z
    .string()
    .transform((text) => Number(text)),
  "Cents"
)
export type Cents = Newtype.Newtype<"Cents", number>

export const Role = ZodNewtype.asNewtype(z.string().default("guest"), "Role")

export const User = z.object({ id: UserId, balance: Cents, role: Role, manager: UserId.optional() })
export const Scores = z.record(ZodNewtype.keySchema(UserId), z.number())
