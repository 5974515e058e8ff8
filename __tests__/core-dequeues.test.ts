import { expect, test } from "vitest"
import { migrateProject } from "../dist/src/index.js"
import { createProject } from "./support/project.js"

const consumer = `import type { Effect, Queue, Scope } from "effect"
export interface Consumer {
  readonly consume: Effect.Effect<Queue.Dequeue<string>, never, Scope.Scope>
}
`

test.for([
  ["Queue.unbounded", "Queue.Dequeue<string>"],
  ["PubSub.unbounded", "PubSub.Subscription<string>"]
])("a scoped Dequeue in a project that calls %s becomes %s", async ([maker, type]) => {
  const source = `import { ${maker.split(".")[0]} } from "effect"\nexport const make = ${maker}<string>()\n`
  const project = createProject({ "src/consumer.ts": consumer, "src/source.ts": source }, "none")
  await migrateProject({ cwd: project.root, all: true })
  expect(project.read("src/consumer.ts")).toContain(`Effect.Effect<${type}, never, Scope.Scope>`)
})
