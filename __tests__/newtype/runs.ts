// What brand-to-newtype leaves, refuses and reports, and how it behaves over several runs and packages.
import fs from "node:fs"
import { describe, expect, test } from "vitest"
import { migrateProject, migrateSource } from "../../dist/src/index.js"
import brandToNewtype from "../../dist/transforms/newtype/brand-to-newtype.js"
import {
  brand,
  brandedProject,
  convert,
  convertedIn,
  leftIn,
  lines,
  ONLY,
  placesOf,
  tsconfig
} from "../support/newtypes.js"
import { createProject } from "../support/project.js"

const twoBrands = {
  "src/ids.ts": lines(brand("UserId"), brand("OrderId")),
  "src/use.ts": lines(
    'import type { OrderId, UserId } from "./ids.js"',
    "export const size = (user: UserId, order: OrderId) => user.length + order.length"
  )
}

test("a use that cannot be fixed leaves its brand whole, and only that brand", async () => {
  const stubborn = lines(
    "declare const inject: (...args: unknown[]) => void",
    brand("Count", "number"),
    "export const next = (count: Count) => [count.toFixed(), count++]",
    'export type Soft = string & { readonly __flavor?: "Soft" }',
    brand("Anything", "object"),
    "export type Whole = number & { readonly __whole: true }",
    "export type Positive = number & { readonly __positive: true }",
    "export type Natural = Whole & Positive",
    brand("Token"),
    "export class Service { @inject token!: Token }",
    'export type Loose = "a" | (string & {})',
    'export type Tagged = { id: string } & { _tag: "Tagged" } & { __typename: "Tagged" }'
  )
  const project = brandedProject({
    ...twoBrands,
    "src/stubborn.ts": stubborn,
    "src/broken.ts": lines(
      'import type { UserId } from "./ids.js"',
      "export const wrong = (id: UserId): number => id.trim()"
    ),
    "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true })
  })

  const report = await convert(project)

  expect(convertedIn(report)).toEqual(["OrderId", "UserId"])
  expect(leftIn(report)).toEqual(["Anything", "Count", "Positive", "Soft", "Token", "Whole"])
  expect(placesOf(project, report, "manual").sort()).toEqual([
    ["Anything", brand("Anything", "object")],
    ["Count", "export const next = (count: Count) => [count.toFixed(), count++]"],
    ["Positive", "export type Natural = Whole & Positive"],
    ["Soft", 'export type Soft = string & { readonly __flavor?: "Soft" }'],
    ["Token", "export class Service { @inject token!: Token }"],
    ["Whole", "export type Natural = Whole & Positive"]
  ])
  expect(project.read("src/stubborn.ts").replace(/^\/\/ TODO\(schema-codemod\).*\n/gm, "")).toBe(stubborn)
  expect(project.typeErrors()).toEqual([expect.stringMatching(/^src\/broken.ts.*TS2322/)])

  const after = project.tree()
  expect((await convert(project)).summary).toMatchObject({ changed: 0, manual: 6 })
  expect(project.tree()).toEqual(after)
})

test("brands can be converted one run at a time, and a dry run shows the same change", async () => {
  const project = brandedProject(twoBrands)
  project.commit()
  const before = project.tree()

  const { stdout: diff } = project.run("--brand", "UserId", "--dry-run")
  expect(project.tree()).toEqual(before)
  expect(project.spawn("git", ["apply"], { input: diff }).status).toBe(0)
  expect(project.read("src/use.ts")).toContain("=> Newtype.unwrap(user).length + order.length")
  expect(JSON.parse(project.read(".schema-codemod.json")).files["src/use.ts"][0].ran).toEqual(["brand-to-newtype"])

  expect(convertedIn(await convert(project, { brands: ["UserId", "OrderId"] }))).toEqual(["OrderId"])
  expect(project.read("src/use.ts")).toBe(
    lines(
      'import type { OrderId, UserId } from "./ids.js"',
      'import * as Newtype from "./newtype.js"',
      "export const size = (user: UserId, order: OrderId) => Newtype.unwrap(user).length + Newtype.unwrap(order).length"
    )
  )
  expect(project.typeErrors()).toEqual([])
})

