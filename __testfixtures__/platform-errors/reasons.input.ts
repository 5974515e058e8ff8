import { Error as Platform, FileSystem, Path } from "@effect/platform"
import { NodeFileSystem } from "@effect/platform-node"
import { Effect, Match } from "effect"

const read = (file: string) => Effect.flatMap(FileSystem.FileSystem, (fs) => fs.readFileString(file))
const tryAll = <A, E>(handle: (effect: ReturnType<typeof read>) => Effect.Effect<A, E, FileSystem.FileSystem>) =>
  Effect.forEach(["absent", ".", "\0"], (file) => Effect.orElseSucceed(handle(read(file)), () => "passed on")).pipe(
    Effect.provide(NodeFileSystem.layer),
    Effect.runPromise
  )

export const observeMissing = () =>
  tryAll(
    (effect) =>
      Effect.catchTag(effect, "SystemError", (error) => {
        if (error.reason !== "NotFound") return Effect.fail(error)
        return Effect.succeed("none")
      })
  )

export const observeSystem = () =>
  tryAll((effect) => effect.pipe(Effect.catchTag("SystemError", ({ method, reason }) => Effect.succeed([method, reason]))))

export const observeTested = () =>
  tryAll((effect) =>
    Effect.catchIf(
      effect,
      (e) => e._tag === "SystemError" && e.reason === "NotFound",
      (e) => Effect.succeed(e.module)
    )
  )

const describe = (error: Platform.PlatformError) => {
  switch (error._tag) {
    case "SystemError": {
      const place = error.pathOrDescriptor
      return `${error.reason} at ${place}`
    }
    default:
      return "refused"
  }
}
export const observeDescribed = () => tryAll((effect) => Effect.map(Effect.flip(effect), describe))

const isMissing = Match.type<Platform.PlatformError>().pipe(
  Match.when({ _tag: "SystemError", reason: "NotFound" }, (e) => e.method),
  Match.orElse(() => false)
)
export const observeMatched = () => tryAll((effect) => Effect.map(Effect.flip(effect), isMissing))

export const built = [
  describe(new Platform.SystemError({ reason: "Busy", module: "FileSystem", method: "open", pathOrDescriptor: 3 })),
  describe(new Platform.BadArgument({ module: "Path", method: "join" }))
]

export const observeUrl = () =>
  Effect.flatMap(Path.Path, (path) => path.fromFileUrl(new URL("http://shop.test"))).pipe(
    Effect.catchTag("BadArgument", (e) => Effect.succeed(e.method)),
    Effect.provide(Path.layer),
    Effect.runPromise
  )
