import { Schema } from "effect"

// TODO(schema-codemod): Schema.optionalWith: See `schema-codemod explain optionalWith`, and pick the form for each use.
export const maybe = (exact: true | undefined) => Schema.optionalWith(Schema.Int, exact ? { exact } : { nullable: true })
