// The process in which project code runs.
import { describeError } from "../common/errors.js"
import { Bench } from "./bench.js"
import type { Argument, Request, Response } from "./protocol.js"

// A trace differs between the versions, and would end up in the `stack` field of an error class that has one.
Error.stackTraceLimit = 0

let bench: Bench

async function answer({ method, argument }: Request): Promise<unknown> {
  if (method === "list") return bench.list(argument as Argument<"list">)
  if (method === "compare") return bench.compare(argument as Argument<"compare">)
  bench = new Bench(argument as Argument<"start">, () => send({ verifyResponse: true, isBusy: true }))
  return null
}

const send = (response: Response): unknown => process.send?.(response)

process.on("message", (request: Request) => {
  answer(request).then(
    (result) => send({ verifyResponse: true, result }),
    (error: unknown) => send({ verifyResponse: true, error: describeError(error) })
  )
})
process.on("disconnect", () => process.exit())
// Work that a module started in the background, such as a connection, may fail without harm to its schemas.
process.on("uncaughtException", () => {})
