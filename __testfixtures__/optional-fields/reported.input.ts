import { Schema } from "effect"

export const maybe = (exact: true | undefined) => Schema.optionalWith(Schema.Int, exact ? { exact } : { nullable: true })
