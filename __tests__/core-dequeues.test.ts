import { expect, test } from "vitest"
import { migrateProject } from "../dist/src/index.js"
import { createProject } from "./support/project.js"

const consumer = `import type { Effect, Queue, Scope } from "effect"
export interface Consumer {
  readonly consume: Effect.Effect<Queue.Dequeue<string>, never, Scope.Scope>
}
`

const relaying = `Effect.gen(function* () {
  const subscription = yield* PubSub.subscribe(yield* PubSub.unbounded<string>())
  const queue = yield* Queue.unbounded<string>()
  yield* Queue.offer(queue, yield* Queue.take(subscription))
  return queue
})`

test.for([
  ["has no PubSub", "Queue", "Queue.unbounded<string>()", "Queue.Dequeue"],
  ["keeps its subscriptions to itself", "Effect, PubSub, Queue", relaying, "Queue.Dequeue"],
  ["has a PubSub", "PubSub", "PubSub.unbounded<string>()", "PubSub.Subscription"]
])("the type of a scoped Dequeue in a project that %s", async ([, names, maker, type]) => {
  const source = `import { ${names} } from "effect"\nexport const make = ${maker}\n`
  const project = createProject({ "src/consumer.ts": consumer, "src/source.ts": source }, "none")
  await migrateProject({ cwd: project.root, all: true })
  expect(project.read("src/consumer.ts")).toContain(`Effect.Effect<${type}<string>, never, Scope.Scope>`)
})
