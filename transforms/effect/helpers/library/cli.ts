import { Effect, FileSystem } from "effect"
import { CliError } from "effect/cli"

const withPath = <Content>(path: string, read: (fs: FileSystem.FileSystem) => Effect.Effect<Content, unknown>) =>
  Effect.mapBoth(FileSystem.FileSystem.use(read), {
    onSuccess: (content): readonly [path: string, content: Content] => [path, content],
    onFailure: (cause) => new CliError.UserError({ cause })
  })

/** For `mapEffect` on a file's flag or argument: its path, and its text. */
export const pathAndText = (path: string) => withPath(path, (fs) => fs.readFileString(path))

/** For `mapEffect` on a file's flag or argument: its path, and its bytes. */
export const pathAndBytes = (path: string) => withPath(path, (fs) => fs.readFile(path))

/**
 * For `mapEffect` on a string's flag or argument: checks a path, and leaves it as it was typed, where `Flag.File` and
 * its like would make it absolute. `exists` says whether it must exist, or must not.
 */
export const checkPath =
  (kind: "file" | "directory" | "path", exists: "yes" | "no" | "either" = "either") =>
  (path: string): Effect.Effect<string, CliError.UserError, FileSystem.FileSystem> =>
    Effect.gen(function* () {
      const fs = yield* FileSystem.FileSystem
      const isThere = yield* fs.exists(path)
      if (exists === (isThere ? "no" : "yes"))
        return yield* Effect.fail(`Path '${path}' must ${isThere ? "not exist" : "exist"}`)
      const found = isThere && kind !== "path" ? (yield* fs.stat(path)).type.toLowerCase() : kind
      return found === kind ? path : yield* Effect.fail(`Expected path '${path}' to be a ${kind}`)
    }).pipe(Effect.mapError((cause) => new CliError.UserError({ cause })))

/** A command without a handler prints its help and fails. This makes that a success, and leaves usage errors. */
export const succeedOnHelp = <E, R>(run: Effect.Effect<void, E, R>): Effect.Effect<void, E, R> =>
  Effect.catch(run, (error) =>
    CliError.isCliError(error) && error._tag === "ShowHelp" && error.errors.length === 0
      ? Effect.void
      : Effect.fail(error)
  )
