// A value's content, free of the version that made it: primitives, arrays, plain objects and `Typed`.
import type { Fields } from "../common/types.js"
import type { DataType } from "./data-types.js"

export class Typed {
  constructor(
    readonly type: string,
    readonly parts: ReadonlyArray<unknown>
  ) {}
}

export function isPlain(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** The enumerable keys, symbols too. `Reflect.ownKeys` is several times slower. */
export function keysOf(value: object): Array<string | symbol> {
  const keys: Array<string | symbol> = Object.keys(value)
  for (const key of Object.getOwnPropertySymbols(value))
    if (Object.prototype.propertyIsEnumerable.call(value, key)) keys.push(key)
  return keys
}

/** An object with what `map` makes of these keys of `value`, if they are symbols, and of their values. */
export function mapFields(value: object, keys: ReadonlyArray<PropertyKey>, map: (part: unknown) => unknown): Fields {
  let fields: Fields = {}
  for (const key of keys) {
    const part = map((value as Fields)[key])
    // Assigned, it would replace the prototype.
    if (key === "__proto__") fields = { ...fields, [key]: part }
    else fields[typeof key === "symbol" ? (map(key) as PropertyKey) : key] = part
  }
  return fields
}

/** Libraries keep caches and markers under keys of their own. */
const isOwnData = (key: string | symbol): boolean =>
  typeof key === "string" ? !key.startsWith("~effect/") : !key.description?.startsWith("effect/")

export function contentOf(value: unknown, types: ReadonlyArray<DataType>, parents: Array<unknown> = []): unknown {
  if (typeof value === "function") return new Typed("Function", [])
  // Each side runs its own `Symbol("x")`, so only the description can match.
  if (typeof value === "symbol") return Symbol.for(value.description ?? "")
  if (typeof value !== "object" || value === null) return value
  if (parents.includes(value)) return new Typed("Circular", [])
  parents.push(value)
  const content = objectContent(value, types, (part) => contentOf(part, types, parents))
  parents.pop()
  return content
}

function objectContent(value: object, types: ReadonlyArray<DataType>, inner: (part: unknown) => unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, inner)
  const keys = keysOf(value).filter(isOwnData)
  // Errors first: effect 3 takes one that is tagged "Failure" for an Exit.
  if (value instanceof Error) {
    keys.push(...errorKeys(value))
  } else if (!isPlain(value)) {
    for (const { name, parts, unordered } of types) {
      const found = parts(value)?.map(inner)
      if (found) return new Typed(name, unordered ? found.sort((a, b) => (write(a) < write(b) ? -1 : 1)) : found)
    }
  }
  const fields = mapFields(value, keys, inner)
  const type = classOf(value)
  return type ? new Typed(type, [fields]) : fields
}

/** A schema class that the project did not extend goes by its identifier. What `Data.struct` makes has no class. */
function classOf(value: object): string | undefined {
  const type = (Object.getPrototypeOf(value) as { constructor?: { name: string; identifier?: string } } | null)
    ?.constructor
  if (type === undefined || type === Object) return undefined
  return Object.hasOwn(type, "identifier") ? type.identifier : type.name
}

/** An error hides some fields from enumeration. A schema class says which it has; its wording is not data. */
function errorKeys(error: Error): Array<string> {
  const { fields } = error.constructor as { fields?: Fields }
  return fields ? ["name", ...Object.keys(fields).filter((key) => Object.hasOwn(error, key))] : ["name", "message"]
}

/** Whether it, or any part of it, passes the test. */
export function holds(content: unknown, test: (part: unknown) => boolean): boolean {
  return (
    test(content) ||
    (typeof content === "object" && content !== null && Object.values(content).some((part) => holds(part, test)))
  )
}

/** NaN, or an Invalid Date, anywhere in it. */
export const holdsNonValue = (content: unknown): boolean => holds(content, Number.isNaN)

/** In full, as JavaScript. `part` writes what is inside. */
export function write(content: unknown, part: (inner: unknown) => string = write): string {
  const list = (items: ReadonlyArray<unknown>): string => items.map((item) => part(item)).join(", ")
  if (typeof content === "string") return JSON.stringify(content)
  if (typeof content === "bigint") return `${content}n`
  if (content instanceof Typed) return `${content.type}(${list(content.parts)})`
  if (Array.isArray(content)) return `[${list(content)}]`
  if (!isPlain(content)) return String(content)
  const fields = Reflect.ownKeys(content).map((key) => {
    const name = typeof key === "symbol" ? `[${String(key)}]` : /^[A-Za-z_$][\w$]*$/.test(key) ? key : part(key)
    return `${name}: ${part(content[key])}`
  })
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}"
}

/** For a reader: the length of a long string or array is what matters about it. */
export function show(content: unknown): string {
  if (typeof content === "string" && content.length > 40) {
    const first = content.charAt(0)
    if (content === first.repeat(content.length)) return `${write(first)}.repeat(${content.length})`
    if (content.length > 200) return `${write(content.slice(0, 60))}… (${content.length} characters)`
  }
  if (Array.isArray(content) && content.length > 12) {
    if (content.every((item) => write(item) === write(content[0])))
      return `Array(${content.length}).fill(${show(content[0])})`
    return `${show(content.slice(0, 3))}… (${content.length} items)`
  }
  return write(content, show)
}

/** How many values it is made of. */
export function sizeOf(content: unknown): number {
  if (typeof content !== "object" || content === null) return 1
  return Object.values(content).reduce<number>((sum, part) => sum + sizeOf(part), 1)
}
