// Clients, files, processes and stores; the runtimes' packages; vitest, OpenTelemetry and atoms.
import type { Part } from "../effect/part.js"
import atoms from "./atoms.js"
import clientErrors from "./client-errors.js"
import files from "./files.js"
import httpClient from "./http-client.js"
import httpValues from "./http-values.js"
import keyValueStores from "./key-value-stores.js"
import platformErrors from "./platform-errors.js"
import { goneModules } from "./platform/gone.js"
import { unchanged } from "./platform/unchanged.js"
import processes from "./processes.js"
import runtimes from "./runtimes.js"
import sockets from "./sockets.js"
import telemetry from "./telemetry.js"
import vitest from "./vitest.js"

const notes = {
  "base-urls":
    '`prependUrl` now puts a "/" before a path that has none, such as "" or "?q=1". Every path in these files has one; check any that reach these clients from elsewhere.',
  redirects:
    "`followRedirects` now does as browsers do: a POST that is answered with 301, 302 or 303 goes on as a GET, and credentials do not follow to another origin.",
  "retry-after": "`retryTransient` now waits as long as a response's Retry-After header asks.",
  "store-prefixes":
    "On a prefixed KeyValueStore, `clear`, `size`, `isEmpty` and the reading of bytes now keep to the prefix. In v3 they ignored it.",
  "main-logger":
    "`runMain` no longer installs the pretty logger. Provide `Logger.layer([Logger.consolePretty()])` to keep it.",
  "socket-closes":
    "Every close of a socket is now a failure of its reader and of its channels, a clean one too. Only `run` and `runRaw` were migrated to end quietly.",
  "equality-testers": "`addEqualityTesters` now registers nothing, so `toEqual` no longer asks `Equal.equals`."
}

export const platform: Part = {
  transforms: [
    httpClient,
    clientErrors,
    httpValues,
    files,
    platformErrors,
    processes,
    keyValueStores,
    runtimes,
    sockets,
    vitest,
    telemetry,
    atoms
  ],
  notes,
  unchanged,
  goneModules
}
