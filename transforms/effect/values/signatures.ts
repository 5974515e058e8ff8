// What the functions around Effect and Either give and take, under their v3 and v4 names: a row per function.
import { table } from "../../../src/kit/index.js"

export type Wrapper = "effect" | "either"

interface Signature {
  readonly gives?: Wrapper
  /** With fewer arguments than this, it is a function that waits for its subject. */
  readonly arity?: number
  /** What its subject must be. */
  readonly subject?: Wrapper
  /** What each argument that is no function or bag of options must be. */
  readonly operands?: Wrapper
  /** What its last argument must be, after the key of a service. */
  readonly provided?: Wrapper
  /** It is asked whether a value is one, so that value may well be. */
  readonly detects?: Wrapper
  /** What a function among its arguments must return. */
  readonly callback?: Wrapper
  /** The same, for each function in an object among its arguments. */
  readonly handlers?: Wrapper
  /** What its generator may yield. */
  readonly generator?: Wrapper
  /** What its array or object holds. */
  readonly collection?: Wrapper
}

const [effect, either] = ["effect", "either"] as const

const ofEither: Readonly<Record<string, Signature>> = {
  "right left succeed fail try transposeOption": { gives: either },
  "fromOption fromNullable fromNullishOr ap bindTo transposeMapOption": { gives: either, arity: 2 },
  "liftPredicate zipWith bind let": { gives: either, arity: 3 },
  "map mapLeft mapError mapBoth": { gives: either, arity: 2, subject: either },
  "filterOrLeft filterOrFail": { gives: either, arity: 3, subject: either },
  "flatMap andThen orElse": { gives: either, arity: 2, subject: either, callback: either },
  flip: { gives: either, subject: either },
  gen: { gives: either, generator: either },
  all: { gives: either, collection: either },
  "isEither isResult": { detects: either },
  [`isLeft isRight isFailure isSuccess match merge getLeft getRight getFailure getSuccess getOrElse getOrNull
    getOrUndefined getOrThrow getOrThrowWith`]: { subject: either }
}

const ofEffect: Readonly<Record<string, Signature>> = {
  [`asVoid asSome asSomeError orDie option either result exit runSync runSyncExit runPromise runPromiseExit runFork
    runCallback cached once cause eventually flatten flip forever fork forkDaemon forkScoped head ignore ignoreLogged
    isFailure isSuccess merge negate none optionFromOptional sandbox scoped timed uninterruptible interruptible
    disconnect`]: { subject: effect },
  [`map as mapError mapErrorCause mapBoth orElseFail orElseSucceed match matchCause delay orDieWith provide repeat repeatN
    retry schedule timeout timeoutFail timeoutFailCause timeoutOption timeoutTo tryMap tryMapPromise unless when withSpan
    withLogSpan annotateLogs bindTo catchSome catchSomeCause catchSomeDefect cachedWithTTL forkIn intoDeferred
    filterOrFail`]: { subject: effect, arity: 2 },
  "filterOrDie filterOrDieMessage provideService let": { subject: effect, arity: 3 },
  "zip zipLeft zipRight zipWith race raceFirst ensuring whenEffect unlessEffect": { subject: effect, operands: effect },
  provideServiceEffect: { subject: effect, arity: 3, provided: effect },
  "andThen tap": { subject: effect, operands: effect, callback: effect },
  [`flatMap orElse catch catchAll catchAllCause catchAllDefect catchCause catchDefect catchIf catchTag tapError
    tapErrorCause tapErrorTag tapDefect filterOrElse bind acquireRelease acquireUseRelease retryOrElse onExit onError
    onInterrupt`]: { subject: effect, callback: effect },
  "catchTags matchEffect matchCauseEffect tapBoth if": { subject: effect, handlers: effect },
  "forEach suspend partition validateAll validateFirst reduce filter findFirst every exists addFinalizer": {
    callback: effect
  },
  "iterate loop": { handlers: effect },
  "gen fn fnUntraced": { generator: effect },
  "all allSuccesses firstSuccessOf raceAll": { collection: effect }
}

const rows = (module: string, members: Readonly<Record<string, Signature>>): Array<[string, Signature]> =>
  Object.entries(table(module, members, (row) => row))

const signatures = new Map<string | undefined, Signature>([
  ...rows("Either", ofEither),
  ...rows("Result", ofEither),
  ...rows("Effect", ofEffect),
  ...rows("Layer", { "effect scoped": { provided: effect } }),
  ...rows("ParseResult", {
    "map mapError mapBoth": { subject: effect },
    "flatMap orElse": { subject: effect, callback: effect }
  }),
  ...rows("Stream", {
    "mapEffect tap runForEach filterEffect": { callback: effect },
    "fromEffect repeatEffect": { subject: effect }
  }),
  ["Schema.transformOrFail", { handlers: effect }],
  ["SchemaGetter.transformEffect", { callback: effect }],
  ["SchemaCompat.looseTransformEffect", { callback: effect }]
])

export const signatureOf = (api: string | undefined): Signature => signatures.get(api) ?? {}
