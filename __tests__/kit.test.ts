// A migration for another library, made with the kit alone, goes through the real runner, ledger and report.
import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { built } from "./support/in-process.js"
import { createProject, repository } from "./support/project.js"

const { code, defineTransform, leftForAPerson, piped, receiver, renamed } = built("src/kit/index.js")
const { runProject } = built("src/run/project.js")

const migrationOf = (id, definition) => ({
  id,
  title: id,
  transforms: [defineTransform({ id: `${id}-rules`, kind: "rename", summary: id, ...definition })],
  dialect: { isGone: (api) => api === "Timer.pause", isOldForm: () => false },
  notes: { [id]: "Timers now count milliseconds." }
})

const timers = migrationOf("timers", {
  rules: {
    "Timer.pause": renamed("Clock.sleep"),
    "Timer.warp": leftForAPerson({ message: "Time no longer warps.", fix: "Wait." }),
    // The name stays, so only the ledger keeps a second run from scaling again.
    "Timer.after": {
      becomes: "milliseconds",
      rewrite: (use) => (use.note("timers"), code`Timer.after(1000 * ${receiver(use.args[0])})`)
    }
  }
})
const retries = migrationOf("retries", {
  operators: {
    "Timer.again": {
      becomes: "",
      calling: { dataFirst: 2 },
      rewrite: ({ args }) => [piped(code`Timer.retry(${args[0]})`)]
    }
  }
})
const suite = {
  library: {
    name: "tick",
    title: "Tick",
    mainModule: "Timer",
    formerNames: [],
    pipes: [],
    joinedMethods: [],
    exportsName: () => true
  },
  migrations: [timers, retries],
  helpers: () => ({ header: "// None.", package: "tick", helpers: {}, modules: {} })
}

test("two migrations of another library share a pass, and are reported and recorded", async () => {
  const untouched = `import { Schema } from "effect"\nexport const When = Schema.Date\n`
  const project = createProject(
    {
      "barrel.ts": "export * from 'tick'\n",
      "a.ts": "import { Timer as T } from './barrel.js';\nT.again(T.after(1 + 1), T.pause());\nT.warp();\n",
      "b.ts": untouched
    },
    "none"
  )
  const { report } = await runProject(suite, { cwd: project.root })
  const migrated = project.read("a.ts")
  expect(migrated).toContain("T.after(1000 * (1 + 1)).pipe(T.retry(Clock.sleep()));")
  expect(migrated).toContain("import { Clock } from 'tick';")
  expect(project.read("b.ts")).toBe(untouched)
  expect(report.findings).toMatchObject([{ file: "a.ts", line: 5, api: "Timer.warp", transform: "timers-rules" }])
  expect(report.notes.map(({ id }) => id)).toEqual(["timers"])
  expect(JSON.parse(project.read(".schema-codemod.json")).files["a.ts"]).toMatchObject([{ ran: ["retries", "timers"] }])

  expect((await runProject(suite, { cwd: project.root })).changes).toEqual([])
})

test("outside its comments, the engine names nothing of Effect", () => {
  const commands = /^(commands|docs|typecheck|verify)\b|^index/
  const naming = fs
    .readdirSync(path.join(repository, "src"), { recursive: true })
    .filter((file) => file.endsWith("ts") && !commands.test(file))
    .filter((file) => {
      const text = fs
        .readFileSync(path.join(repository, "src", file), "utf8")
        .replace(/\/\*[^]*?\*\/|(^|\s)\/\/.*/g, "")
      return /\b(Schema|Effect|Either|ParseResult)[."]|["/@]effect["/]/.test(text)
    })
  expect(naming).toEqual([])
})
