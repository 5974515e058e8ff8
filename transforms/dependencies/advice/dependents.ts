// The dependencies that do not fit effect 4: those built on effect 3, and the peers that its companions ask for.
import semver from "semver"
import { type Packages, plainRange, type Session, splitSpecifier } from "../../../src/kit/index.js"
import { type Declaration, declarationsIn, type Remark, type SettingsFile } from "../project/files.js"
import { fateOf, RELEASE } from "../releases/companions.js"
import { isMoved } from "../releases/ranges.js"

const remarkAt = ({ file, path, name }: Declaration, advice: Pick<Remark, "severity" | "message" | "fix">): Remark => ({
  file,
  path,
  api: name,
  ...advice
})

const meets = (range: string, wanted: string): boolean =>
  semver.validRange(range) === null || semver.intersects(range, wanted, { includePrerelease: true })

const oldNeedIn = (ranges: Readonly<Record<string, string>> = {}): string | undefined =>
  Object.entries(ranges)
    .filter(([name, range]) => fateOf(name) && (fateOf(name)?.kind === "merged" || !meets(String(range), "^4.0.0-0")))
    .map(([name, range]) => `${name} ${range}`)
    .sort()
    .at(-1)

function builtOnOld(declaration: Declaration, packages: Packages): Array<Remark> {
  const { file, name, range } = declaration
  const aliased = range.startsWith("npm:") ? splitSpecifier(range).name : name
  if (aliased !== name && fateOf(aliased) && !isMoved(range)) {
    const message = `This is an old release of ${aliased} under another name. It was left, and so is the code that imports it.`
    return [remarkAt(declaration, { severity: "review", message, fix: "Remove it once nothing needs effect 3." })]
  }
  const installed = fateOf(name) || packages.named(name) ? undefined : packages.installed(file.draft.file, name)
  const [peer, own] = [oldNeedIn(installed?.peerDependencies), oldNeedIn(installed?.dependencies)]
  const release = `${name} ${installed?.version ?? ""}`.trim()
  if (peer !== undefined) {
    const message = `${release} needs ${peer} as a peer, so it does not work with effect 4 and an install may be refused.`
    return [
      remarkAt(declaration, {
        severity: "manual",
        message,
        fix: "Upgrade it to a release for effect 4, or replace it."
      })
    ]
  }
  if (own === undefined) return []
  const message = `${release} brings its own ${own}, whose schemas and effects do not mix with those of effect 4.`
  const fix = "If your code exchanges such values with it, upgrade it to a release for effect 4."
  return [remarkAt(declaration, { severity: "review", message, fix })]
}

function unmetPeers(declaration: Declaration, packages: Packages, { packageManager }: Session): Array<Remark> {
  const { file, name, range } = declaration
  const fate = fateOf(name)
  // Another release has other peers.
  if (fate?.kind !== "moves" || (isMoved(range) && !meets(plainRange(range), RELEASE))) return []
  const peers = { ...(name !== "effect" && { effect: `^${RELEASE}` }), ...fate.peers, ...fate.optionalPeers }
  return Object.entries(peers).flatMap(([peer, wanted]) => {
    const declared = packages.declaredRange(file.draft.file, peer)
    // An effect that was on 3 moves with it, and a companion that was on 4 is the user's own choice.
    const wasOn4 = (range: string | undefined): boolean => range !== undefined && isMoved(range)
    if (peer === "effect" && (!wasOn4(declared) || wasOn4(packages.declaredRange(file.draft.file, name)))) return []
    if (declared === undefined ? !fate.peers?.[peer] : meets(declared, wanted)) return []
    const command = packageManager.add(`${peer}@${semver.minVersion(wanted)?.major || "latest"}`)
    const needs = `${name} ${RELEASE} needs ${peer} ${wanted} as a peer`
    return remarkAt(
      declaration,
      declared === undefined
        ? {
            severity: "review",
            message: `${needs}, and the project does not list it.`,
            fix: `Add it (\`${command}\`), unless your package manager installs peers by itself.`
          }
        : {
            severity: "manual",
            message: `${needs}, and the project has ${plainRange(declared)}, so an install may be refused.`,
            fix: `Upgrade it (\`${command}\`).`
          }
    )
  })
}

function patchesIn(file: SettingsFile): Array<Remark> {
  return file.document.entries.flatMap(({ path }) => {
    const key = path.at(-1) ?? ""
    const { name } = splitSpecifier(key)
    if (path.at(-2) !== "patchedDependencies" || !fateOf(name) || isMoved(`npm:${key}`)) return []
    const message = "This patch is for a release that is no longer installed, which fails an install."
    return {
      file,
      path,
      api: name,
      severity: "manual" as const,
      message,
      fix: "Remove it, or make it anew for effect 4."
    }
  })
}

export function misfitsIn(file: SettingsFile, packages: Packages, session: Session): Array<Remark> {
  const dependencies = declarationsIn(file).filter(({ role }) => role === "dependency")
  const distinct = dependencies.filter((each) => dependencies.find(({ name }) => name === each.name) === each)
  return [
    ...distinct.flatMap((each) => [...builtOnOld(each, packages), ...unmetPeers(each, packages, session)]),
    ...patchesIn(file)
  ]
}
