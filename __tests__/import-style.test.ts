import { expect, test } from "vitest"
import { migrateSource } from "../dist/src/index.js"

const specifiersAfter = async (...specifiers) => {
  const imports = specifiers.map(
    (from, index) => `import { ${/effect/.test(from) ? "Schema" : `a${index}`} } from "${from}"\n`
  )
  const body = "export const A = [Schema.NumberFromString, Schema.keyof(Schema.Struct({}))]\n"
  return (await migrateSource(imports.join("") + body)).code.match(/(?<=from ").*(?=")/g)
}

test.each([
  ["effect ../z.js ./a.js ./z.js", "effect ../z.js ./a.js ./schema-compat.js ./z.js"],
  ["./a.js effect", "./a.js ./schema-compat.js effect"],
  ["effect ./z.js ./a.js", "effect ./z.js ./a.js ./schema-compat.js"],
  ["npm:effect@3.22.6", "npm:effect@3.22.6 ./schema-compat.js"]
])("imports from %s become those from %s", async (before, after) => {
  expect(await specifiersAfter(...before.split(" "))).toEqual(after.split(" "))
})

test("a new import states the version if the file's others do", async () => {
  const source = 'import * as S from "npm:effect@3/Schema"\nexport const A = S.keyof(S.Struct({}))\n'
  expect((await migrateSource(source)).code).toContain('import * as Struct from "npm:effect@3/Struct"')
})
