import { Schema } from "effect"

export const AnyJson = Schema.parseJson(Schema.Number).from
