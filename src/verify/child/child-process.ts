// The parent's handle on a child process, which is replaced when project code ends it or outlasts the time limit.
import { fork, type ChildProcess } from "node:child_process"
import { fileURLToPath } from "node:url"
import { Refusal } from "../../support/refusal.js"
import { describeError } from "../common/errors.js"
import type { Argument, Request, Response, Service, Setup } from "./protocol.js"

export interface ChildOptions {
  readonly setup: Setup
  readonly cwd: string
  readonly timeoutSeconds: number
}

const leastStartupSeconds = 120

class Lost extends Error {}

export class Child {
  private process: ChildProcess | undefined
  /** The modules that this process has loaded. */
  private readonly modules = new Set<string>()

  constructor(private readonly options: ChildOptions) {}

  async ask<Method extends "list" | "compare">(
    module: string,
    method: Method,
    argument: Argument<Method>
  ): Promise<ReturnType<Service[Method]>> {
    const running = this.process?.connected ? this.process : await this.start()
    const alone = this.modules.add(module).size === 1
    try {
      return (await request(running, { method, argument }, this.options.timeoutSeconds)) as ReturnType<Service[Method]>
    } catch (error) {
      if (!(error instanceof Lost)) throw error
      this.stop()
      if (alone) throw error
      // A timer that another module left behind may be to blame.
      return this.ask(module, method, argument)
    }
  }

  stop(): void {
    this.process?.kill("SIGKILL")
    this.process = undefined
  }

  private async start(): Promise<ChildProcess> {
    const { setup, cwd, timeoutSeconds } = this.options
    this.stop()
    this.modules.clear()
    const main = fileURLToPath(new URL("./main.js", import.meta.url))
    const started = fork(main, {
      cwd,
      execArgv: [],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      serialization: "advanced"
    })
    this.process = started
    try {
      await request(started, { method: "start", argument: setup }, Math.max(timeoutSeconds, leastStartupSeconds))
    } catch (error) {
      const { before, after } = setup
      throw new Refusal(
        `Could not load effect from ${before.effect.folder} and ${after.effect.folder}: ${describeError(error)}`
      )
    }
    return started
  }
}

function request(child: ChildProcess, message: Request, seconds: number): Promise<unknown> {
  let timer: NodeJS.Timeout
  return new Promise((resolve, reject) => {
    timer = setTimeout(() => reject(new Lost(`it did not finish within ${seconds} s (see --timeout)`)), seconds * 1000)
    child.on("message", (response: Response | null) => {
      if (response?.verifyResponse !== true) return
      if ("isBusy" in response) timer.refresh()
      else if ("error" in response) reject(new Error(response.error))
      else resolve(response.result)
    })
    child.on("exit", (code, signal) => reject(new Lost(`it ended the process with ${signal ?? `exit code ${code}`}`)))
    child.on("error", reject)
    // A send fails only if the process is gone, which "exit" reports.
    child.send(message, () => {})
  }).finally(() => {
    clearTimeout(timer)
    for (const event of ["message", "exit", "error"]) child.removeAllListeners(event)
  })
}