test("uses in other packages count, and are fixed when they are in the run", async () => {
  const manifest = (name, more) => JSON.stringify({ name, type: "module", ...more })
  const project = brandedProject({
    "package.json": JSON.stringify({ workspaces: ["packages/*"] }),
    ".gitignore": "node_modules\ndist\n",
    "packages/core/package.json": manifest("core", {
      exports: { types: "./dist/index.d.ts", default: "./dist/index.js" }
    }),
    "packages/core/tsconfig.json": tsconfig(),
    "packages/core/src/index.ts": twoBrands["src/ids.ts"],
    "packages/core/dist/index.d.ts": twoBrands["src/ids.ts"],
    "packages/app/package.json": manifest("app", { dependencies: { core: "*" } }),
    "packages/app/tsconfig.json": tsconfig(),
    "packages/app/src/app.ts": lines(
      'import type { UserId } from "core"',
      "export const size = (id: UserId) => id.length"
    )
  })
  fs.mkdirSync(project.at("node_modules"))
  fs.symlinkSync(project.at("packages/core"), project.at("node_modules/core"), "junction")

  const report = await convert(project, { paths: ["packages/core"] })
  expect(convertedIn(report)).toEqual(["OrderId"])
  expect(report.findings).toMatchObject([
    {
      api: "UserId",
      severity: "manual",
      file: "packages/core/src/index.ts",
      message: expect.stringContaining("packages/app/src/app.ts:2")
    }
  ])

  expect(project.read("packages/core/src/index.ts")).toContain("// TODO(schema-codemod): UserId")

  const next = await convert(project)
  expect([convertedIn(next), next.summary.manual]).toEqual([["UserId"], 0])
  expect(project.read("packages/core/src/index.ts")).not.toContain("TODO")
  expect(project.read("packages/app/src/app.ts")).toContain("Newtype.unwrap(id).length")
  expect(project.exists("packages/app/src/newtype.ts")).toBe(true)
})

test("odd files and names: globals, twins, JSX, components, CRLF and a newtype.ts of the user's", async () => {
  const twin = lines("declare const tag: unique symbol", "", "export type Id = string & { readonly [tag]: true }")
  const project = brandedProject({
    "src/newtype.ts": "export const mine = 1\n",
    "src/a.ts": twin,
    "src/b.ts": twin,
    "src/globals.d.ts": lines(
      'type Build = string & { readonly __brand: "Build" }',
      "declare const BUILD: Build",
      "declare namespace JSX { interface IntrinsicElements { input: { value: string } } }"
    ),
    "src/view.tsx": "\uFEFFconst Newtype = 1\r\nexport const view = [Newtype, <input value={BUILD} />]\r\n",
    "src/hazards.ts": lines(
      'import type { Id } from "./a.js"',
      'import type { Id as Other } from "./b.js"',
      "// @ts-expect-error: they stay distinct",
      "export const mix = (id: Id): Other => id",
      'export const isBuilt = typeof BUILD === "string"',
      'export const label = (id: Id) => id || "none"',
      "export type Text = Extract<Id, string>"
    ),
    "src/Card.vue": lines(
      '<script setup lang="ts">',
      'import type { Id } from "./a.js"',
      "const size = (id: Id) => id.length",
      "</script>"
    )
  })

  const report = await convert(project)

  expect(convertedIn(report)).toEqual(["Build", "Id", "b/Id"])
  expect(project.typeErrors()).toEqual([])
  expect(project.read("src/newtype.ts")).toBe("export const mine = 1\n")
  expect(project.read("src/b.ts")).toBe(
    lines('import type * as Newtype from "./newtype2.js"', "", 'export type Id = Newtype.Newtype<"b/Id", string>')
  )
  expect(project.read("src/view.tsx")).toBe(
    '\uFEFFimport * as Newtype2 from "./newtype2.js"\r\n\r\nconst Newtype = 1\r\nexport const view = [Newtype, <input value={Newtype2.unwrap(BUILD)} />]\r\n'
  )
  expect(project.read("src/Card.vue")).toContain("Newtype.unwrap(id).length")
  expect(report.notes.find(({ id }) => id === "newtype-unchecked").message).toContain("src/Card.vue")
  expect(placesOf(project, report, "review")).toEqual(
    expect.arrayContaining([
      ["Build", 'export const isBuilt = typeof BUILD === "string"'],
      ["Id", 'export const label = (id: Id) => id || "none"'],
      ["Id", "export type Text = Extract<Id, string>"]
    ])
  )
})

