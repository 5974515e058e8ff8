import { z } from "zod"

export const UserId = z.string().min(3).brand<"UserId">()
export type UserId = z.infer<typeof UserId>

export const Cents = z
  .string()
  .transform((text) => Number(text))
  .brand("Cents")
export type Cents = number & z.BRAND<"Cents">

export const Role = z.string().default("guest").brand<"Role">()

export const User = z.object({ id: UserId, balance: Cents, role: Role, manager: UserId.optional() })
export const Scores = z.record(UserId, z.number())

export const Code = z.string().brand<"Code">().max(4)
export const Size = z.object({ width: z.number() }).brand<"Size">()
export const Width = Size.shape.width
