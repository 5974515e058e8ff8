// With nothing installed, the companion packages are migrated by what the code shows, and the rest is reported.
import { expect, test } from "vitest"
import { migrate } from "./support/in-process.js"
import { createProject } from "./support/project.js"

async function migrated(lines, options = {}) {
  const project = createProject({ "a.ts": lines.join("\n") }, "none")
  const { findings } = await migrate(project, { all: true, ...options })
  const own = findings.filter(({ file }) => file === "a.ts")
  return { text: project.read("a.ts"), findings: own.map(({ severity, api }) => `${severity} ${api}`) }
}

test("an error is known by its written type", async () => {
  const { text, findings } = await migrated([
    'import type { PlatformError } from "@effect/platform/Error"',
    'export const isMissing = (e: PlatformError) => e._tag === "SystemError" && e.reason === "NotFound"'
  ])
  expect(text).toContain('e._tag === "PlatformError" && e.reason._tag === "NotFound"')
  expect(findings).toEqual([])
})

test("a store that cannot be followed is reported", async () => {
  const { findings } = await migrated([
    'import { KeyValueStore } from "@effect/platform"',
    'import { Effect } from "effect"',
    'export const read = Effect.flatMap(KeyValueStore.KeyValueStore, (store) => store.get("a"))'
  ])
  expect(findings).toEqual(["review @effect/platform/KeyValueStore.KeyValueStore"])
})

test("--prefer idiomatic reports what the JSON codec changes, but still keeps a secret in", async () => {
  const { text, findings } = await migrated(
    [
      'import { HttpBody } from "@effect/platform"',
      'import { Schema } from "effect"',
      "const Token = Schema.RedactedFromSelf(Schema.String)",
      "const Note = Schema.UndefinedOr(Schema.String)",
      "export const bodies = [HttpBody.jsonSchema(Token), HttpBody.jsonSchema(Note)]"
    ],
    { prefer: "idiomatic" }
  )
  expect(text).toContain("[HttpBody.jsonSchema(Schema.Any.pipe(Schema.decodeTo(Token))), HttpBody.jsonSchema(Note)]")
  expect(findings).toEqual(["review @effect/platform/HttpBody.jsonSchema"])
})
