export { decodeUnknown, decodeUnknownEither as parse, encodeSync } from "effect/Schema"
