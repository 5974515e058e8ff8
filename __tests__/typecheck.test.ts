import { expect, test } from "vitest"
import { typecheck } from "../dist/lib/src/typecheck/index.js"
import { compilerOptions, createProject, installedPackage } from "./support/project.js"

const check = (project, files, v4) =>
  typecheck({ cwd: project.root, files: files.map(project.at), v4, log: (line) => expect.fail(line) })

test("sets the errors that Schema causes apart from the rest, while effect 3 is still installed", async () => {
  const lines = [
    `import { Context, Effect, SchemaAST } from "effect"`,
    `import { ParseResult } from "effect" // Schema`,
    `import { S } from "@/barrel"`,
    `export class Db extends Context.Tag("Db")<Db, number>() {} // other`,
    `export const User = S.Struct({ name: S.Literals(["a"]), built: S.Literal(BUILD) })`,
    `export const Old = S.optionalWith(S.String, { exact: true }) // Schema`,
    `export const Picked = User.pick("name") // Schema`,
    `export const count: number = "one" // other`,
    `const result = S.decodeUnknownResult(User)({})`,
    `export const left = result.left // Schema`,
    `export const Short = S.String.check(S.makeFilter((text) => text.size < 3)) // Schema`,
    `export const Lazy = S.suspend(() => (Effect.catchAll ? S.String : S.Number)) // other`,
    `export type Any = S.Schema.AnyNoContext // Schema`,
    `export { minLength } from "effect/Schema" // Schema`,
    `export const inner = (ast: SchemaAST.AST) => ast.from // Schema`,
    `export const program = Effect.gen(function* () {`,
    `  yield* S.decodeUnknownEffect(User)({})`,
    `  yield* Effect.either(Effect.void) // other`,
    `})`
  ]
  const project = createProject({
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, paths: { "@/*": ["./src/*"] } } }),
    "src/barrel.ts": `export { Schema as S } from "effect"\nexport const unchanged: number = "not reported"`,
    "src/globals.d.ts": `declare const BUILD: "debug"`,
    "src/user.ts": lines.join("\n")
  })
  const findings = await check(project, ["src/user.ts"], installedPackage("effect-v4"))
  const marked = (cause) =>
    lines.flatMap((line, index) => (line.endsWith(`// ${cause}`) ? [`${index + 1} type error (${cause})`] : []))
  expect([...new Set(findings.map(({ line, api }) => `${line} ${api}`))]).toEqual([
    ...marked("Schema"),
    ...marked("other")
  ])
  expect(findings.find(({ line }) => line === 8)).toMatchObject({
    file: "src/user.ts",
    column: 14,
    transform: "typecheck",
    message: "TS2322: Type 'string' is not assignable to type 'number'."
  })
})

test("checks each file under its own tsconfig, with the project's effect 4", async () => {
  const source = `import { one } from "./one.js"\nimport { succeed } from "effect/Result"\nexport const f = (x) => succeed([x, one, import.meta])`
  const tsconfig = (strict) => JSON.stringify({ compilerOptions: { strict, module: "nodenext", lib: ["es2022"] } })
  const files = (folder, strict) => ({
    [`${folder}/tsconfig.json`]: tsconfig(strict),
    [`${folder}/f.ts`]: source,
    [`${folder}/one.ts`]: `export const one = 1`
  })
  const project = createProject({ ...files("strict", true), ...files("loose", false) }, "v4")
  const findings = await check(project, ["strict/f.ts", "loose/f.ts"])
  expect(findings.map(({ file, message }) => `${file} ${message.slice(0, 6)}`)).toEqual(["strict/f.ts TS7006"])
})

test("refuses a --v4 folder that holds effect 3", async () => {
  const project = createProject({ "a.ts": "" })
  await expect(check(project, ["a.ts"], ".")).rejects.toThrow(/--v4 needs effect 4, but .* holds effect 3\./)
})
