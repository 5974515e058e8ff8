// The clock and the dice of the child process. Both versions are shown the same time and the same random numbers.
import crypto from "node:crypto"
import { syncBuiltinESMExports } from "node:module"
import type * as Effect3 from "effect-v3"
import { seededRandom } from "./random.js"

const RealDate = Date
const fixedTime = Date.UTC(2026, 5, 15, 12, 34, 56, 789)
/** Modules load well before schemas run, so that a default which was read too early shows. */
const uptime = 400 * 86_400_000 + 3_723_004
/** After so many reads the clock moves, for code that waits on it. */
const mostStillReads = 10_000
/** Rounds 1 and 2 start with the lowest and the highest draws, which bring out a value that is rare. */
const extremes = [undefined, 0, 1 - 2 ** -32]
const extremeDraws = 8

interface State {
  readonly time: number
  readonly next: () => number
  readonly extreme?: number | undefined
  reads: number
  draws: number
}

let seed = 1
let runTime = fixedTime
let state: State = { time: runTime, next: seededRandom(seed), reads: 0, draws: 0 }

const now = (): number => state.time + Math.max(0, ++state.reads - mostStillReads)
const random = (): number => (state.draws++ < extremeDraws ? state.extreme : undefined) ?? state.next()

/** Real payloads may be judged against today's date; all else runs on a fixed day. */
export function setClock(isReal: boolean): void {
  runTime = isReal ? RealDate.now() : fixedTime
  startRound(0)
}

/** The same round brings the same numbers. Returns a count of the draws made since. */
export function startRound(round: number): () => number {
  const started = { time: runTime, next: seededRandom(seed, `${round}`), extreme: extremes[round], reads: 0, draws: 0 }
  state = started
  return () => started.draws
}

/** A module may first be needed in the middle of a round, which then goes on undisturbed. */
export function whileLoading<A>(binding: string, action: () => A): A {
  const interrupted = state
  state = { time: fixedTime - uptime, next: seededRandom(seed, binding), reads: 0, draws: 0 }
  try {
    return action()
  } finally {
    state = interrupted
  }
}

export function takeOverWorld(givenSeed: number, v3: typeof Effect3): void {
  seed = givenSeed
  takeOverClock()
  Math.random = random
  takeOverCrypto()
  // Effect 3 has a generator of its own.
  const { PRNG = {} } = v3.Effect.runSync(v3.Effect.random) as { PRNG?: object }
  Object.assign(PRNG, { number: random, integer: (limit: number) => Math.floor(random() * limit) })
}

function takeOverClock(): void {
  const clock = new Proxy(RealDate, {
    apply: () => new RealDate(now()).toString(),
    construct: (target, args, type) => Reflect.construct(target, args.length > 0 ? args : [now()], type) as object,
    get: (target, key) => (key === "now" ? now : (Reflect.get(target, key) as unknown))
  })
  globalThis.Date = RealDate.prototype.constructor = clock
  performance.now = () => now() - fixedTime + uptime + 0.5
}

function takeOverCrypto(): void {
  function fill<View extends ArrayBufferView>(view: View): View {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
    for (const index of bytes.keys()) bytes[index] = random() * 256
    return view
  }
  const digit = (kind: string): string => Math.floor(kind === "x" ? random() * 16 : 8 + random() * 4).toString(16)
  const randomUUID = (): string => "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, digit)
  const { randomBytes, randomInt } = crypto
  const unlessCalledBack =
    (real: (...args: Array<never>) => unknown, seeded: (...args: Array<never>) => unknown) =>
    (...args: Array<never>): unknown =>
      (typeof args.at(-1) === "function" ? real : seeded)(...args)
  Object.assign(crypto.webcrypto, { getRandomValues: fill, randomUUID })
  Object.assign(crypto, {
    randomUUID,
    randomBytes: unlessCalledBack(randomBytes, (size: number) => fill(Buffer.alloc(size))),
    randomInt: unlessCalledBack(randomInt, (first: number, limit?: number) =>
      Math.floor(limit === undefined ? random() * first : first + random() * (limit - first))
    )
  })
  syncBuiltinESMExports()
}
