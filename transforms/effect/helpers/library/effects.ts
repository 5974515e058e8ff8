import { Effect, Equal, Fiber, Predicate } from "effect"

/** Runs `body` on the state for as long as the test holds, and gives the last state. */
export function iterate<A, B extends A, E, R>(
  initial: A,
  options: { readonly while: (state: A) => state is B; readonly body: (state: B) => Effect.Effect<A, E, R> }
): Effect.Effect<A, E, R>
export function iterate<A, E, R>(
  initial: A,
  options: { readonly while: (state: A) => boolean; readonly body: (state: A) => Effect.Effect<A, E, R> }
): Effect.Effect<A, E, R>
export function iterate<A, E, R>(
  initial: A,
  options: { readonly while: (state: A) => boolean; readonly body: (state: A) => Effect.Effect<A, E, R> }
): Effect.Effect<A, E, R> {
  return Effect.gen(function* () {
    let state = initial
    while (options.while(state)) state = yield* options.body(state)
    return state
  })
}

export interface LoopOptions<A, B, E, R, Discard> {
  readonly while: (state: A) => boolean
  readonly step: (state: A) => A
  readonly body: (state: NoInfer<A>) => Effect.Effect<B, E, R>
  readonly discard?: Discard | undefined
}

/** A `for` loop that gives the results of `body`, unless they are discarded. */
export function loop<A, B, E, R>(initial: A, options: LoopOptions<A, B, E, R, false>): Effect.Effect<Array<B>, E, R>
export function loop<A, B, E, R>(initial: A, options: LoopOptions<A, B, E, R, true>): Effect.Effect<void, E, R>
export function loop<A, B, E, R>(
  initial: A,
  options: LoopOptions<A, B, E, R, boolean>
): Effect.Effect<Array<B> | void, E, R> {
  return Effect.gen(function* () {
    const results: Array<B> = []
    for (let state = initial; options.while(state); state = options.step(state)) {
      const result = yield* options.body(state)
      if (!options.discard) results.push(result)
    }
    return options.discard ? undefined : results
  })
}

/** Gives an Effect that runs `effect` the first time, and does nothing after that. */
export function once<A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<Effect.Effect<void, E, R>> {
  return Effect.sync(() => {
    let hasRun = false
    return Effect.suspend(() => {
      if (hasRun) return Effect.void
      hasRun = true
      return Effect.asVoid(effect)
    })
  })
}

/** Gives a function that runs `f` once for each argument. Without `isSame`, plain objects count as themselves. */
export function cachedFunction<A, B, E, R>(
  f: (argument: A) => Effect.Effect<B, E, R>,
  isSame?: (one: A, other: A) => boolean
): Effect.Effect<(argument: A) => Effect.Effect<B, E, R>> {
  return Effect.sync(() => {
    const results = new Map<A, Effect.Effect<B, E, R>>()
    return (argument: A) =>
      Effect.suspend(() => {
        const matches = isSame ?? (Equal.isEqual(argument) ? Equal.equals : undefined)
        const key = (matches && [...results.keys()].find((known) => matches(known, argument))) ?? argument
        const result = results.get(key) ?? Effect.runSync(Effect.cached(f(argument)))
        results.set(key, result)
        return result
      })
  })
}

/** What Effect 3's `andThen` and `tap` did with a result: run an Effect, await a Promise, or take it as it is. */
export function toEffect<A>(result: A): Effect.Effect<A>
export function toEffect(result: unknown): Effect.Effect<unknown, unknown, unknown> {
  if (Effect.isEffect(result)) return result
  return Predicate.isPromiseLike(result) ? Effect.tryPromise(() => result) : Effect.succeed(result)
}

/** When `effect` is interrupted, goes on at once and lets it wind down in the background. */
export function disconnect<A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
  return Effect.uninterruptibleMask((restore) =>
    Effect.flatMap(Effect.forkDetach(restore(effect), { startImmediately: true, uninterruptible: true }), (fiber) =>
      Effect.onInterrupt(restore(Fiber.join(fiber)), () => Effect.sync(() => fiber.interruptUnsafe()))
    )
  )
}

/** Computes a value once for each `id` in the process, even if its module is loaded again. */
export function globalValue<A>(id: unknown, compute: () => A): A {
  const slot = Symbol.for("schema-compat/globalValue")
  const store: Map<unknown, { readonly value: A }> = Reflect.get(globalThis, slot) ?? new Map()
  Reflect.set(globalThis, slot, store)
  const entry = store.get(id) ?? { value: compute() }
  store.set(id, entry)
  return entry.value
}
