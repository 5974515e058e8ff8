import { Context, Effect, Layer, type Scope } from "effect"

type PropertyOfSome<Reason, Key extends string> = Reason extends unknown
  ? Key extends keyof Reason
    ? Reason[Key]
    : never
  : never

/** A property that only some of an error's reasons have, for code that is handed only those. */
export const fromReason = <Reason extends object, Key extends string>(
  error: { readonly reason: Reason },
  key: Key
): PropertyOfSome<Reason, Key> => Reflect.get(Object(error.reason), key)

/** A key for the service that `make` builds, and the layer that provides it. */
export function serviceWithLayer<Service, E, R>(
  key: string,
  make: Effect.Effect<Service, E, R>
): { tag: Context.Service<Service, Service>; layer: Layer.Layer<Service, E, Exclude<R, Scope.Scope>> } {
  const tag = Context.Service<Service>(key)
  return { tag, layer: Layer.effect(tag, make) }
}
