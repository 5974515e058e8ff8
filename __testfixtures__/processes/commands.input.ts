import { Command, CommandExecutor } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { Effect, pipe, Stream } from "effect"

const run = <A, E>(effect: Effect.Effect<A, E, CommandExecutor.CommandExecutor>) =>
  Effect.runPromise(Effect.provide(effect, NodeContext.layer))

const node = (...args: Array<string>) => Command.make(process.execPath, ...args)
const printEnv = node("-p", "[process.env.A, process.env.B, 'PATH' in process.env].join()")
const shout = "process.stdin.on('data', (text) => console.log(String(text).toUpperCase()))"

export const observeOptions = () =>
  run(
    Effect.all([
      Command.make(process.execPath, "-p", "process.env.A + process.cwd() + ('PATH' in process.env)").pipe(
        Command.env({ A: "1" }),
        Command.workingDirectory("/"),
        Command.string
      ),
      Command.lines(Command.feed(Command.make(process.execPath, "-e", shout), "hi")),
      pipe(Command.make("exit 3"), Command.runInShell(true), Command.exitCode),
      Command.string(printEnv.pipe(Command.env({ A: "1" }), Command.env({ B: "2" }))),
      Command.string(Command.env(printEnv, { A: "1" }, { extendEnv: false })),
      node("-e", shout).pipe(Command.pipeTo(node("-e", shout)), Command.feed("piped"), Command.lines)
    ])
  )

export function observeReassigned() {
  let command = Command.make(process.execPath, "-p", "process.cwd()")
  command = Command.workingDirectory(command, "/")
  return run(Command.string(command))
}

const print = (options: { readonly code?: string }) =>
  options.code ? Command.string(node("-p", options.code)) : Effect.succeed("")
export const observeNarrowed = () => run(print({ code: "4" }))

const text = (executor: CommandExecutor.CommandExecutor, command: Command.Command) => executor.string(command, "utf8")

export const observeProcesses = () =>
  run(
    Effect.gen(function* () {
      const executor = yield* CommandExecutor.CommandExecutor
      const child: CommandExecutor.Process = yield* executor.start(node("-e", "setTimeout(() => {}, 60_000)"))
      yield* child.kill("SIGKILL")
      const other = yield* Command.start(node("-p", "1"))
      return [
        yield* child.isRunning,
        yield* other.exitCode,
        yield* text(executor, node("-p", "2")),
        yield* Stream.runCount(Command.streamLines(node("-p", "'a\\nb'"))),
        yield* Stream.mkString(Stream.decodeText(Command.stream(node("-p", "3"))))
      ]
    }).pipe(Effect.scoped)
  )
