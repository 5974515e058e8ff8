import { afterAll, beforeAll, expect, test } from "vitest"
import { openProject } from "./support/project.js"
import { errorsOf, IMPORT, migrated, needsAPerson, newCode, oldCode } from "./support/sources.js"

const fence = (code, language = "ts") => `\`\`\`${language}\n${code}\`\`\`\n`
const indented = (text, prefix) => text.replace(/^(?=.)/gm, prefix)
const USE = "const b = [Schema.Date, Schema.DateFromSelf]\n"

/** In these, all that is spelled like a use is one. `PROSE` then puts in some that are not. */
const migrating = {
  "src/Two.vue": `<script lang="ts">\n${oldCode()}</script>\n\n<script setup lang="ts" generic="T extends Map<A, B>">\n${USE}</script>\n
<template>\n  <!-- <script>PROSE</script> -->\n  <p title="PROSE" :is="Schema.Date" v-for="x in [Schema.DateFromSelf]">PROSE {{ f(Schema.Date) }}</p>\n</template>\n<style>p { color: red }</style>\n`,
  "src/Crlf.vue": `\uFEFF<script>\n${oldCode()}</script>\n`.replaceAll("\n", "\r\n"),
  "src/OneLine.vue": `<script>${oldCode().trim().replace("\n", "; ")}</script>`,
  "src/Page.svelte": `<script lang="ts">\n${indented(oldCode(), "\t")}\t$: c = Schema.Date\n</script>\n
<svelte:head><script type="application/ld+json">{ "a": "PROSE" }</script></svelte:head>
{#each [Schema.Date] as x}<p on:click={() => { f("}", Schema.DateFromSelf) }}>PROSE isn't code</p>{:else}none{/each}\n`,
  "src/Page.astro": `---\n${oldCode()}---\n{ok && <p title="PROSE">{f(Schema.Date)}</p>}\n<script src="x.js" />\n<script>\n${oldCode("B")}</script>\n`,
  "docs/guide.md": `# PROSE\n\n${fence(oldCode())}\nIt goes on:\n\n${fence(USE, "js title=b.js")}\n${fence("PROSE\n", "text")}
- In a list:\n\n${indented(fence(oldCode("C")), "  ")}\n${indented(fence(oldCode("D")), "> ")}\n\`\`\`\`md\n${fence("PROSE\n")}\`\`\`\`\n`
}
const withProse = (text) => text.replaceAll("PROSE", "Schema.DateFromSelf")
const others = {
  "src/Todo.vue": `<template><p /></template>\n<script setup lang="ts">\n${needsAPerson}</script>\n`,
  "src/Helper.svelte": `<script lang="ts">\n  ${IMPORT}\n  const n = Schema.NumberFromString\n</script>\n<p>{Schema.is(n)(1)}</p>\n`,
  "src/Broken.vue": `<template><p /></template>\n<script>\n${IMPORT}\nconst = 1\n</script>\n`,
  "docs/partial.md": `${fence("Schema.Date\n")}\n${fence(`${oldCode()}const c = ...\n`)}\n${fence(oldCode())}\n${fence(newCode().replace("Schema.Date }", "Schema.Date.check(f) }"))}`,
  "README.md": fence(oldCode())
}

let project, report
beforeAll(() => {
  const prepared = Object.entries(migrating).map(([name, text]) => [name, withProse(text)])
  project = openProject({ ...Object.fromEntries(prepared), ...others })
  report = project.migrate(".", "docs/*.md").report
})
afterAll(() => project.remove())

test.each(Object.keys(migrating))("the code in %s is migrated, and nothing around it", (name) => {
  expect(project.read(name)).toBe(withProse(migrated(migrating[name])))
})

test("a TODO goes inside the script, and its finding has the line in the whole file", () => {
  const lines = project.read("src/Todo.vue").split("\n")
  const { line, column } = report.findings.find(({ file }) => file === "src/Todo.vue")
  expect(lines[line - 1].slice(column - 1)).toMatch(/^Schema\.ReadonlyMapFromSelf/)
  expect(lines[line - 2]).toMatch(/^\/\/ TODO\(schema-codemod\)/)
})

test("imports are added at the script's indentation, and one that only the template needs stays", () => {
  expect(project.read("src/Helper.svelte")).toBe(
    `<script lang="ts">\n  ${IMPORT}\n  import * as SchemaCompat from "./schema-compat"\n  const n = SchemaCompat.NumberFromString\n</script>\n<p>{Schema.is(n)(1)}</p>\n`
  )
})

test("a script that does not parse fails its file, with the line in the whole file", () => {
  expect(errorsOf(report)).toEqual({ "src/Broken.vue": expect.stringMatching(/^line 4, column 7: /) })
})

test("fences that cannot be migrated are reported, those for v4 are left, and the others go on", () => {
  const found = report.findings.filter(({ file }) => file === "docs/partial.md")
  expect(found.map(({ line, message }) => [line, message])).toEqual([
    [2, expect.stringContaining("imports Schema")],
    [6, expect.stringContaining("does not parse (line 8")]
  ])
  expect(project.read("docs/partial.md")).toBe(others["docs/partial.md"].replace(fence(oldCode()), fence(newCode())))
})

test("Markdown that was not named is left, and a second run changes nothing", () => {
  expect(project.read("README.md")).toBe(others["README.md"])
  const before = project.tree()
  project.run(".", "docs/*.md")
  expect(project.tree()).toEqual(before)
})
