// Loads project code against one version of effect. An import is followed only when its binding is read, so a schema
// does not depend on the server, or the v3-only package, that its file also imports.
import { createRequire } from "node:module"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { types } from "node:util"
import vm from "node:vm"
import { isInstalled, relativePath, splitSpecifier } from "../../discover/paths.js"
import { describeError, Unavailable } from "../common/errors.js"
import { ModuleInstance } from "./module-instance.js"
import { type Imported, importMetaLocal, type ParsedModule, parseModule } from "./parse-module.js"
import { inWorkTree } from "./project-resolver.js"
import { resolve } from "./resolver.js"
import type { Side } from "./side.js"

export type Exports = Record<string, unknown>

const nativeRequire = createRequire(import.meta.url)

export class Loader {
  readonly parsed = new Map<string, ParsedModule>()
  readonly instances = new Map<string, ModuleInstance>()
  private readonly modules = new Map<string, { exports: unknown }>()
  private readonly resolved = new Map<string, () => unknown>()
  private readonly used = new Map<string, Array<string>>()

  constructor(
    readonly side: Side,
    private readonly cwd: string
  ) {}

  /** A module's exports. None of an ES module runs until one of its own bindings is read. */
  load(file: string): unknown {
    const known = this.modules.get(file)
    if (known) return known.exports
    const parsed = this.blaming(file, () => parseModule(file))
    const module = { exports: parsed.commonJs ? {} : Object.create(null, { __esModule: { value: true } }) }
    this.parsed.set(file, parsed)
    this.modules.set(file, module)
    if (parsed.commonJs) this.runCommonJs(file, parsed, module)
    else this.defineExports(file, parsed, module.exports)
    return module.exports
  }

  /** An expression over the bindings of an ES module, of which only those that it needs are made. */
  evaluate(file: string, expression: string): unknown {
    this.load(file)
    return this.instanceOf(file).evaluate(expression)
  }

  /** A loaded module, then the project's modules that it has used, near ones first. */
  around(file: string): Array<ParsedModule> {
    const files = new Set([file])
    for (const one of files) for (const used of this.used.get(one) ?? []) files.add(used)
    return [...files].flatMap((one) => this.parsed.get(one) ?? [])
  }

  private label(file: string): string {
    return relativePath(this.cwd, inWorkTree(this.side, file))
  }

  private blaming<A>(file: string, action: () => A): A {
    try {
      return action()
    } catch (error) {
      throw new Unavailable(`${this.label(file)}: ${describeError(error)}`)
    }
  }

  private require(specifier: string, importer: string): unknown {
    const key = `${importer}\0${specifier}`
    if (!this.resolved.has(key)) {
      const { file, native } = this.blaming(importer, () => resolve(this.side, specifier, importer))
      const loaded: unknown = native && this.blaming(importer, () => nativeRequire(file))
      if (!native && !isInstalled(file)) this.used.set(importer, [...(this.used.get(importer) ?? []), file])
      this.resolved.set(key, () => (native ? loaded : this.load(file)))
    }
    return this.resolved.get(key)?.()
  }

  private import({ from, name }: Imported, importer: string): unknown {
    const exports = this.require(from, importer) as Exports
    if (name === "*") return exports
    if (name === "default")
      return exports.__esModule || types.isModuleNamespaceObject(exports) ? exports[name] : exports
    if (name in Object(exports)) return exports[name]
    const source = splitSpecifier(from).name === "effect" ? `${from} ${this.side.effect.version}` : `"${from}"`
    throw new Unavailable(`${this.label(importer)}: ${source} does not export ${name}`)
  }

  private defineExports(file: string, parsed: ParsedModule, exports: Exports): void {
    const define = (name: string, get: () => unknown): unknown =>
      Object.defineProperty(exports, name, { enumerable: true, get })
    for (const [name, origin] of parsed.exports) {
      define(name, () => (typeof origin === "string" ? this.run(file).read(origin) : this.import(origin, file)))
    }
    for (const from of parsed.stars) {
      try {
        const all = this.require(from, file) as Exports
        for (const name of Object.keys(all)) if (name !== "default" && !(name in exports)) define(name, () => all[name])
      } catch {
        // Whoever reads one of its names is told that it is missing.
      }
    }
  }

  private instanceOf(file: string): ModuleInstance {
    return this.instances.get(file) ?? this.instantiate(file, this.parsed.get(file) as ParsedModule)
  }

  private run(file: string): ModuleInstance {
    const instance = this.instanceOf(file)
    instance.run()
    return instance
  }

  private instantiate(file: string, parsed: ParsedModule): ModuleInstance {
    const scope: Exports = Object.assign(Object.create(null), this.globals(file))
    scope.__importForEffects = (specifier: string): void => {
      this.require(specifier, file)
      const target = resolve(this.side, specifier, file).file
      if (this.parsed.get(target)?.commonJs === false) this.run(target)
    }
    for (const [local, imported] of parsed.imports) {
      Object.defineProperty(scope, local, { get: () => this.import(imported, file) })
    }
    const instance = this.blaming(file, () => new ModuleInstance(this.label(file), parsed, scope))
    this.instances.set(file, instance)
    return instance
  }

  private runCommonJs(file: string, { code }: ParsedModule, module: { exports: unknown }): void {
    const scope = { ...this.globals(file), module, exports: module.exports }
    try {
      this.blaming(file, () =>
        vm.compileFunction(code, [], { filename: file, contextExtensions: [scope] }).call(module.exports)
      )
    } catch (error) {
      this.modules.delete(file)
      throw error
    }
  }

  private globals(file: string): Exports {
    const dirname = path.dirname(file)
    return {
      require: (specifier: string) => this.require(specifier, file),
      __filename: file,
      __dirname: dirname,
      [importMetaLocal]: { url: pathToFileURL(file).href, filename: file, dirname, env: process.env }
    }
  }
}
