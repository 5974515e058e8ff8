// 0.61.7
import type * as S from "@effect/schema/Schema"
import type { Schema } from "@effect/schema/Schema"

export type Plain = S.Schema<never, string>
export type Both = S.Schema<never, /* on the wire */ string, number>
export type Needy<R> = S.Schema<R, string>
export type Any = Schema<any, any, any>
export type Decoded<T> = T extends Schema<infer _R, infer _I, infer A> ? A : never
export type Encoded = Schema.From<Both>
export type Imported = import("@effect/schema/Schema").Schema<never, string, Date>
export interface Named extends Schema<never, string, number> {}
export type Field = S.PropertySignature<never, string, true, number, false>
