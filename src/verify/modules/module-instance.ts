// One running ES module. A binding whose statement failed throws that failure when read; the others work.
import { Unavailable, describeError } from "../errors.js"
import type { ParsedModule } from "./parse-module.js"
import { compileSteps, type Step } from "./steps.js"

/** Thrown through synchronous code that needs a module which is at a top-level `await`. */
class Paused extends Unavailable {
  constructor(readonly instance: ModuleInstance) {
    super(`${instance.label} uses top-level await, and was first needed while a schema ran`)
  }
}

export class ModuleInstance {
  readonly values = new Map<string, unknown>()
  /** Statements that bind nothing and failed, with the cause. */
  readonly skipped: Array<string> = []
  private readonly failures = new Map<string, Unavailable>()
  private readonly steps: ReadonlyArray<Step>
  private next = 0
  private running = false
  private fatal: Unavailable | undefined

  /** `scope` holds the imports; `label` names the module in messages. */
  constructor(
    readonly label: string,
    parsed: ParsedModule,
    scope: object
  ) {
    this.steps = compileSteps(parsed, scope, label)
    for (const { names, hoisted } of this.steps) {
      for (const name of names) {
        if (hoisted) this.values.set(name, undefined)
        const set = (value: unknown): unknown => this.values.set(name, value)
        Object.defineProperty(scope, name, { configurable: true, get: () => this.read(name), set })
      }
    }
  }

  read(name: string): unknown {
    const failure = this.fatal ?? this.failures.get(name)
    if (failure) throw failure
    if (!this.values.has(name)) throw new ReferenceError(`Cannot access '${name}' before initialization`)
    return this.values.get(name)
  }

  /** Runs the statements that are left. In an import cycle it returns at once, as Node would. */
  run(): void {
    if (this.running) return
    this.running = true
    try {
      for (let step; (step = this.steps[this.next]); this.next++) {
        if (step.awaits) throw new Paused(this)
        try {
          step.run()
        } catch (error) {
          this.fail(step, error)
        }
      }
    } finally {
      this.running = false
    }
  }

  /** Gets past the `await` that `run` paused at. */
  async resume(): Promise<void> {
    const step = this.steps[this.next] as Step
    this.running = true
    await patiently(step.run).catch((error: unknown) => this.fail(step, error))
    this.running = false
    this.next++
  }

  private fail(step: Step, error: unknown): void {
    if (error instanceof Paused) throw error
    const place = [this.label, ...step.names.slice(0, 1)].join(", ")
    const failure = error instanceof Unavailable ? error : new Unavailable(`${place}: ${describeError(error)}`)
    for (const name of step.names) this.failures.set(name, failure)
    if (step.throws && !(error instanceof Unavailable)) {
      this.fatal = failure
      this.next = this.steps.length
    } else if (step.names.length === 0) {
      this.skipped.push(failure.message)
    }
  }
}

/** Runs `action`, and again whenever a module that it needs had to wait first. */
export async function patiently<A>(action: () => A): Promise<Awaited<A>> {
  for (;;) {
    try {
      return await action()
    } catch (error) {
      if (!(error instanceof Paused)) throw error
      await error.instance.resume()
    }
  }
}
