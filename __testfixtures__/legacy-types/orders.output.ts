// 0.61.7
import type * as S from "effect/Schema"
import type { Schema } from "effect/Schema"

export type Plain = S.Schema<string>
export type Both = S.Schema<number, /* on the wire */ string>
export type Needy<R> = S.Schema<string, string, R>
export type Any = Schema<any, any, any>
export type Decoded<T> = T extends Schema<infer A, infer _I, infer _R> ? A : never
export type Encoded = Schema.Encoded<Both>
export type Imported = import("effect/Schema").Schema<Date, string>
export interface Named extends Schema<number, string> {}
export type Field = S.PropertySignature<":", number, never, "?:", string, boolean, never>
