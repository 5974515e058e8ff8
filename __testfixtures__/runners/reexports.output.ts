export { decodeUnknownEffect as decodeUnknown, decodeUnknownResult as parse, encodeSync } from "effect/Schema"
