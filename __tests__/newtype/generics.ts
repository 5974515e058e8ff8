// Bounds, generic constructors, keys and other libraries' brands. Each `@ts-expect-error` must outlive the conversion.
import { expect, test } from "vitest"
import { brand, brandedProject, convert, convertedIn, leftIn, lines, outputOf } from "../support/newtypes.js"

const REJECTED = "// @ts-expect-error"

const generics = {
  "src/ids.ts": lines(
    brand("Isbn"),
    brand("Points", "number"),
    'export type Rare = Isbn & { readonly __rare: "Rare" }',
    "export type Id<Kind extends string> = string & { readonly __id: Kind }",
    'export type BookId = Id<"Book">',
    'export type ShelfId = Id<"Shelf">',
    "export function nextId<T extends Id<string>>(): T {",
    "  return String(Math.random()) as T",
    "}",
    "export const idOf = <Kind extends string>(text: string) => text as Id<Kind>"
  ),
  "src/stores.ts": lines(
    "export interface Repo<K extends string> { get(key: K): number }",
    "export interface Row<K extends string> { key: K }",
    "export class Cache<K extends string | number> implements Row<string> {",
    '  key = ""',
    "  put(key: K): string { return key.toLocaleString() }",
    "}",
    "export const repoOf = <K extends string>(first: K): Repo<K> => ({ get: (key) => key.length + first.length })",
    "export const last = <T extends { id: string; title: string }>(rows: Array<T>) => rows.find(({ id }) => id.trim())",
    "export class Sized<N extends number> extends Array<string> { declare length: N }",
    "export const column = <Name extends string>(_: Name, value: Name extends 'id' ? string : never) => value",
    "export type Table<K extends string> = Record<K, number>",
    "export const tally = <K extends string>(key: K) => ({ [key]: 1 }) as Record<K, number>"
  ),
  "src/use.ts": lines(
    'import { type BookId, idOf, type Isbn, nextId, type Points, type Rare, type ShelfId } from "./ids.js"',
    'import { Cache, column, last, type Repo, repoOf, type Row, type Sized, type Table, tally } from "./stores.js"',
    "declare const isbn: Isbn, rare: Rare, shelf: ShelfId, repo: Repo<Isbn>, table: Table<Isbn>",
    "export const stock: Record<Isbn, number> = { [isbn]: 1 }",
    "export const counts = [repo.get(isbn), repo.get(rare), table[isbn], stock[rare], tally(isbn)[isbn]]",
    "export const keyOf = (row: Row<Isbn>): Isbn => row.key",
    "export const rareKey = (row: Row<Rare>): Rare => row.key",
    "export const cache = new Cache<Isbn>()",
    "export const lengthOf = (list: Sized<Points>): Points => list.length",
    'export const cell = column("id", isbn)',
    "export const inferred = repoOf(isbn)",
    'export const found: Isbn | undefined = last([{ id: isbn, title: "" }])?.id',
    "export const path: `/books/${Isbn}` = `/books/${isbn}`",
    'export const made: Array<BookId> = [nextId<BookId>(), nextId(), idOf<"Book">("a"), idOf("b")]',
    "const sizes = [8 as Points, 12 as Points] as const satisfies readonly number[]",
    "const theme = { gap: sizes[0], name: isbn } satisfies { gap: number; name: string }",
    "export const body: Array<Points> = [sizes[1], theme.gap]",
    ...[
      'repo.get("raw")',
      "repo.get(shelf)",
      'cache.put("raw")',
      'inferred.get("raw")',
      'table["raw"]',
      'stock["raw"]',
      'tally(isbn)["raw"]',
      "nextId<string>()",
      'export const loose: typeof path = "/books/raw"',
      "export type Numbered = Repo<number>"
    ].flatMap((line) => [REJECTED, line])
  )
}

