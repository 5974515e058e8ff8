import {
  call,
  calleeApiOf,
  code,
  defineTransform,
  inTicks,
  isCall,
  leftForAPerson,
  literalOf,
  type Node,
  onSyntax,
  parentOf,
  type Part,
  patch,
  type PlainRule,
  quoted,
  renamed,
  table,
  withName
} from "../../src/kit/index.js"
import { knownTypeOf } from "../effect/values/types.js"
import { projectMentions } from "./errors/family.js"
import { BY_TAGS } from "./errors/handlers.js"
import { editedOptions } from "./platform/forms.js"
import { byHand, converted, type MemberRule, memberRules } from "./platform/services.js"

const FS = "@effect/platform/FileSystem"
const TERMINAL = "@effect/platform/Terminal"
const HINT = /FileSystem/

const isSize = (node: Node): boolean => calleeApiOf(node)?.startsWith(`${FS}.`) === true
const isBigInt = (node: Node): boolean =>
  isSize(node) || /bigint|Size/.test(knownTypeOf(node)?.text() ?? typeof literalOf(node))

const sizes = {
  Size: "bytes",
  KiB: "kibibytes",
  MiB: "mebibytes",
  GiB: "gibibytes",
  TiB: "tebibytes",
  PiB: "pebibytes"
}

function asNumber(node: Node): Part {
  const power = Object.keys(sizes).findIndex((name) => calleeApiOf(node) === `${FS}.${name}`)
  const [amount] = isCall(node) ? node.arguments : []
  if (power >= 0 && amount?.type === "NumericLiteral") return [amount, " * 1024".repeat(power)]
  return isBigInt(node) ? call("Number", node) : node
}

const size = (unit: string, api: string): PlainRule => ({
  becomes: inTicks(`ByteSize.${unit}`),
  example: `${api.replace(/.*\//, "")}(2)`,
  rewrite: (use) => withName(use, `ByteSize.${unit}`)
})

/** By the v3 type of a method's options: the method, and the place of the options among its arguments. */
const optionTypes: Readonly<Record<string, readonly [string, number]>> = {
  AccessFileOptions: ["access", 1],
  CopyOptions: ["copy", 2],
  MakeDirectoryOptions: ["makeDirectory", 1],
  MakeTempDirectoryOptions: ["makeTempDirectory", 0],
  MakeTempFileOptions: ["makeTempFile", 0],
  OpenFileOptions: ["open", 1],
  ReadDirectoryOptions: ["readDirectory", 1],
  RemoveOptions: ["remove", 1],
  SinkOptions: ["sink", 1],
  StreamOptions: ["stream", 1],
  WriteFileOptions: ["writeFile", 2],
  WriteFileStringOptions: ["writeFileString", 2]
}

const takingNumber = (index: number): MemberRule => ({
  becomes: "The same, with the size as a number",
  rewrite: (_, node) => {
    const given = node?.arguments[index]
    return given && isBigInt(given) ? patch(node, [[given, asNumber(given)]]) : undefined
  }
})

const stream: MemberRule = {
  becomes: "The same, with `chunkSize` as a number and without `bufferSize`",
  rewrite: (_, node, use) => {
    const bag = node?.arguments[1]
    const edited = editedOptions(use, bag, {
      bufferSize: () => null,
      chunkSize: (value) => code`chunkSize: ${asNumber(value)}`
    })
    return node && bag && edited && patch(node, [[bag, edited]])
  }
}

export default defineTransform({
  id: "files",
  kind: "restructure",
  summary: "Keeps the sizes and counts of FileSystem what they were, and migrates Terminal",
  rules: {
    ...table(FS, sizes, size),
    ...table(
      FS,
      {
        make: {
          message: "A file system has further methods in v4, such as `glob` and `lstat`, and counts bytes in numbers.",
          fix: "Add them, or start from `FileSystem.makeNoop`."
        },
        "WatchEventCreate WatchEventUpdate WatchEventRemove": {
          message: "v4 has no constructors for these.",
          fix: 'Write the event out: `{ _tag: "Create", path }`.'
        },
        FileDescriptor: { message: "v4's files do not show a descriptor.", fix: "Leave `fd` out." }
      },
      leftForAPerson
    ),
    ...table(TERMINAL, { QuitException: "QuitError", isQuitException: "isQuitError" }, (to) =>
      renamed(`Terminal.${to}`)
    )
  },
  types: {
    ...table(FS, { Size: "ByteSize", SizeInput: "Input" }, (to) => renamed(`ByteSize.${to}`)),
    ...table(FS, optionTypes, ([method, index]) => ({
      becomes: `The type of that parameter of ${inTicks(method)}`,
      rewrite: () => code`NonNullable<Parameters<FileSystem.FileSystem[${quoted(method)}]>[${String(index)}]>`
    })),
    [`${TERMINAL}.QuitException`]: renamed("Terminal.QuitError")
  },
  syntax: [
    ...memberRules(`${FS}.FileSystem`, HINT, { truncate: takingNumber(1), stream }),
    ...memberRules(`${FS}.File`, HINT, {
      "truncate readAlloc": takingNumber(0),
      "read write": converted("ByteSize.bytes"),
      seek: {
        becomes: "The same, with the offset as a bigint",
        rewrite: (_, node) => {
          const offset = node?.arguments[0]
          return offset && !isBigInt(offset) ? patch(node, [[offset, call("BigInt", offset)]]) : undefined
        }
      },
      fd: byHand("v4's files do not show a descriptor.", "Open the file with `node:fs` where one is needed.")
    }),
    ...memberRules(`${FS}.Info`, HINT, {
      dev: { becomes: "`Number(info.dev)`", rewrite: (member) => call("Number", member) },
      "ino nlink rdev blocks": {
        becomes: "`Option.map(..., Number)`",
        rewrite: (member) => call("Option.map", member, "Number")
      }
    }),
    ...memberRules(`${TERMINAL}.Terminal`, /Terminal/, {
      isTTY: byHand("v4 has it in Stdio.", "Read `stdoutIsTerminal` of `Stdio.Stdio`."),
      readInput: byHand("It gives a Queue in v4, where it gave a Mailbox.", "Read the input with `Queue.take`.")
    }),
    onSyntax(["StringLiteral", "ObjectProperty"], {
      api: '"QuitException"',
      becomes: '`"QuitError"`',
      keys: ["QuitException"],
      isCertain: true,
      when: (node) =>
        projectMentions(node, /Terminal|Prompt/) &&
        (node.type === "StringLiteral" || BY_TAGS.test(calleeApiOf(parentOf(parentOf(node) as Node)) ?? "")),
      rewrite: (node) => (node.type === "StringLiteral" ? quoted("QuitError") : code`QuitError: ${node.value}`)
    })
  ]
})
