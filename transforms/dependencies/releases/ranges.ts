// A version range, moved to effect 4 in its own style.
import semver from "semver"
import { plainRange } from "../../../src/kit/index.js"
import { RELEASE } from "./companions.js"

const SINGLE = /^(\s*(?:\^|~>?|>=|=)?\s*v?)(\d+(?:\.[\dx*]+){0,2})(?:[-+][\w.+-]+)?(\s*)$/i
const BETWEEN = /^(\s*>=\s*)[\d.]+(\s+<\s*)\d+((?:\.\d+)*)(-0)?(\s*)$/

/** It admits nothing before effect 4. */
export function isMoved(written: string): boolean {
  const range = plainRange(written)
  return semver.validRange(range) !== null && (semver.minVersion(range)?.major ?? 0) >= 4
}

/** `*` or `latest`: only the lockfile says what that is. */
export const isOpen = (written: string): boolean => /^(\*|x|latest)?$/.test(plainRange(written).trim())

function movedAlternative(range: string): string {
  const [, operator, version, rest] = SINGLE.exec(range) ?? []
  if (version !== undefined) {
    const parts = version.split(".").map((part, index) => (/\d/.test(part) ? RELEASE.split(".")[index] : part))
    return `${operator}${parts.join(".")}${rest}`
  }
  return BETWEEN.test(range)
    ? range.replace(
        BETWEEN,
        (_, from, to, minor: string, pre = "") => `${from}${RELEASE}${to}5${minor.replace(/\d+/g, "0")}${pre}`
      )
    : `^${RELEASE}`
}

/** `undefined` for what names no versions of the registry: a path, a URL, a tag or a patch. */
export function movedRange(written: string, name: string): string | undefined {
  const [, protocol, slash, owner, range = "", subpath = ""] = /^(npm:(\/?)(@?[^@]+@)?)([^/]*)(.*)$/.exec(written) ?? []
  if (protocol !== undefined) {
    const moved = movedRange(range, name)
    return moved && `npm:${slash}${owner === undefined ? "" : `${name}@`}${moved}${subpath}`
  }
  if (semver.validRange(written) === null) return undefined
  const alternatives = written.split(/\s*\|\|\s*/)
  const current = alternatives.filter(isMoved)
  return current.length > 0 ? current.join(" || ") : movedAlternative(alternatives.at(-1) ?? "")
}
