// Libraries that read schemas, and so must move to effect's Schema in the same step as the code.
import { type Draft, type Packages, specifiersIn, splitSpecifier } from "../../../src/kit/index.js"
import { OLD_PACKAGE } from "./names.js"

/** For a project that is not installed. */
const KNOWN =
  /^(schema-openapi|effect-http(-.+)?|@effect\/(platform|rpc|sql|cli|experimental|cluster)(-.+)?|@effect-app\/(schema|prelude)|@evolu\/.+)$/

export function tiedLibrariesOf({ file, text }: Draft, packages: Packages | undefined): Array<string> {
  const names = specifiersIn(text).map((specifier) => splitSpecifier(specifier).name)
  return [...new Set(names)].filter((name) => {
    if (!/^[\w@]/.test(name)) return false
    const manifest = packages?.installed(file, name)
    return manifest ? OLD_PACKAGE in { ...manifest.dependencies, ...manifest.peerDependencies } : KNOWN.test(name)
  })
}
