// How the command line treats its two outputs.
import picocolors from "picocolors"
import type { Colors } from "picocolors/types.js"

/** Colour is for a terminal. picocolors' own test would also colour a pipe under CI. */
export const coloursFor = (stream: NodeJS.WriteStream): Colors =>
  picocolors.createColors(stream.isTTY === true && !process.env["NO_COLOR"] && process.env["TERM"] !== "dumb")

/** A reader that leaves early, as `head` does, is no fault: the run finishes and keeps its exit code. */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE") return
      if (stream === process.stdout) console.error(`schema-codemod: the output is incomplete: ${error.message}`)
      process.once("exit", () => (process.exitCode ||= 1))
    })
  }
}
