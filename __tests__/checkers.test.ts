// Both compilers behind the door give the same answers.
import { expect, test } from "vitest"
import { built } from "./support/in-process.js"
import { createProject } from "./support/project.js"

const { Packages } = built("src/discover/packages.js")
const { Tree } = built("src/discover/tree.js")
const { createLocator } = built("src/resolve/locate.js")
const { apiOfType, hasTypeId } = built("transforms/effect/values/types.js")

const text = `\uFEFF// é😀
import { Effect, Option, Ref } from "effect"
import { count } from "@acme/count"
const ref = Ref.unsafeMake(count), some = Option.some("a" as const), isText = (x: unknown): x is string => true
Effect.runSync(ref); some; isText; count
`

test.for([
  ["native", built("src/types/native.js").nativeCompiler],
  ["classic", built("src/types/classic.js").classicCompiler]
])("%s", ([, create]) => {
  const project = createProject({
    "count/package.json": JSON.stringify({ name: "@acme/count", main: "dist/index.js" }),
    "count/src/index.ts": "export const count = 1"
  })
  const packages = new Packages(new Tree(project.root, false))
  const file = project.at("unsaved.ts")
  const compiler = create(new Map([[file, text]]), packages, createLocator(packages))
  const last = (name) => ({ start: text.lastIndexOf(name), end: text.lastIndexOf(name) + name.length })
  const [ref, some, isText, count, none] = compiler.typesAt(file, ["ref", "some", "isText", "count", "; c"].map(last))
  expect([apiOfType(ref), ref.typeArguments()[0].kind, hasTypeId(ref, "EffectTypeId")]).toEqual([
    "Ref.Ref",
    "number",
    true
  ])
  expect(some.members().map(apiOfType).sort()).toEqual(["Option.None", "Option.Some"])
  expect(some.members().map((member) => member.property("value")?.literal())).toContain("a")
  expect(isText.signatures().map((each) => [each.isGuard(), each.parameters()[0].kind, each.result().kind])).toEqual([
    [true, "unknown", "boolean"]
  ])
  expect([count.literal(), none]).toEqual([1, undefined])
  expect(apiOfType(compiler.expectedAt(file, last("ref")))).toBe("Effect.Effect")
  compiler.close?.()
})
