// Commands and middleware whose parts lie in different files.
import { expect, test } from "vitest"
import { openWithCompanions } from "./support/companions.js"
import { tryMigration } from "./support/trial.js"

const sources = {
  "src/root.ts": `import { Command, Options } from "@effect/cli"

export const base = Command.make("app", { loud: Options.boolean("loud") })
`,
  "src/cli.ts": `import { Command } from "@effect/cli"
import { NodeContext } from "@effect/platform-node"
import { Effect } from "effect"
import { base } from "./root.js"

const heard: Array<boolean> = []
const say = Command.make("say", {}, () => Effect.map(base, ({ loud }) => void heard.push(loud)))
const app = base.pipe(Command.withSubcommands([say]))

export const observeSharedFlag = () =>
  Command.run(app, { name: "App", version: "1" })(["node", "app", "--loud", "say"]).pipe(
    Effect.as(heard),
    Effect.provide(NodeContext.layer),
    Effect.runPromise
  )
`,
  "src/contract.ts": `import { Rpc, RpcGroup, RpcMiddleware } from "@effect/rpc"
import { Context, Effect, Schema } from "effect"

class Caller extends Context.Tag("Caller")<Caller, string>() {}
export class Auth extends RpcMiddleware.Tag<Auth>()("Auth", { provides: Caller }) {}

export const rpcs = () => RpcGroup.make(Rpc.make("user.Name", { success: Schema.String })).middleware(Auth)
export const handlers = () => rpcs().toLayer({ "user.Name": () => Effect.map(Caller, (name) => name) })
`,
  "src/server.ts": `import { RpcTest } from "@effect/rpc"
import { Effect, Layer } from "effect"
import { Auth, handlers, rpcs } from "./contract.js"

const AuthLive = Layer.succeed(Auth, () => Effect.succeed("Ann"))

export const observeProvided = () =>
  Effect.flatMap(RpcTest.makeClient(rpcs()), (client) => client.user.Name()).pipe(
    Effect.scoped,
    Effect.provide([handlers(), AuthLive]),
    Effect.runPromise
  )
`
}

test("a parent's flags and a middleware's service reach other files", () => {
  const { outcomes } = tryMigration(sources, { args: ["--all"], verifies: false, open: openWithCompanions })
  const all = Object.values(outcomes)
  expect(all.flatMap((each) => [...each.errorsBefore, ...each.errorsAfter, ...each.findings])).toEqual([])
  expect(outcomes["src/cli.ts"].valuesAfter).toEqual({ observeSharedFlag: ["boolean true"] })
  expect(outcomes["src/server.ts"].valuesAfter).toEqual({ observeProvided: "string Ann" })
  for (const file of ["src/cli.ts", "src/server.ts"])
    expect(outcomes[file].valuesBefore).toEqual(outcomes[file].valuesAfter)
})
