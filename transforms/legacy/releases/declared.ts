// What a project's own records say about the release: the installed package, the lockfile, then package.json.
import fs from "node:fs"
import path from "node:path"
import semver from "semver"
import { foldersUp, type Packages } from "../../../src/kit/index.js"
import { OLD_PACKAGE } from "../old-api/names.js"
import { type Span, spanOf } from "./release.js"

export interface Declared {
  readonly span: Span
  /** For messages: "the installed package has 0.60.7". */
  readonly source: string
}

/** Each pattern finds the versions that are locked, and no ranges that merely ask for one. */
const LOCKFILES: Readonly<Record<string, RegExp>> = {
  "package-lock.json": /"(?:[^"]*node_modules\/)?@effect\/schema":\s*\{\s*"version":\s*"([\d.]+)"/g,
  "npm-shrinkwrap.json": /"(?:[^"]*node_modules\/)?@effect\/schema":\s*\{\s*"version":\s*"([\d.]+)"/g,
  "pnpm-lock.yaml": /^ {2}['"]?\/?@effect\/schema[@/]([\d.]+)/gm,
  "yarn.lock": /^"?@effect\/schema@.*:\r?\n\s+version:? "?([\d.]+)/gm,
  "bun.lock": /\["@effect\/schema@([\d.]+)"/g
}

function locked(file: string, range: string | undefined): [source: string, versions: string] | undefined {
  for (const folder of foldersUp(path.dirname(file))) {
    for (const [name, pattern] of Object.entries(LOCKFILES)) {
      const lockfile = path.join(folder, name)
      if (!fs.existsSync(lockfile)) continue
      const all = Array.from(fs.readFileSync(lockfile, "utf8").matchAll(pattern), ([, version = ""]) => version)
      // A workspace may lock several releases, and a dependency may bring its own.
      const own = all.filter((version) => !range || !semver.validRange(range) || semver.satisfies(version, range))
      if (own.length > 0) return [name, [...new Set(own)].join(" || ")]
    }
  }
  return undefined
}

export function declaredRelease(packages: Packages, file: string): Declared | undefined {
  const range = packages.declaredRange(file, OLD_PACKAGE)
  const from = (source?: string, versions?: string): Declared | undefined => {
    const span = versions === undefined ? undefined : spanOf(versions)
    return span && { span, source: `${source} has ${versions}` }
  }
  return (
    from("node_modules", packages.installedVersion(file, OLD_PACKAGE)) ??
    from(...(locked(file, range) ?? [])) ??
    from("package.json", range)
  )
}
