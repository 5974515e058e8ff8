import * as ByteSize from "effect/ByteSize"
import type { PlatformError } from "effect/PlatformError"
import { Service } from "effect/Context"

const Limit: Service<PlatformError, ByteSize.ByteSize> = Service<PlatformError, ByteSize.ByteSize>("Limit")

export const facts = [Limit.key, ByteSize.kibibytes(1)]
