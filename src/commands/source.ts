// The functions that need no project.
import { suite } from "../../transforms/index.js"
import * as catalog from "../helpers/catalog.js"
import { Draft } from "../run/draft.js"
import type { SourceOptions } from "../run/options.js"
import { type TransformInfo, transformsOf } from "../run/select.js"
import { migrateDraft, type SourceResult } from "../run/source.js"

/** Migrates one file's text, by its own evidence. `file` only selects the syntax. Rejects if it does not parse. */
export const migrateSource = (
  source: string,
  options: SourceOptions & { readonly file?: string } = {}
): Promise<SourceResult> => migrateDraft(suite, new Draft(options.file ?? "source.ts", source), options, undefined)

/** The source of a module that exports the named helpers. */
export const helperModule = (names: Iterable<string>, options?: catalog.HelperModuleOptions): string =>
  catalog.helperModule(suite.helpers(), names, options)

/** In running order. */
export const listTransforms = (): Array<TransformInfo> => transformsOf(suite)
