import { Schema } from "effect"

const Reply = <S extends Schema.Top>(body: S) => Schema.Struct({ body })

export const Raw = Reply(Schema.Unknown)
export const Text = Reply(Schema.String)
