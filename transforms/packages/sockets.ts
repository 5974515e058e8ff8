import { code, defineTransform, leftForAPerson, renamed, table } from "../../src/kit/index.js"
import { withOptions } from "./platform/forms.js"
import { byHand, memberRules } from "./platform/services.js"

const SOCKET = "@effect/platform/Socket"

const OF_RUNTIMES = "layerWebSocket layerNet makeNet makeNetChannel fromDuplex"

const closing = {
  message: "In v4 every close is a failure of the reader, and there is no `closeCodeIsError`.",
  fix: 'Drop the option, and catch the "SocketCloseError" reasons whose `code` is clean.'
}
const opening = withOptions(
  "The same. `closeCodeIsError` is a `manual` finding",
  { closeCodeIsError: () => closing },
  "socket-closes"
)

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
      { "makeWebSocket fromWebSocket makeWebSocketChannel layerWebSocket fromTransformStream": opening, "makeChannel toChannel toChannelString toChannelWith": opening },
      (rule) => rule
    ),
    ...table("@effect/platform-node/NodeSocket", { [OF_RUNTIMES]: opening }, (rule) => rule),
    ...table("@effect/platform-bun/BunSocket", { [OF_RUNTIMES]: opening }, (rule) => rule),
    "@effect/platform-browser/BrowserSocket.layerWebSocket": opening,
    ...table(
      SOCKET,
      {
        defaultCloseCodeIsError: closing,
        "SocketGenericError SocketCloseError": {
          message: "In v4 these are reasons of a SocketError.",
          fix: "Build or test a `Socket.SocketError` whose `reason` is a SocketOpenError, SocketReadError, SocketWriteError or SocketCloseError."
        }
      },
      leftForAPerson
    ),
    ...table("@effect/platform/Ndjson", ndjson, (to) => renamed(`effect/encoding/Ndjson.${to}`)),
    "@effect/platform/Transferable.unsafeMakeCollector": renamed("effect/workers/Transferable.makeCollectorUnsafe")
  },
  types: {
    [`${SOCKET}.SocketGenericError`]: renamed("effect/socket/Socket.SocketError"),
    [`${SOCKET}.SocketCloseError`]: renamed("effect/socket/Socket.SocketError")
  },
  syntax: [
    ...memberRules(`${SOCKET}.Socket`, /Socket/, {
      writer: { becomes: "Its `write`", rewrite: (member) => code`Effect.map(${member}, (writer) => writer.write)` },
      "run runRaw": byHand(
        "v4 pulls from a socket, and every close is a failure.",
        'Run `Socket.toStream(socket)` or pull from `socket.reader`, and catch the "SocketCloseError" reasons that are clean.'
      )
    }),
    ...["SocketGenericError", "SocketCloseError"].flatMap((name) =>
      memberRules(`${SOCKET}.${name}`, /Socket/, {
        "reason code closeReason": byHand(
          "A SocketError's `reason` is now an object that holds the rest.",
          "Test `reason._tag`, and read from `reason`."
        )
      })
    ),
    ...memberRules("@effect/platform/Ndjson.NdjsonError", /Ndjson/, {
      reason: { becomes: "`kind`", rewrite: (member) => code`${member.object}.kind` }
    })
  ]
})
