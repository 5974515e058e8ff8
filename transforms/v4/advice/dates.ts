// Date text that the two versions read differently.
import semver from "semver"
import { constant, type PlainRule } from "../../../src/kit/index.js"

const READS_UTC = ">=3.16.12"

export const dateTimeUtc: PlainRule = {
  ...constant("Schema.DateTimeUtcFromString", "Schema.DateTimeUtc"),
  differs:
    "Text that names a zone is read in that zone. Before effect 3.16.12, text without one may have been read as local time.",
  rewrite: (use) => {
    use.note("zone-names")
    const range = semver.validRange(use.options.from)
    const release = range === null || !/\d\.\d/.test(use.options.from ?? "") ? null : semver.minVersion(range)
    if (release?.major === 3 && !semver.satisfies(release, READS_UTC)) {
      use.review({
        message: `Releases as old as effect ${release.version} read text without a zone, such as "2024-03-01T10:00:00", as local time. v4 reads it as UTC.`,
        fix: "If such text comes in and the program does not run in UTC, add the offset before decoding.",
        oncePerDeclaration: true
      })
    }
    return "Schema.DateTimeUtcFromString"
  }
}
