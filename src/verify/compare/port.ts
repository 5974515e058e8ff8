// Inputs are made as effect 3 values. Each run gets its own copy, in the types and classes of its version.
import type { Loader } from "../modules/loader.js"
import { inWorkTree } from "../modules/project-resolver.js"
import type { Fields } from "../common/types.js"
import { isPlain, mapFields } from "./content.js"
import type { DataType } from "./data-types.js"

/** The input holds something that the new code has no counterpart for. */
export class Unportable extends Error {}

export type Port = (value: unknown) => unknown

/** Copies arrays and plain objects, in case a schema changes its input, and hands the rest to `other`. */
export function copy(value: unknown, other: Port = (same) => same): unknown {
  if (Array.isArray(value)) return value.map((item) => copy(item, other))
  if (isPlain(value)) return copyFields(value, other)
  return typeof value === "symbol" || (typeof value === "object" && value !== null) ? other(value) : value
}

function copyFields(value: object, other: Port): Fields {
  return mapFields(value, Reflect.ownKeys(value), (part) => copy(part, other))
}

export function portToV4(types: Record<"v3" | "v4", ReadonlyArray<DataType>>, before: Loader, after: Loader): Port {
  /** What the new code binds to the name under which the old code declared `value`. */
  function counterpart(value: unknown): unknown {
    for (const [file, { values }] of before.instances) {
      const name = [...values].find(([, declared]) => declared === value)?.[0]
      if (name !== undefined) return after.instances.get(inWorkTree(before.side, file))?.values.get(name)
    }
    return undefined
  }

  function port(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return counterpart(value) ?? value
    for (const { name, parts } of types.v3) {
      const found = parts(value)
      if (!found) continue
      const build = types.v4.find((type) => type.name === name)?.build
      if (!build) throw new Unportable(name)
      return build(...(copy(found, port) as Array<never>))
    }
    const type = counterpart(value.constructor)
    if (typeof type === "function") return Object.setPrototypeOf(copyFields(value, port), type.prototype as object)
    if (value.constructor === (globalThis as Fields)[value.constructor.name]) return value
    throw new Unportable(value.constructor.name)
  }

  return (value) => copy(value, port)
}
