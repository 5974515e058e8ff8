import { Context, Effect, Option, Tracer } from "effect"

class Remote implements Tracer.ExternalSpan {
  readonly _tag = "ExternalSpan"
  readonly traceId = "trace"
  readonly sampled = true

  constructor(
    readonly spanId: string,
    readonly context: Context.Context<never>
  ) {}

  get annotations() {
    return this.context
  }
}

export const parent = Effect.runSync(
  Effect.currentSpan.pipe(
    Effect.map((span) => Option.getOrNull(span.parent)?.spanId),
    Effect.withSpan("child", { parent: new Remote("remote", Context.empty()) })
  )
)
