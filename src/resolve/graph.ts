import type { Nature } from "../facts/nature.js"
import type { Node } from "../parse/nodes.js"
import { FileError } from "../parse/parse.js"
import { readSource } from "../parse/read.js"
import { createModule, type Module } from "./module.js"

export interface GraphHost {
  /** The files of this run as they stand, which may be ahead of the disk. */
  readonly texts: ReadonlyMap<string, string>
  /** The text of any other module. Default: the file on disk. */
  readonly read?: (file: string) => string
  /** The project file that a specifier names, if any. */
  readonly locate: (specifier: string, importer: string) => string | undefined
  /** `id` or `id#name` of packages that re-export Schema. */
  readonly schemaModules: ReadonlyArray<string>
  readonly askChecker?: (node: Node) => Nature | undefined
}

/** The project's modules at one moment, each parsed at most once and only when asked for. */
export class Graph {
  private readonly modules = new Map<string, Module | FileError>()

  constructor(readonly host: GraphHost) {}

  /** Throws a `FileError` if the file cannot be read or parsed. */
  load(file: string): Module {
    const module = this.modules.get(file) ?? this.create(file)
    this.modules.set(file, module)
    if (module instanceof FileError) throw module
    return module
  }

  /** For files that are only consulted: one that does not load tells nothing. */
  consult(file: string): Module | undefined {
    try {
      return this.load(file)
    } catch {
      return undefined
    }
  }

  private create(file: string): Module | FileError {
    try {
      const { texts, read = (other) => readSource(other).text } = this.host
      return createModule(file, texts.get(file) ?? read(file), this)
    } catch (error) {
      return error instanceof FileError ? error : new FileError((error as Error).message)
    }
  }
}
