import { NodeServices } from "@effect/platform-node"
import { Effect, Stream } from "effect"
import { ChildProcess, ChildProcessSpawner } from "effect/process"
import * as SchemaCompat from "../schema-compat"

const run = <A, E>(effect: Effect.Effect<A, E, ChildProcessSpawner.ChildProcessSpawner>) =>
  Effect.runPromise(Effect.provide(effect, NodeServices.layer))

const node = (...args: Array<string>) => ChildProcess.make(process.execPath, args)
const printEnv = node("-p", "[process.env.A, process.env.B, 'PATH' in process.env].join()")
const shout = "process.stdin.on('data', (text) => console.log(String(text).toUpperCase()))"

export const observeOptions = () =>
  run(
    Effect.all([
      ChildProcessSpawner.ChildProcessSpawner.use((spawner) => spawner.string(ChildProcess.make(process.execPath, ["-p", "process.env.A + process.cwd() + ('PATH' in process.env)"], {
        env: { A: "1" },
        extendEnv: true,
        cwd: "/"
      }))),
      ChildProcess.make(process.execPath, ["-e", shout], { stdin: Stream.make(new TextEncoder().encode("hi")) }).pipe((command) => ChildProcessSpawner.ChildProcessSpawner.use((spawner) => spawner.lines(command))),
      ChildProcessSpawner.ChildProcessSpawner.use((spawner) => spawner.exitCode(ChildProcess.make("exit 3", { shell: true }))),
      ChildProcessSpawner.ChildProcessSpawner.use((spawner) => spawner.string(printEnv.pipe(
        SchemaCompat.withCommandOptions({ env: { A: "1" } }),
        SchemaCompat.withCommandOptions({ env: { B: "2" } })
      ))),
      ChildProcessSpawner.ChildProcessSpawner.use((spawner) => spawner.string(printEnv.pipe(SchemaCompat.withCommandOptions({
        env: { A: "1" },
        extendEnv: false
      })))),
      ChildProcessSpawner.ChildProcessSpawner.use((spawner) => spawner.lines(node("-e", shout).pipe(
        ChildProcess.pipeTo(node("-e", shout)),
        SchemaCompat.withCommandOptions({ stdin: Stream.make(new TextEncoder().encode("piped")) })
      )))
    ])
  )

export function observeReassigned() {
  let command: ChildProcess.Command = ChildProcess.make(process.execPath, ["-p", "process.cwd()"])
  command = command.pipe(ChildProcess.setCwd("/"))
  return run(command.pipe((command) => ChildProcessSpawner.ChildProcessSpawner.use((spawner) => spawner.string(command))))
}

const print = (options: { readonly code?: string }) =>
  options.code ? node("-p", options.code).pipe((command) => ChildProcessSpawner.ChildProcessSpawner.use((spawner) => spawner.string(command))) : Effect.succeed("")
export const observeNarrowed = () => run(print({ code: "4" }))

const text = (executor: ChildProcessSpawner.ChildProcessSpawner["Service"], command: ChildProcess.Command) => executor.string(command)

export const observeProcesses = () =>
  run(
    Effect.gen(function* () {
      const executor = yield* ChildProcessSpawner.ChildProcessSpawner
      const child: ChildProcessSpawner.ChildProcessHandle = yield* executor.spawn(node("-e", "setTimeout(() => {}, 60_000)"))
      yield* child.kill({ killSignal: "SIGKILL" })
      const other = yield* node("-p", "1")
      return [
        yield* child.isRunning,
        yield* other.exitCode,
        yield* text(executor, node("-p", "2")),
        yield* Stream.runCount(Stream.unwrap(ChildProcessSpawner.ChildProcessSpawner.useSync((spawner) => spawner.streamLines(node("-p", "'a\\nb'"))))),
        yield* Stream.mkString(Stream.decodeText(Stream.unwrap(Effect.map(node("-p", "3"), (handle) => handle.stdout))))
      ]
    }).pipe(Effect.scoped)
  )