function expectGenericsConverted(project) {
  expect(project.typeErrors()).toEqual([])
  expect(project.read("src/stores.ts")).toMatch(/Repo<K extends string \| \w+\.NewtypeOf<string>>/)
  expect(project.read("src/use.ts")).toMatch(/Sized<number & Points>[^]*column\("id", Newtype.(unwrap|value)\(isbn/)
  expect(project.read("src/use.ts")).toContain("repo: Repo<Isbn>, table: Table<string & Isbn>")
}

test("generic code takes the newtypes, and still rejects what it did", async () => {
  const project = brandedProject(generics)
  expect(project.typeErrors()).toEqual([])

  const report = await convert(project)

  expect([convertedIn(report), leftIn(report)]).toEqual([["BookId", "Isbn", "Points", "Rare", "ShelfId"], []])
  expectGenericsConverted(project)
})

test("so it does with effect, where the two proposed names convert and brands under Brand.all are left", async () => {
  const proposed = lines(
    'import * as Brand from "effect/Brand"',
    'import * as S from "effect/Schema"',
    'export const Workspace = S.String.pipe(S.opaqueBrand("Workspace"))',
    'export type Workspace = Brand.Brand<"Workspace">',
    'export const Seats = S.Number.pipe(S.newtype("Seats"))',
    'export const workspace: Workspace = Workspace.make("w")',
    "export const more = Seats.make(1) + 1",
    'const Whole = Brand.make<number & Brand.Brand<"Whole">>(Number.isInteger)',
    'const Positive = Brand.make<number & Brand.Brand<"Positive">>((n) => n > 0)',
    "export const Natural = Brand.all(Whole, Positive)"
  )
  const project = brandedProject({ ...generics, "src/proposed.ts": proposed }, "effect-v4")

  const report = await convert(project)

  expect([convertedIn(report), leftIn(report)]).toEqual([
    ["BookId", "Isbn", "Points", "Rare", "Seats", "ShelfId", "Workspace"],
    ["Positive", "Whole"]
  ])
  expect(project.read("src/proposed.ts")).toContain("Newtype.value(Seats.make(1)) + 1")
  expectGenericsConverted(project)
})

test("a brand that is left keeps only those that need it, and they say so", async () => {
  const project = brandedProject({
    "src/ids.ts": generics["src/ids.ts"],
    "src/use.ts": lines(
      'import { type BookId, type Id, idOf, nextId, type ShelfId } from "./ids.js"',
      "const cast = <T>(text: string) => text as T & Id<string>",
      "const checked = <T extends string>(text: string) => text.trim() as T",
      'export const chosen: Array<BookId> = [cast("a"), checked("b")]',
      'export type LoanId = Id<"Loan">',
      'export const kind: ShelfId["__id"] = "Shelf"',
      'export const made: Array<BookId> = [nextId<BookId>(), idOf<"Book">("a")]',
      "const size = <Kind extends string>(id: Id<Kind>) => id.length",
      "export const sizeOf = (id: LoanId) => size(id)"
    )
  })

  const report = await convert(project)

  expect([convertedIn(report), leftIn(report)]).toEqual([
    ["BookId", "Isbn", "Points", "Rare"],
    ["LoanId", "ShelfId"]
  ])
  expect(report.findings.find(({ api }) => api === "LoanId").message).toContain("`Id` stays a brand for ShelfId")
  expect(project.read("src/use.ts")).toContain('Newtype.wrap(checked("b"))')
  expect(project.typeErrors()).toEqual([])
})

test("the brands of valibot, ts-brand and type-fest convert, with their constructors", async () => {
  const tsBrand = (from, name, validator) =>
    lines(
      `import { type BaseOf, type Brand, type Brander, identity, make } from "${from}"`,
      `export type ${name} = Brand<string, "${name}">`,
      `export const ${name} = make<${name}>(${validator})`,
      `export const unchecked: Brander<${name}> = identity`,
      `export const base: BaseOf<${name}> = identity<${name}>("a").trim()`,
      REJECTED,
      `export const wrong = () => ${name}(42)`
    )
  const project = brandedProject({
    "src/new.ts": tsBrand("ts-brand", "Sku", '(text) => { if (text === "") throw new Error("empty") }'),
    "src/old.ts": tsBrand("ts-brand-v0.0", "Ean", ""),
    "src/valibot.ts": lines(
      'import * as v from "valibot"',
      'export const Isbn = v.pipe(v.string(), v.minLength(3), v.brand("Isbn"))',
      "export type Isbn = v.InferOutput<typeof Isbn>",
      'export const same = (isbn: string & v.Brand<"Isbn">): Isbn => isbn',
      "export const Stock = v.record(Isbn, v.number())",
      "export const count = (isbn: Isbn) => v.parse(Stock, { abc: 2 })[isbn]",
      REJECTED,
      "export const raw = () => v.parse(Stock, {}).abc"
    ),
    "src/fest.ts": lines(
      'import type { GetTagMetadata, Opaque, Tagged, UnwrapOpaque } from "type-fest"',
      'export type Code = Opaque<string, "Code">',
      'export const plain: UnwrapOpaque<Code> = "a"',
      'export type Slug = Tagged<string, "Slug">',
      'export type Draft = Tagged<Slug, "Draft">',
      "const show = (slug: Slug) => slug.toUpperCase()",
      'export const shown = show("draft" as Draft)',
      'export type Json = Tagged<string, "Json", number>',
      'export const parsed: GetTagMetadata<Json, "Json"> = JSON.parse("1" as Json)'
    ),
    "src/main.ts": lines(
      'import * as v from "valibot"',
      'import { shown } from "./fest.js"',
      'import { Sku } from "./new.js"',
      'import { Ean, unchecked } from "./old.js"',
      'import { count, Isbn } from "./valibot.js"',
      "declare const console: { log(...values: unknown[]): void }",
      'const isbn = v.parse(Isbn, "abc")',
      'console.log(shown, Sku("a"), Ean(""), unchecked("b"), isbn.length, count(isbn), v.is(Isbn, "a"))',
      'try { Sku("") } catch (error) { console.log(String(error)) }'
    )
  })
  for (const library of ["valibot", "ts-brand", "ts-brand-v0.0", "type-fest"]) project.link(library)
  expect(project.typeErrors()).toEqual([])
  const printed = outputOf(project)

  const report = await convert(project)

  expect([convertedIn(report), leftIn(report)]).toEqual([["Code", "Draft", "Ean", "Isbn", "Sku", "Slug"], ["Json"]])
  expect(project.read("src/fest.ts")).toContain('JSON.parse("1" as Json)')
  expect(project.read("src/main.ts")).toContain("Newtype.unwrap(isbn).length")
  expect(project.typeErrors()).toEqual([])
  expect(outputOf(project)).toBe(printed)
})
