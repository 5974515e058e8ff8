import { Effect } from "effect"

interface Hooks {
  readonly onDone?: (n: number) => void | Promise<void>
}

const withHooks = (hooks: Hooks) => Effect.tap(Effect.succeed(1), (n) => hooks.onDone?.(n))
const limited = (n: number) => (n > 1 ? Effect.fail("too big") : n)

export const observeAwaited = async () => {
  const seen: Array<number> = []
  await Effect.runPromise(withHooks({ onDone: (n) => Promise.resolve().then(() => void seen.push(n)) }))
  return [seen, Effect.runSync(withHooks({}))]
}
export const observeEitherKind = () =>
  [1, 2].map((n) => Effect.runSync(Effect.isSuccess(Effect.andThen(Effect.succeed(n), limited))))
