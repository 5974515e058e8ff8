// One running ES module. A binding whose statement failed throws that failure when read; the others work.
import { Unavailable, describeError } from "../common/errors.js"
import { whileLoading } from "../common/world.js"
import type { ParsedModule } from "./parse-module.js"
import { compileSteps, evaluateIn, type Step } from "./steps.js"

/** Thrown through synchronous code that needs a module which is at a top-level `await`. */
class Paused extends Unavailable {
  constructor(
    readonly instance: ModuleInstance,
    readonly step: Step
  ) {
    super(`${instance.label} uses top-level await, and was first needed while a schema ran`)
  }
}

export class ModuleInstance {
  readonly values = new Map<string, unknown>()
  /** Statements that bind nothing and failed, with the cause. */
  readonly skipped: Array<string> = []
  private readonly failures = new Map<string, Unavailable>()
  private readonly steps: ReadonlyArray<Step>
  private readonly started = new Set<Step>()
  /** The statements that give each binding its value. */
  private readonly needs = new Map<string, Array<Step>>()
  private readonly evaluated = new Map<string, unknown>()
  private running = false
  private fatal: Unavailable | undefined

  /** `scope` holds the imports; `label` names the module in messages. */
  constructor(
    readonly label: string,
    parsed: ParsedModule,
    private readonly scope: object
  ) {
    this.steps = compileSteps(parsed, scope, label)
    for (const step of this.steps) {
      const { names, fills, hoisted } = step
      for (const name of [...names, ...fills]) this.needs.set(name, [...(this.needs.get(name) ?? []), step])
      for (const name of names) {
        if (hoisted) this.values.set(name, undefined)
        const set = (value: unknown): unknown => this.values.set(name, value)
        Object.defineProperty(scope, name, { configurable: true, get: () => this.read(name), set })
      }
    }
  }

  /** If the module as a whole has not run, this runs only the statements that the binding needs. */
  read(name: string): unknown {
    if (!this.running) for (const step of this.needs.get(name) ?? []) this.take(step)
    const failure = this.fatal ?? this.failures.get(name)
    if (failure) throw failure
    if (!this.values.has(name)) throw new ReferenceError(`Cannot access '${name}' before initialization`)
    return this.values.get(name)
  }

  /** An expression over the module's bindings, exported or not. */
  evaluate(expression: string): unknown {
    if (!this.evaluated.has(expression)) {
      this.evaluated.set(
        expression,
        whileLoading("", () => evaluateIn(this.scope, expression, this.label))
      )
    }
    return this.evaluated.get(expression)
  }

  /** Runs the statements that are left. In an import cycle it returns at once, as Node would. */
  run(): void {
    if (this.running || this.started.size === this.steps.length) return
    this.running = true
    try {
      for (const step of this.steps) this.take(step)
    } finally {
      this.running = false
    }
  }

  /** Gets past the `await` that a statement paused at. */
  async resume(step: Step): Promise<void> {
    this.started.add(step)
    await patiently(step.run).catch((error: unknown) => this.fail(step, error))
  }

  private take(step: Step): void {
    if (this.fatal || this.started.has(step)) return
    if (step.awaits) throw new Paused(this, step)
    this.started.add(step)
    try {
      whileLoading(step.names[0] ?? "", step.run)
    } catch (error) {
      if (error instanceof Paused) this.started.delete(step)
      this.fail(step, error)
    }
  }

  private fail(step: Step, error: unknown): void {
    if (error instanceof Paused) throw error
    const place = [this.label, ...step.names.slice(0, 1)].join(", ")
    const failure = error instanceof Unavailable ? error : new Unavailable(`${place}: ${describeError(error)}`)
    for (const name of step.names) this.failures.set(name, failure)
    if (step.throws && !(error instanceof Unavailable)) {
      this.fatal = failure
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
      await error.instance.resume(error.step)
    }
  }
}
