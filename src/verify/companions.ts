// The @effect/* packages. A project has them for one version of effect at most, so the other's come from the cache.
import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import semver from "semver"
import { splitSpecifier } from "../discover/paths.js"
import { inCache, install } from "./cache.js"
import { declaredRange } from "./effect-install.js"
import { describeError } from "./common/errors.js"
import { allows, type EffectInstall, effectRangeOf, type Major, type PackageUse } from "./common/installs.js"
import { installedPackage } from "./common/paths.js"

/** Whether an import from `folder` reaches a copy of the package that works with this version of effect. */
function hasSuitable(name: string, folder: string, major: Major): boolean {
  const installed = installedPackage(name, folder)
  return installed !== undefined && allows(effectRangeOf(installed), major)
}

/** A folder with those of the used packages that the project declares and lacks, or undefined if none is needed. */
export async function locateCompanions(
  effect: EffectInstall,
  uses: Iterable<PackageUse>,
  log: (line: string) => void
): Promise<string | undefined> {
  // Whoever points at an effect has chosen what is beside it, too.
  if (effect.isGiven) return undefined
  const wanted = new Map<string, string>()
  for (const { specifier, declaredIn, installedIn } of uses) {
    const { name } = splitSpecifier(specifier)
    if (!name.startsWith("@effect/") || wanted.has(name) || hasSuitable(name, installedIn, effect.major)) continue
    const range = declaredRange(name, declaredIn)
    // A companion of effect 4 shares its major version; those of effect 3 are still at 0.
    if (range !== undefined && semver.subset(range, "4.x", { includePrerelease: true }) === (effect.major === 4))
      wanted.set(name, range)
  }
  if (wanted.size === 0) return undefined

  const listed = [...wanted].map(([name, range]) => `${name}@${range}`).sort()
  const hash = createHash("sha256")
    .update([effect.version, ...listed].join())
    .digest("hex")
  const folder = inCache(`companions-${hash.slice(0, 12)}`)
  const isFilled = (): boolean =>
    [...wanted.keys()].every((name) => fs.existsSync(path.join(folder, "node_modules", name)))
  if (isFilled()) return fs.realpathSync(folder)
  log(`The project has no ${listed.join(", ")} for effect ${effect.major}: installing into ${folder}, once.`)
  const failure = await install(folder, { effect: effect.version, ...Object.fromEntries(wanted) }, isFilled)
  if (isFilled()) return fs.realpathSync(folder)
  log(`That failed, so what needs them will not load. ${describeError(failure)}`)
  return undefined
}
