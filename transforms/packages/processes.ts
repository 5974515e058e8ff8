import {
  type Advice,
  annotationOf,
  at,
  code,
  constantValueOf,
  defineTransform,
  inTicks,
  isTypeScript,
  leftForAPerson,
  moduleOf,
  type Node,
  type NodeOf,
  onSyntax,
  type OperatorRule,
  parentOf,
  type Part,
  patch,
  piped,
  rangeOf,
  renamed,
  table,
  wrapped
} from "../../src/kit/index.js"
import { COMMAND, isStandardCommand, made, settings } from "./platform/command-options.js"
import { isMovable, parameterName } from "./platform/forms.js"
import { byHand, type MemberRule, memberRules } from "./platform/services.js"

const EXECUTOR = "@effect/platform/CommandExecutor"
const SPAWNER = "effect/process/ChildProcessSpawner.ChildProcessSpawner"
const HINT = /Command/

const isUtf8 = (encoding: Node | undefined): boolean => !encoding || /^utf-?8$/i.test(String(constantValueOf(encoding)))
const otherEncoding: Advice = {
  message: "v4 reads a command's output as UTF-8.",
  fix: "Spawn the command, and decode its `stdout` with `Stream.decodeText({ encoding })`."
}
const stdoutOf = (handle: Part): Part => code`Stream.unwrap(Effect.map(${handle}, (handle) => handle.stdout))`

type Run = (command: Part, spawner: string) => Part

const runs: Readonly<Record<string, Run>> = {
  ...Object.fromEntries(
    ["string", "lines", "exitCode"].map((name): [string, Run] => [
      name,
      (command, spawner) => code`${SPAWNER}.use((${spawner}) => ${spawner}.${name}(${command}))`
    ])
  ),
  streamLines: (command, spawner) =>
    code`Stream.unwrap(${SPAWNER}.useSync((${spawner}) => ${spawner}.streamLines(${command})))`,
  stream: stdoutOf,
  start: (command) => command
}

const running = (run: Run, api: string): OperatorRule => ({
  becomes: api.endsWith("start")
    ? "The command itself, which is an Effect"
    : api.endsWith("stream")
      ? "The `stdout` of the command's handle"
      : `The method of ${inTicks("ChildProcessSpawner")}`,
  calling: api.endsWith("string") ? { dataFirst: ([first]) => typeof constantValueOf(first) !== "string" } : "unary",
  rewrite: (use) => {
    if (!isUtf8(use.args[0])) return use.manual(otherEncoding)
    const whole = use.start && use.node === use.callee ? (parentOf(use.node) as Node) : use.node
    const spawner = parameterName(whole, "spawner")
    const defers = !/\.(start|stream)$/.test(api)
    const isInPipe = use.leading.length > 0 && use.later.length > 0
    return defers && (isInPipe || !isMovable(whole))
      ? [piped(code`(command) => ${run("command", spawner)}`)]
      : [wrapped((command) => run(command, spawner))]
  }
})

function isReassignable(node: NodeOf<"VariableDeclarator">): boolean {
  const statement = parentOf(node)
  const isLet = statement?.type === "VariableDeclaration" && statement.kind !== "const"
  return isLet && !annotationOf(node.id) && isTypeScript(moduleOf(node).file)
}

const withoutEncoding: MemberRule = {
  becomes: "The same, without an encoding",
  rewrite: (member, call, use) => {
    const [command, encoding] = call?.arguments ?? []
    if (!command || !encoding) return undefined
    return isUtf8(encoding) ? code`${member}(${command})` : use.manual(otherEncoding)
  }
}

export default defineTransform({
  id: "processes",
  kind: "restructure",
  summary: "Command becomes ChildProcess, which takes its options at once and runs through ChildProcessSpawner",
  rules: {
    [`${COMMAND}.make`]: { becomes: "`ChildProcess.make(program, args)`", rewrite: (use) => made(use, use.node, []) },
    [`${COMMAND}.flatten`]: leftForAPerson({
      message: "v4 has no such function.",
      fix: "Follow `left` and `right` while `ChildProcess.isPipedCommand` holds."
    }),
    [`${EXECUTOR}.CommandExecutor`]: renamed(SPAWNER),
    [`${EXECUTOR}.makeExecutor`]: leftForAPerson({
      message: "v4's processes are handles with further members.",
      fix: "Write `ChildProcessSpawner.make`, and build each process with `ChildProcessSpawner.makeHandle`."
    })
  },
  operators: { ...settings, ...table(COMMAND, runs, running) },
  types: {
    ...table(COMMAND, { "Command.Input": "CommandInput", "Command.Output": "CommandOutput" }, (to) =>
      renamed(`effect/process/ChildProcess.${to}`)
    ),
    ...table(
      EXECUTOR,
      {
        Process: "ChildProcessSpawner.ChildProcessHandle",
        "Process.Id": "ChildProcessSpawner.ProcessId",
        Signal: "ChildProcess.Signal"
      },
      (to) => renamed(`effect/process/${to}`)
    ),
    [`${EXECUTOR}.CommandExecutor`]: {
      becomes: '`ChildProcessSpawner` as a requirement, and its `["Service"]` as the type of a value',
      rewrite: ({ node }) =>
        /^TS(TypeAnnotation|AsExpression|SatisfiesExpression|IndexedAccessType)$/.test(parentOf(node)?.type ?? "")
          ? code`${SPAWNER}["Service"]`
          : SPAWNER
    }
  },
  syntax: [
    onSyntax(["VariableDeclarator"], {
      api: "a variable that holds a Command",
      becomes: "A `let` is typed `ChildProcess.Command`, since `make` now gives a narrower type",
      when: (node) => isReassignable(node) && isStandardCommand(node.init),
      rewrite: (node) => patch(node, [[at(rangeOf(node.id).end), ": effect/process/ChildProcess.Command"]])
    }),
    ...memberRules(`${EXECUTOR}.CommandExecutor`, HINT, {
      start: { becomes: "`spawn`", rewrite: (member, call) => patch(call ?? member, [[member.property, "spawn"]]) },
      stream: {
        becomes: "The `stdout` of what `spawn` gives",
        rewrite: (member, call) =>
          call
            ? stdoutOf(patch(call, [[member.property, "spawn"]]))
            : code`(command) => ${stdoutOf(code`${member.object}.spawn(command)`)}`
      },
      "string lines streamLines": withoutEncoding
    }),
    ...memberRules(`${EXECUTOR}.Process`, HINT, {
      kill: {
        becomes: "`kill({ killSignal })`",
        rewrite: (_, call) =>
          call?.arguments[0] && patch(call, [[call.arguments[0], code`{ killSignal: ${call.arguments[0]} }`]])
      }
    }),
    ...memberRules(`${COMMAND}.StandardCommand`, HINT, {
      "env extendEnv cwd shell stdin stdout stderr": byHand(
        "v4 keeps these in `options`, as plain optional values.",
        "Read it from the command's `options`."
      )
    })
  ]
})
