import { Duration, Option } from "effect"

/** Effect 3's `Duration.decodeUnknown`: no objects, no "Infinity", and nothing below zero. */
export function durationFromUnknown(input: unknown): Option.Option<Duration.Duration> {
  const isInput = (value: unknown): value is Duration.Input =>
    typeof value === "string"
      ? !value.endsWith("Infinity")
      : typeof value !== "object" || Array.isArray(value) || Duration.isDuration(value)
  return isInput(input) ? Option.map(Duration.fromInput(input), Duration.max(Duration.zero)) : Option.none()
}
