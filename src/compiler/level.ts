// Which year's JavaScript a project's compiler settings admit.
import type { TsConfigResult } from "get-tsconfig"

export interface Level {
  /** By `target`. */
  readonly syntax: number
  /** By `lib`. */
  readonly globals: number
}

export const BIGINT_YEAR = 2020

function yearOf(name: unknown): number {
  const edition = /^es(\d+|next)$/i.exec(String(name))?.[1]
  return edition === undefined ? 0 : /next/i.test(edition) ? Infinity : Math.max(Number(edition), 2015)
}

export function levelOf(tsconfig: TsConfigResult | undefined): Level {
  const { target, lib } = tsconfig?.config.compilerOptions ?? {}
  const syntax = yearOf(target) || Infinity
  return { syntax, globals: Array.isArray(lib) ? Math.max(2015, ...lib.map(yearOf)) : syntax }
}

const GLOBALS: ReadonlyArray<readonly [year: number, use: RegExp]> = [
  [2022, /\.(at|hasOwn)\(|\berror\.cause\b|\{ cause\b/],
  [2021, /\.replaceAll\(/],
  [BIGINT_YEAR, /\bBigInt\(|\.(matchAll|allSettled)\(/],
  [2019, /\.(flat|flatMap|trimStart|trimEnd)\(|\.fromEntries\b/]
]

/** The line that gives `text` the globals that it uses, if the project's `lib` lacks some. */
export function libDirectiveFor(text: string, { globals }: Level): string | undefined {
  const year = GLOBALS.find(([since, use]) => since > globals && use.test(text))?.[0]
  return year === undefined ? undefined : `/// <reference lib="es${year}" />`
}

/** A call with the value of a literal such as `0n`. */
export function bigIntCall(value: string | bigint, quote: string, callee = "BigInt"): string {
  const digits = BigInt(value).toString()
  return `${callee}(${Number.isSafeInteger(Number(digits)) ? digits : quote + digits + quote})`
}
