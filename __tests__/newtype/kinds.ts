// Each kind of declaration, as a project that is compiled and run before and after.
import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { brandedProject, convert, convertedIn, outputOf, placesOf } from "../support/newtypes.js"
import { repository } from "../support/project.js"

const fixtures = path.join(repository, "__testfixtures__/brand-to-newtype")

const sourcesIn = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(path.join(fixtures, folder))
      .map((name) => [`src/${name}`, fs.readFileSync(path.join(fixtures, folder, name), "utf8")])
  )

const zodTypes = {
  UserId: ['import("./schemas.js").UserId', "string"],
  Cents: ['import("./schemas.js").Cents', "number"],
  Role: ['ReturnType<typeof import("./schemas.js").Role.parse>', "string"]
}
const exported = (file, carriers) =>
  Object.fromEntries(
    Object.entries(carriers).map(([name, carrier]) => [name, [`import("./${file}.js").${name}`, carrier]])
  )

/** `types` has, for each brand, how to write it and its carrier. */
const kinds = [
  {
    name: "hand-written",
    library: undefined,
    created: ["src/newtype.ts"],
    types: {
      ...exported("brands", {
        UserId: "string",
        AdminId: "string",
        Cents: "number",
        Big: "bigint",
        Email: "string",
        Point: "{ x: number }",
        Bytes: "Uint8Array",
        Slug: "string"
      }),
      Ref: ['import("./brands.js").Ref<Date>', "string"]
    }
  },
  {
    name: "effect",
    library: "effect-v4",
    olderReleases: ["v4.0"],
    created: ["src/schema-compat.ts"],
    types: {
      ...exported("ids", { UserId: "string", AdminId: "string", Port: "number", Size: "{ width: number }" }),
      ...exported("numbers", { Sku: "string", Int: "number", Percent: "number" }),
      Nick: ['NonNullable<import("./ids.js").User["nick"]>', "string"]
    }
  },
  { name: "zod3", library: "zod-v3", created: ["src/newtype.ts", "src/zod3-newtype.ts"], types: zodTypes },
  {
    name: "zod4",
    library: "zod-v4",
    created: ["src/newtype.ts", "src/zod4-newtype.ts"],
    types: {
      ...zodTypes,
      Code: ['ReturnType<typeof import("./schemas.js").Code.parse>', "string"],
      Size: ['ReturnType<typeof import("./schemas.js").Size.parse>', "{ width: number }"]
    }
  }
]

/** Its finding is at the parameter, on the line above. */
const isMovedParameter = (line) => line.includes("const { x, y } =")
const castsIn = (text) => text.match(/(?<!\*) as [\w{]/g)?.length ?? 0

test.each(kinds)(
  "$name brands become opaque, and the project compiles and prints the same",
  async ({ name, library, created, types, olderReleases = [] }) => {
    const input = sourcesIn(`${name}.input`)
    const project = brandedProject(
      { ...input, "src/console.d.ts": "declare const console: { log(...values: unknown[]): void }\n" },
      library
    )
    const leaks = Object.entries(types).map(
      ([brand, [type, carrier]]) => `export const leak${brand} = (value: ${type}): ${carrier} => value\n`
    )
    /** The project's errors, with one more file that assigns each brand to its carrier. */
    const errorsWithLeaks = () => {
      project.write("src/leaks.ts", leaks.join(""))
      const errors = project.typeErrors().map((error) => error.replace(/,\d+\).*/, ")"))
      fs.rmSync(project.at("src/leaks.ts"))
      return errors
    }
    expect(errorsWithLeaks()).toEqual([])
    const printed = outputOf(project)

    const report = await convert(project)

    expect(report.summary.failed).toBe(0)
    expect(placesOf(project, report, "manual")).toEqual([])
    expect(convertedIn(report)).toEqual(Object.keys(types).sort())
    expect(
      report.files
        .filter((file) => file.status === "created")
        .map(({ file }) => file)
        .sort()
    ).toEqual(created)
    const output = Object.fromEntries(Object.keys(input).map((file) => [file, project.read(file)]))
    expect(output).toEqual(sourcesIn(`${name}.output`))
    const oneErrorPerLeak = leaks.map((_, index) => `src/leaks.ts(${index + 1})`)
    expect(errorsWithLeaks()).toEqual(oneErrorPerLeak)
    expect(outputOf(project)).toBe(printed)

    const reviewed = new Set(report.findings.map(({ file, line }) => `${file}:${line}`))
    for (const [file, text] of Object.entries(output)) {
      expect(castsIn(text)).toBeLessThanOrEqual(castsIn(input[file]))
      const unwrapping = text
        .split("\n")
        .flatMap((line, index) =>
          /\.(unwrap|value\b)/.test(line) ? `${file}:${isMovedParameter(line) ? index : index + 1}` : []
        )
      expect(unwrapping.filter((place) => !reviewed.has(place))).toEqual([])
    }
    for (const release of olderReleases) {
      project.install(release)
      expect(errorsWithLeaks()).toEqual(oneErrorPerLeak)
    }
  }
)
