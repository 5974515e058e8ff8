import type { PlatformError } from "@effect/platform/Error"
import type { Size } from "@effect/platform/FileSystem"
import * as FileSystem from "@effect/platform/FileSystem"
import type { Tag } from "effect/Context"
import { GenericTag } from "effect/Context"

const Limit: Tag<PlatformError, Size> = GenericTag<PlatformError, Size>("Limit")

export const facts = [Limit.key, FileSystem.KiB(1)]
