// Imports that cannot be followed, and may lead to the library all the same.
import { isBuiltin } from "node:module"
import { rangeIn } from "../discover/manifest.js"
import type { Packages } from "../discover/packages.js"
import { isRelative, splitSpecifier } from "../discover/paths.js"
import { type Library, packagesOf } from "./library.js"

export type Obstacle =
  /** The library itself, under another name or from a URL. */
  | { readonly kind: "alias"; readonly target: string }
  /** A file of the project that is not there, or a path mapping that no manifest or tsconfig has. */
  | { readonly kind: "missing" }
  /** Another package, which depends on the library or is not installed. */
  | { readonly kind: "package" }

const ASSET = /\?|\.(css|s[ac]ss|less|json|svg|png|jpe?g|gif|webp|woff2?|wasm|html|mdx?|txt|sql|ya?ml|g(raph)?ql)$/i

/** For a specifier that leads neither to the library nor to a file of the project. `undefined` if it is harmless. */
export function obstacleTo(
  specifier: string,
  importer: string,
  library: Library,
  packages: Packages
): Obstacle | undefined {
  if (isBuiltin(specifier) || ASSET.test(specifier)) return undefined
  if (isRelative(specifier) || /^[#/]/.test(specifier)) return { kind: "missing" }
  const names = packagesOf(library)
  if (/^https?:/.test(specifier)) {
    const target = specifier.replace(/^https?:\/\/[^/]+\/(npm\/)?/, "npm:")
    return names.includes(splitSpecifier(target).name) ? { kind: "alias", target } : undefined
  }
  const { name } = splitSpecifier(specifier)
  const written = packages.writtenRange(importer, name)
  if (written?.startsWith("npm:") && names.includes(splitSpecifier(written).name))
    return { kind: "alias", target: written }
  if (packages.named(name)) return { kind: "missing" }
  const installed = packages.installed(importer, name)
  if (installed) return names.some((each) => rangeIn(installed, each) !== undefined) ? { kind: "package" } : undefined
  if (written !== undefined || /^\w+:/.test(specifier)) return { kind: "package" }
  // One plain word is a package that the manifest omits, sooner than a path mapping.
  return /^[a-z][\w.-]*$/.test(specifier) ? undefined : { kind: "missing" }
}

/** The module of the library that a name of this spelling would stand for: `Schema`, or its usual short forms. */
export const moduleCalled = (name: string, { mainModule, exportsName }: Library): string | undefined =>
  /^[A-Z]/.test(name) && exportsName(name) && !(name in globalThis)
    ? name
    : name.length <= 2 && mainModule.toLowerCase().startsWith(name.toLowerCase())
      ? mainModule
      : undefined

/** Whether a text has something like `Module.member`, wherever that comes from. It needs no parse. */
export function resemblesUse(text: string, library: Library): boolean {
  for (const [, owner = "", member] of text.matchAll(/\b([A-Z]\w*|[a-z]\b)\.(?=(\w+))/g)) {
    const module = moduleCalled(owner, library)
    if (module !== undefined && library.exportsName(`${module}.${member}`)) return true
  }
  return false
}
