// Libraries that read schemas, and so must move to effect's Schema in the same step as the code.
import { importsOf, type Module, type Packages } from "../../../src/kit/index.js"
import { OLD_PACKAGE } from "./names.js"

/** For a project that is not installed. */
const KNOWN =
  /^(schema-openapi|effect-http(-.+)?|@effect\/(platform|rpc|sql|cli|experimental|cluster)(-.+)?|@effect-app\/(schema|prelude)|@evolu\/.+)$/

export function tiedLibrariesOf(module: Module, packages: Packages | undefined): Array<string> {
  const names = importsOf(module).flatMap(({ target }) => (target?.kind === "external" ? [target.package] : []))
  return [...new Set(names)].filter((name) => {
    const manifest = packages?.installed(module.file, name)
    return manifest ? OLD_PACKAGE in { ...manifest.dependencies, ...manifest.peerDependencies } : KNOWN.test(name)
  })
}
