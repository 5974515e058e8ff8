import load from "../support/dependencies.cjs"

export interface Progress {
  readonly update: (done: number, total: number) => void
  readonly stop: () => void
}

/** A bar on stderr that leaves no trace. `undefined` off a terminal, and where plain output is asked for. */
export function progressBar(label: string): Progress | undefined {
  if (!process.stderr.isTTY || process.env["NO_COLOR"] || process.env["TERM"] === "dumb") return undefined
  const { SingleBar } = load.cliProgress()
  const bar = new SingleBar({ format: `${label} {bar} {percentage}%`, clearOnComplete: true, linewrap: true })
  return {
    update(done, total) {
      if (done === 0) bar.start(total, 0)
      bar.setTotal(total)
      if (done < total) bar.update(done)
      else bar.stop()
    },
    stop: () => bar.stop()
  }
}
