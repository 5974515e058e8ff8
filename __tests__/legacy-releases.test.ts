// Runs code under the real old releases, migrates it, and runs it again under effect 3 and effect 4.
import fs from "node:fs"
import path from "node:path"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { entriesOf, exampleSource } from "../dist/lib/src/docs/entries.js"
import { legacy } from "../dist/transforms/legacy/index.js"
import { cases, exportsOf, installReleases, openReleasesProject, pinned, releases } from "./support/legacy.js"
import { createProject, repository } from "./support/project.js"

beforeAll(installReleases)

const fixture = (name) => path.join(repository, "__testfixtures__/legacy", name)
const placeOf = (error) => /^(.+?)\((\d+),/.exec(error).slice(1).join(":")
const placesOf = (findings) => new Set(findings.map(({ file, line }) => `${file}:${line}`))
const isMissingName = (error) => /error TS(2305|2307|2339|2551|2694|2724|2749|2503)/.test(error)

describe("a program for each release", () => {
  const programs = releases.map((release) => `${release}/program.ts`)
  const open = () =>
    openReleasesProject((release) => ({ "program.ts": fs.readFileSync(fixture(`${release}.input.ts`), "utf8") }))
  const sourcesOf = (project) => Object.entries(project.tree()).filter(([file]) => file.endsWith(".ts"))
  let project, expected

  beforeAll(() => {
    project = open()
    expected = project.evaluate(programs)
  })
  afterAll(() => project.remove())

  test("compiles as it is, and so does each fixture", () => {
    for (const { release, name, input } of cases) project.write(`${release}/cases/${name}.ts`, input)
    const errors = project.typeErrors()
    for (const release of releases) fs.rmSync(project.at(`${release}/cases`), { recursive: true, force: true })
    expect(errors).toEqual([])
  })

  test("gives the same results and no type errors under effect 3", async () => {
    const { report } = project.migrate("--to", "3")
    expect(report.findings.map(({ file, severity, api }) => [file, severity, api])).toEqual([
      ["0.68.27/program.ts", "review", "@effect/schema/Schema.Void"]
    ])
    for (const release of releases)
      await expect(project.read(`${release}/program.ts`)).toMatchFileSnapshot(fixture(`${release}.output.ts`))
    project.upgrade("v3")
    expect(project.typeErrors()).toEqual([])
    expect(project.evaluate(programs)).toEqual(expected)
  })

  test("gives the same results and no type errors under effect 4, in one run as in two", () => {
    const atOnce = open()
    const { report } = atOnce.migrate()
    const migrated = atOnce.tree()
    atOnce.migrate()
    const [again, sources] = [atOnce.tree(), sourcesOf(atOnce)]
    atOnce.remove()
    expect(again).toEqual(migrated)
    expect(report.findings.filter(({ severity }) => severity === "manual")).toEqual([])

    project.migrate()
    expect(sourcesOf(project)).toEqual(sources)
    project.upgrade("v4")
    expect(project.typeErrors()).toEqual([])
    expect(project.evaluate(programs)).toEqual(expected)
  })
})

describe("every export, fixture and documented example", () => {
  const examples = entriesOf(legacy).filter(({ example }) => example !== undefined)
  const releaseOf = ({ example, transform }) => legacy.setUpExample(example, transform).options.from

  function codecFor(release) {
    const minor = Number(release.split(".")[1])
    const decode = minor < 25 ? "parse" : minor < 61 ? "parseSync" : "decodeUnknownSync"
    return `import * as Runners from "@effect/schema/Schema"
export const codec = { decode: Runners.${decode}, encode: Runners.${minor < 25 ? "encode" : "encodeSync"} }\n`
  }

  /** A statement per export, so that a finding's line says which export it is about. */
  function catalogOf(release) {
    const modules = exportsOf(release)
    const alias = (module, name) => `${module}_${name.replace(".", "_")}`
    return [
      ...modules.map(({ module }) => `import * as ${module} from "@effect/schema/${module}"`),
      codecFor(release),
      ...modules.flatMap(({ module, values, types }) => [
        ...values.map((name) => `export const ${alias(module, name)} = ${module}.${name}`),
        ...types.map((name) => `export type ${alias(module, name)} = ${module}.${name}`)
      ])
    ].join("\n")
  }

  const exampleFiles = examples.map((entry, index) => `${releaseOf(entry)}/example-${index}.ts`)
  const fileOf = ({ release, name }) => `${release}/${name}.ts`
  const isComplete = ({ outputFile }) => !fs.readFileSync(outputFile, "utf8").includes("TODO(schema-codemod)")
  const caseFiles = cases.filter(isComplete).map(fileOf)
  const catalogs = releases.map((release) => `${release}/catalog.ts`)
  let project, before, after, findings, notes, errors

  beforeAll(() => {
    project = openReleasesProject((release) => ({ "catalog.ts": catalogOf(release) }))
    for (const [index, entry] of examples.entries())
      project.write(exampleFiles[index], exampleSource(entry) + codecFor(releaseOf(entry)))
    for (const each of cases.filter(isComplete)) project.write(fileOf(each), each.input + codecFor(each.release))
    before = project.evaluate([...catalogs, ...exampleFiles, ...caseFiles])
    ;({ findings, notes } = project.migrate("--to", "3", "--no-todos").report)
    project.upgrade("v3")
    errors = project.typeErrors()
    // What is left for a person may not load.
    const reported = placesOf(findings)
    for (const file of catalogs) {
      const lines = project.read(file).split("\n")
      project.write(file, lines.filter((_, index) => !reported.has(`${file}:${index + 1}`)).join("\n"))
    }
    after = project.evaluate([...catalogs, ...exampleFiles, ...caseFiles])
  })
  afterAll(() => project.remove())

  test("each export becomes a name that effect 3 has, or is reported", () => {
    const reported = placesOf(findings)
    expect(errors.filter((error) => isMissingName(error) && !reported.has(placeOf(error)))).toEqual([])
    // Otherwise reporting everything would pass.
    for (const file of catalogs)
      expect(Object.keys(after[file]).length).toBeGreaterThan(Object.keys(before[file]).length * 0.7)
  })

  test("each ready-made schema that is not reported treats every input as before", () => {
    const isSchema = (value) => Array.isArray(value) && value.length > 40
    const { message } = notes.find(({ id }) => id === "edge-values")
    const isNoted = (name) => message.toLowerCase().includes(`\`${name.replace("Schema_", "").toLowerCase()}\``)
    const compared = catalogs.flatMap((file) =>
      Object.entries(after[file])
        .filter(([name]) => isSchema(before[file][name]) && !isNoted(name))
        .map(([name, now]) => [file, name, now])
    )
    const differences = compared.flatMap(([file, name, now]) =>
      before[file][name].flatMap((old, index) =>
        old === now[index] ? [] : [`${file} ${name}: ${old} => ${now[index]}`]
      )
    )
    expect(differences).toEqual([])
    expect(compared.length).toBeGreaterThan(500)
  })

  test("each fixture that leaves no TODO compiles and, unless it is marked for review, behaves as before", () => {
    expect(errors.filter((error) => error.includes("/legacy-"))).toEqual([])
    const isUnreported = (file) => !findings.some((finding) => finding.file === file)
    for (const file of caseFiles.filter(isUnreported)) expect([file, after[file]]).toEqual([file, before[file]])
  })

  test("each example compiles and behaves as before", () => {
    expect(errors.filter((error) => error.includes("/example-"))).toEqual([])
    for (const [index, file] of exampleFiles.entries())
      expect([examples[index].example, after[file]]).toEqual([examples[index].example, before[file]])
  })
})

test("published packages keep no old name that is not reported", () => {
  const packages = ["evolu-4", "evolu-5", "@effect-app/schema", "schema-openapi"]
  const project = createProject({ "package.json": "{}" }, "none")
  for (const name of packages)
    for (const part of ["src", "package.json"])
      fs.cpSync(pinned("published", `${name}/${part}`), project.at(`${name}/${part}`), { recursive: true })

  const { report } = project.migrate("--to", "3")
  expect(report.summary.failed).toBe(0)
  expect(new Set(report.files.map(({ file }) => file.split("/src/")[0]))).toEqual(new Set(packages))
  const oldImport = /^(import|export) .*"@effect\/schema/m
  expect(Object.entries(project.tree()).filter(([, text]) => oldImport.test(text))).toEqual([])
  project.install("v3")
  const reported = placesOf(report.findings)
  const aboutSchema =
    /effect-v3\/dist\/dts\/(Schema|SchemaAST|ParseResult|Arbitrary)"|"effect\/(Schema|ParseResult|Arbitrary)|@effect\/schema/
  const missing = project.typeErrors().filter((error) => isMissingName(error) && aboutSchema.test(error))
  expect(missing.filter((error) => !reported.has(placeOf(error)))).toEqual([])
})
