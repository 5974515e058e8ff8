import { code, defineTransform, leftForAPerson, renamed, table } from "../../src/kit/index.js"
import { foldedErrors } from "./errors/folded.js"
import { withOptions } from "./platform/forms.js"
import { memberRules } from "./platform/services.js"
import { closeCodes, closing, running } from "./platform/socket-runs.js"

const SOCKET = "@effect/platform/Socket"

const OF_RUNTIMES = "layerWebSocket layerNet makeNet makeNetChannel fromDuplex"

const opening = withOptions(
  "The same. `closeCodeIsError` moves to where the socket is run",
  { closeCodeIsError: closeCodes },
  "socket-closes"
)

const errors = foldedErrors({
  module: SOCKET,
  parent: "effect/socket/Socket.SocketError",
  hint: /Socket/,
  moved: [],
  keepsTag: true,
  drifts: {
    Open: 'A timeout is now a "SocketOpenError" too, of the `kind` "Timeout".',
    OpenTimeout: 'Any failure to open is now a "SocketOpenError"; a timeout has the `kind` "Timeout".'
  },
  members: {
    SocketCloseError: {
      reasons: { Close: "SocketCloseError" },
      reasonType: "effect/socket/Socket.SocketCloseError",
      own: ["code", "closeReason"]
    },
    SocketGenericError: {
      reasons: {
        Read: "SocketReadError",
        Write: "SocketWriteError",
        Open: "SocketOpenError",
        OpenTimeout: "SocketOpenError"
      },
      reasonType: "effect/socket/Socket.SocketErrorReason",
      test: (reason, isNegated) => code`${reason}._tag ${isNegated ? "===" : "!=="} "SocketCloseError"`,
      fields: { Open: 'kind: "Unknown"', OpenTimeout: 'kind: "Timeout"' }
    }
  }
})

const ndjson = Object.fromEntries(
  ["", "Schema", "String", "SchemaString"].flatMap((suffix) => [
    [`pack${suffix}`, `encode${suffix}`],
    [`unpack${suffix}`, `decode${suffix}`]
  ])
)

export default defineTransform({
  id: "sockets",
  kind: "restructure",
  summary: "Migrates Socket, Ndjson and Transferable, and reports what v4's readers do differently",
  rules: {
    ...table(
      SOCKET,
      {
        "makeWebSocket fromWebSocket makeWebSocketChannel layerWebSocket fromTransformStream": opening,
        "makeChannel toChannel toChannelString toChannelWith": opening
      },
      (rule) => rule
    ),
    ...table("@effect/platform-node/NodeSocket", { [OF_RUNTIMES]: opening }, (rule) => rule),
    ...table("@effect/platform-bun/BunSocket", { [OF_RUNTIMES]: opening }, (rule) => rule),
    "@effect/platform-browser/BrowserSocket.layerWebSocket": opening,
    [`${SOCKET}.defaultCloseCodeIsError`]: leftForAPerson(closing),
    ...errors.rules,
    ...table("@effect/platform/Ndjson", ndjson, (to) => renamed(`effect/encoding/Ndjson.${to}`)),
    "@effect/platform/Transferable.unsafeMakeCollector": renamed("effect/workers/Transferable.makeCollectorUnsafe")
  },
  types: errors.types,
  syntax: [
    ...errors.syntax,
    ...memberRules(`${SOCKET}.Socket`, /Socket/, {
      writer: { becomes: "Its `write`", rewrite: (member) => code`Effect.map(${member}, (writer) => writer.write)` },
      run: running("runSocket"),
      runRaw: running("runSocketRaw")
    }),
    ...memberRules("@effect/platform/Ndjson.NdjsonError", /Ndjson/, {
      reason: { becomes: "`kind`", rewrite: (member) => code`${member.object}.kind` }
    })
  ]
})
