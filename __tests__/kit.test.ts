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
  expect(report.notes).toMatchObject([{ id: "timers", sites: [{ file: "a.ts", line: 3, column: 1 }] }])
  expect(JSON.parse(project.read(".schema-codemod.json")).files["a.ts"]).toMatchObject([{ ran: ["retries", "timers"] }])

  expect((await runProject(suite, { cwd: project.root })).changes).toEqual([])
})

test.for([
  [
    'import { Options, Other } from "@tick/cli"\nOptions.text(Other.a)',
    'import { Other } from "@tick/cli"\nimport { Flag } from "tick/cli"\nFlag.String(Other.a)'
  ],
  [
    'import * as Options from "@tick/cli/Options"\nOptions.same({ a: Options.text })',
    'import * as Flag from "tick/cli/Flag"\nFlag.same({ a: Flag.String })'
  ],
  [
    'import { Options as O } from "@tick/cli"\nlet a: O.Type = O.text',
    'import { Flag as O } from "tick/cli"\nlet a: O.Type = O.String'
  ],
  [
    'import { Options } from "@tick/cli"\nuse({ Options })',
    'import { Flag as Options } from "tick/cli"\nuse({ Options })'
  ],
  [
    'import { same, text } from "@tick/cli/Options"\nsame(text)',
    'import { same } from "tick/cli/Flag"\nimport * as Flag from "tick/cli/Flag"\nsame(Flag.String)'
  ],
  [
    'import * as Cli from "@tick/cli"\nlet a: Cli.Options.Type = Cli.Options.same(Cli.Options.text)',
    'import * as Flag from "tick/cli/Flag"\nlet a: Flag.Type = Flag.same(Flag.String)'
  ]
])("a module that moves takes its imports along: %s", async ([before, after]) => {
  const moving = migrationOf("cli", {
    modules: { "@tick/cli/Options": "tick/cli/Flag" },
    rules: { "@tick/cli/Options.text": renamed("tick/cli/Flag.String") }
  })
  const project = createProject({ "a.ts": `${before}\n` }, "none")
  await runProject(
    { ...suite, library: { ...suite.library, scope: "@tick/" }, migrations: [moving] },
    { cwd: project.root }
  )
  expect(project.read("a.ts")).toBe(`${after}\n`)
})

test("outside its comments, the engine names nothing of Effect", () => {
  const commands = /^(commands|docs|typecheck|verify)\b|^index/
  const naming = fs
    .readdirSync(path.join(repository, "src"), { recursive: true })
    .filter((file) => /\.c?ts$/.test(file) && !commands.test(file))
    .filter((file) => {
      const text = fs
        .readFileSync(path.join(repository, "src", file), "utf8")
        .replace(/\/\*[^]*?\*\/|(^|\s)\/\/.*/g, "")
      return /\b(Schema|Effect|Either|ParseResult)[."]|["/@]effect["/]/.test(text)
    })
  expect(naming).toEqual([])
})
