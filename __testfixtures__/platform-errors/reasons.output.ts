import { NodeFileSystem } from "@effect/platform-node"
import { Effect, FileSystem, Match, Path, PlatformError as Platform } from "effect"

const read = (file: string) => Effect.flatMap(FileSystem.FileSystem, (fs) => fs.readFileString(file))
const tryAll = <A, E>(handle: (effect: ReturnType<typeof read>) => Effect.Effect<A, E, FileSystem.FileSystem>) =>
  Effect.forEach(["absent", ".", "\0"], (file) => Effect.orElseSucceed(handle(read(file)), () => "passed on")).pipe(
    Effect.provide(NodeFileSystem.layer),
    Effect.runPromise
  )

export const observeMissing = () =>
  tryAll(
    (effect) =>
      Effect.catchTag(effect, "PlatformError", (error) => {
        if (error.reason._tag !== "NotFound") return Effect.fail(error)
        return Effect.succeed("none")
      })
  )

export const observeSystem = () =>
  tryAll((effect) => effect.pipe(Effect.catchIf(
    (error) => error.reason._tag !== "BadArgument",
    ({ reason: { method, _tag: reason } }) => Effect.succeed([method, reason])
  )))

export const observeTested = () =>
  tryAll((effect) =>
    Effect.catchIf(
      effect,
      (e) => e._tag === "PlatformError" && e.reason._tag === "NotFound",
      (e) => Effect.succeed(e.reason.module)
    )
  )

const describe = (error: Platform.PlatformError) => {
  switch (error._tag) {
    case "PlatformError":
      if (error.reason._tag !== "BadArgument") {
        const place = error.reason.pathOrDescriptor
        return `${error.reason._tag} at ${place}`
      }
      return "refused"
    default:
      return "refused"
  }
}
export const observeDescribed = () => tryAll((effect) => Effect.map(Effect.flip(effect), describe))

const isMissing = Match.type<Platform.PlatformError>().pipe(
  Match.when({ _tag: "PlatformError", reason: { _tag: "NotFound" } }, (e) => e.reason.method),
  Match.orElse(() => false)
)
export const observeMatched = () => tryAll((effect) => Effect.map(Effect.flip(effect), isMissing))

export const built = [
  describe(Platform.systemError({ _tag: "Busy", module: "FileSystem", method: "open", pathOrDescriptor: 3 })),
  describe(Platform.badArgument({ module: "Path", method: "join" }))
]

export const observeUrl = () =>
  Effect.flatMap(Path.Path, (path) => path.fromFileUrl(new URL("http://shop.test"))).pipe(
    Effect.catchTag("BadArgument", (e) => Effect.succeed(e.method)),
    Effect.provide(Path.layer),
    Effect.runPromise
  )