test("a file that is too deep for the compiler is named, and a long sum is converted", async () => {
  const project = brandedProject({
    "src/deep.ts": `export const deep = ${"[".repeat(5000)}${"]".repeat(5000)}\n`,
    "src/sum.ts": lines(brand("Id"), `export const sum = (id: Id, n: number) => id.length${" + n".repeat(900)}`)
  })

  const { notes } = await convert(project)

  expect(notes.find(({ id }) => id === "newtype-too-deep").message).toMatch(/: src\/deep.ts\.$/)
  expect(project.read("src/sum.ts")).toContain("Newtype.unwrap(id).length + n")
})

describe("refusals", () => {
  const v3 = {
    "src/id.ts": lines('import { Schema } from "effect"', 'export const Id = Schema.UUID.pipe(Schema.brand("Id"))')
  }
  const refusalOf = (project, ...args) => {
    const before = project.tree()
    const { status, stderr } = project.run(...ONLY, ...args)
    expect([status, project.tree()]).toEqual([2, before])
    return stderr
  }

  test("v3 code must be migrated first, which leaves its brands alone, and then effect 4 installed", () => {
    const project = createProject(v3)
    expect(refusalOf(project)).toMatch(/src\/id.ts is Effect Schema code for v3.*Migrate first/)
    expect(project.run().status).toBe(0)
    expect(project.read("src/id.ts")).toContain('Schema.brand("Id")')
    expect(refusalOf(project)).toMatch(/src\/id.ts .*effect 3 is still installed/)
  })

  test("a lone file is not enough", async () => {
    await expect(migrateSource(brand("Id"), { only: ["newtype"] })).rejects.toThrow(/needs the whole project/)
    await expect(brandToNewtype({ path: "a.ts", source: brand("Id") })).rejects.toThrow(/needs the whole project/)
  })

  test("an unknown brand lists the valid ones", async () => {
    await expect(convert(brandedProject(twoBrands), { brands: ["UserID"] })).rejects.toThrow(
      /Unknown brand "UserID". Did you mean UserId\?\s+Brands: OrderId, UserId/
    )
  })

  test("--brand never runs another migration", async () => {
    const { root: cwd } = createProject(v3)
    await expect(migrateProject({ cwd, brands: ["Id"] })).rejects.toThrow(/Migrate first/)
    for (const more of [{ all: true }, { only: ["rename"] }, { skip: ["newtype"] }])
      await expect(migrateProject({ cwd, brands: ["Id"], ...more })).rejects.toThrow(/--brand is for brand-to-newtype/)
  })

  test("Plug'n'Play is named as the cause", async () => {
    const ids = lines('import { z } from "zod"', 'export const Id = z.string().brand("Id")')
    await expect(convert(brandedProject({ ".pnp.cjs": "", "src/ids.ts": ids }))).rejects.toThrow(
      /src\/ids.ts uses zod. Under Yarn Plug'n'Play.*nodeLinker/
    )
  })
})

test("helpers from libraries, with a second tag or a test of their key, are brands too", async () => {
  const project = brandedProject({
    "node_modules/tags/package.json": JSON.stringify({ name: "tags", types: "index.d.ts" }),
    "node_modules/tags/index.d.ts": lines(
      "export type Witnessed<T, K> = T & { __type__: K } & { __witness__: T }",
      "export type Opaque<T, K extends string> = string extends K ? never : T & { readonly __opaque: K }"
    ),
    "src/ids.ts": lines(
      'import type { Opaque, Witnessed } from "tags"',
      'export type Left = Witnessed<string, "Left">',
      'export type Right = Opaque<number, "Right">',
      "export type Picked = Extract<Left | Right, string>"
    ),
    "tsconfig.json": tsconfig({ strict: false, exactOptionalPropertyTypes: false, declaration: true })
  })

  expect(convertedIn(await convert(project))).toEqual(["Left", "Right"])
  expect(project.read("src/ids.ts")).not.toContain("tags")
  expect(project.typeErrors()).toEqual([])
})
